package dev.sheetproof.inspection.lot;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.Names;

/** What a test or a decision makes of a sample. */
public enum Outcome {
  PASS,
  /** It meets the datasheet, and differs from the reference. It is flagged, and is no defect. */
  DIFFERS,
  /** A defect. */
  FAIL,
  /** It failed as bad contact would, so it gets one more test. */
  RESEAT,
  /** It needs a retest, or a decision. */
  UNDECIDED,
  /** The bench broke, which says nothing about the sample. */
  ERROR;

  public boolean good() {
    return this == PASS || this == DIFFERS;
  }

  public boolean pending() {
    return this == RESEAT || this == UNDECIDED;
  }

  @JsonValue
  @Override
  public String toString() {
    return Names.of(this);
  }
}
