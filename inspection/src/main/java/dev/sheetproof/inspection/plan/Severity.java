package dev.sheetproof.inspection.plan;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.Names;

/** How strictly a lot is inspected. */
public enum Severity {
  NORMAL,
  TIGHTENED,
  REDUCED;

  @JsonValue
  @Override
  public String toString() {
    return Names.of(this);
  }
}
