/** Plays a capture of a chip's control pins into its reference model. */
@NullMarked
package dev.sheetproof.analysis.replay;

import org.jspecify.annotations.NullMarked;
