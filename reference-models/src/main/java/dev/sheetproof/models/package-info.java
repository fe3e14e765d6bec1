/** What a chip's reference model is: its parameters, and a circuit built from them. */
@NullMarked
package dev.sheetproof.models;

import org.jspecify.annotations.NullMarked;
