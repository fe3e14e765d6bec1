/** Encoders that turn frames into timed edges. */
@NullMarked
package dev.sheetproof.steps.protocol;

import org.jspecify.annotations.NullMarked;
