/** A lot, what happened to each of its samples, and the rules that decide them. */
@NullMarked
package dev.sheetproof.inspection.lot;

import org.jspecify.annotations.NullMarked;
