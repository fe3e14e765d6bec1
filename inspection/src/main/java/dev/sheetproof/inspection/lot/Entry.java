package dev.sheetproof.inspection.lot;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * One line in a lot's ledger: a test of a sample, or a person's decision on it.
 *
 * @param number its place in the ledger, from 1
 * @param sample from 1 to the plan's n. After a bench error, another part may take that number
 * @param attempt which of the sample's entries it is, from 1; absent for a bench error
 * @param finding what was wrong with the part or the bench
 * @param reason what a person gave for a retest or a decision
 * @param time ISO 8601, in UTC
 */
public record Entry(
    int number,
    int sample,
    @Nullable String serial,
    @Nullable Integer attempt,
    Kind kind,
    Outcome outcome,
    @Nullable String finding,
    @Nullable String reason,
    @Nullable String operator,
    String station,
    String time,
    boolean simulated) {

  /** Where the outcome comes from. */
  public enum Kind {
    TEST,
    DECISION;

    @JsonValue
    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** What people call its part. */
  public String unit() {
    return nameOf(sample, serial);
  }

  public static String nameOf(int sample, @Nullable String serial) {
    return serial == null ? "sample " + sample : serial + " (sample " + sample + ")";
  }
}
