package dev.sheetproof.steps.procedure;

import dev.sheetproof.core.run.Measurement;

/**
 * One measurement to make, and what to expect of it.
 *
 * @param step the index of the step that asked for it
 * @param holds false if the datasheet states it for other conditions only
 */
public record Check(
    int step, Measurement.Purpose purpose, Gauge gauge, Expectation expectation, boolean holds) {}
