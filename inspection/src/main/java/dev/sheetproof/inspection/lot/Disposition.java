package dev.sheetproof.inspection.lot;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.verdict.Verdict;

/** What has become of a lot. */
public enum Disposition {
  OPEN(Verdict.INCOMPLETE),
  ACCEPTED(Verdict.PASS),
  REJECTED(Verdict.FAIL);

  private final Verdict verdict;

  Disposition(Verdict verdict) {
    this.verdict = verdict;
  }

  public int exitCode() {
    return verdict.exitCode();
  }

  @JsonValue
  @Override
  public String toString() {
    return Names.of(this);
  }
}
