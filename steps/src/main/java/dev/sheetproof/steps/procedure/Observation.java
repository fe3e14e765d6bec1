package dev.sheetproof.steps.procedure;

import dev.sheetproof.core.bench.Reading;
import org.jspecify.annotations.Nullable;

/**
 * What a gauge read.
 *
 * @param time when, in nanoseconds from the program's start
 */
public record Observation(Reading reading, long time, @Nullable String note) {
  /** What was to be measured never happened. This passes no limit. */
  public static Observation absent(boolean specified, long time, String why) {
    return new Observation(new Reading(Double.NaN, 0, specified), time, why);
  }
}
