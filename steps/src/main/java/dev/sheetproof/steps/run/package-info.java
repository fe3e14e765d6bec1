/** Turns features into procedures, runs them beside the reference, and judges the results. */
@NullMarked
package dev.sheetproof.steps.run;

import org.jspecify.annotations.NullMarked;
