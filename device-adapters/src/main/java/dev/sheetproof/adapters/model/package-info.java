/** The device adapter that puts a reference model on the bench. */
@NullMarked
package dev.sheetproof.adapters.model;

import org.jspecify.annotations.NullMarked;
