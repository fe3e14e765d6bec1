package dev.sheetproof.core.verdict;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.Names;

/** The decision rule: how a reading's uncertainty counts near a limit. */
public enum Decision {
  /** A pass needs a margin of at least the uncertainty, and a miss needs more than that. */
  GUARDED,
  /** The reading is taken as it is. */
  SIMPLE;

  /** Judges a value. NaN and infinity never pass. */
  public Status judge(double value, double uncertainty, Limit limit, Basis basis) {
    if (basis == Basis.UNSPECIFIED || !limit.bounded()) {
      return Status.RECORDED;
    }
    double guard = this == GUARDED ? uncertainty : 0;
    double margin = limit.margin(value);
    if (!Double.isFinite(value) || margin < -guard) {
      return basis.miss();
    }
    return margin >= guard ? Status.PASSED : Status.UNDECIDED;
  }

  @JsonValue
  @Override
  public String toString() {
    return Names.of(this);
  }
}
