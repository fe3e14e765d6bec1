package dev.sheetproof.core.run;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.Names;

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
      return Names.of(this);
    }
  }

  @Override
  public String toString() {
    return file + ": " + message;
  }
}
