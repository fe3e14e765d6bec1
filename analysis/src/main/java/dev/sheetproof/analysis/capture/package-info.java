/** Streams the levels out of logic analysers' captures and simulators' dumps. */
@NullMarked
package dev.sheetproof.analysis.capture;

import org.jspecify.annotations.NullMarked;
