package dev.sheetproof.steps.procedure;

import dev.sheetproof.steps.suite.ScenarioSource;
import java.util.List;

/** A scenario that is ready to run on any bench, any number of times. */
public record Procedure(ScenarioSource source, List<Stage> stages) {}
