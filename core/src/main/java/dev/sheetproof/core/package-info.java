/** The tool's own identity. */
@NullMarked
package dev.sheetproof.core;

import org.jspecify.annotations.NullMarked;
