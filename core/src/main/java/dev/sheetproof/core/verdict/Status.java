package dev.sheetproof.core.verdict;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.Names;
import java.util.Comparator;
import java.util.stream.Stream;

/** The outcome of a measurement, a step or a scenario. In a mix, the one declared first wins. */
public enum Status {
  ERROR(Verdict.ERROR),
  FAILED(Verdict.FAIL),
  DIFFERS(Verdict.DIFFERS),
  NOT_TESTED(Verdict.INCOMPLETE),
  UNDECIDED(Verdict.INCOMPLETE),
  PASSED(Verdict.PASS),
  RECORDED(Verdict.PASS);

  private final Verdict verdict;

  Status(Verdict verdict) {
    this.verdict = verdict;
  }

  /** The status of the whole. With no part at all, nothing was tested. */
  public static Status worst(Stream<Status> parts) {
    return parts.min(Comparator.naturalOrder()).orElse(NOT_TESTED);
  }

  /** Whether this keeps a run from passing. */
  public boolean needsAttention() {
    return verdict != Verdict.PASS;
  }

  Verdict verdict() {
    return verdict;
  }

  @JsonValue
  @Override
  public String toString() {
    return Names.of(this);
  }
}
