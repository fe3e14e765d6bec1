package dev.sheetproof.steps.procedure;

import dev.sheetproof.core.run.Measurement;

/**
 * One measurement to make, and what to expect of it.
 *
 * @param step the index of the step that asked for it
 */
public record Check(int step, Measurement.Purpose purpose, Gauge gauge, Expectation expectation) {}
