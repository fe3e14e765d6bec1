/** The ways of taking a number from a recording. */
@NullMarked
package dev.sheetproof.steps.gauges;

import org.jspecify.annotations.NullMarked;
