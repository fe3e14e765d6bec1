package dev.sheetproof.core.verdict;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.Names;
import java.util.Comparator;
import java.util.stream.Stream;

/** The outcome of a run. In a mix, the one declared first wins. */
public enum Verdict {
  ERROR(3),
  FAIL(1),
  DIFFERS(5),
  INCOMPLETE(4),
  PASS(0);

  private final int exitCode;

  Verdict(int exitCode) {
    this.exitCode = exitCode;
  }

  /** The verdict on these scenarios. It is a pass only if something was judged. */
  public static Verdict of(Stream<Status> scenarios) {
    Status worst = Status.worst(scenarios);
    return worst == Status.RECORDED ? INCOMPLETE : worst.verdict();
  }

  public static Verdict worst(Stream<Verdict> verdicts) {
    return verdicts.min(Comparator.naturalOrder()).orElse(INCOMPLETE);
  }

  public int exitCode() {
    return exitCode;
  }

  @JsonValue
  @Override
  public String toString() {
    return Names.of(this);
  }
}
