/** Hunts for a difference between a device and the reference with random legal sequences. */
@NullMarked
package dev.sheetproof.analysis.explore;

import org.jspecify.annotations.NullMarked;
