package dev.sheetproof.core.run;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/**
 * Something that is wrong with a stored run.
 *
 * @param file its path inside the run's folder
 */
public record Flaw(Kind kind, String file, String message) {
  /** What is wrong. */
  public enum Kind {
    CHANGED,
    MISSING,
    ADDED,
    /** A file contradicts itself, or another. */
    INCONSISTENT;

    @JsonValue
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public String toString() {
    return file + ": " + message;
  }
}
