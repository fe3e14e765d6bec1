package dev.sheetproof.inspection.plan;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How strictly a lot is inspected. */
public enum Severity {
  NORMAL,
  TIGHTENED,
  REDUCED;

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
