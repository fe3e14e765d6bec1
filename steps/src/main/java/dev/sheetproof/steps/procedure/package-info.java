/** A scenario as bench programs, with the checks that read their recordings. */
@NullMarked
package dev.sheetproof.steps.procedure;

import org.jspecify.annotations.NullMarked;
