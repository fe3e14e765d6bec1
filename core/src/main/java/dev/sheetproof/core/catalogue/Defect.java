package dev.sheetproof.core.catalogue;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.Names;

/**
 * A broken link between a catalogue and its scenarios.
 *
 * @param id the requirement's, or for an orphan the scenario's
 * @param place as {@code file:line}
 */
public record Defect(Kind kind, String id, String place, String message) {
  /** Each kind has a name. */
  public enum Kind {
    /** A {@code test} requirement has no scenario. */
    UNCOVERED,
    /** A scenario has no requirement. */
    ORPHAN,
    UNKNOWN_ID,
    DUPLICATE_ID,
    /** A scenario was written against an older revision of its requirement. */
    OUTDATED,
    /** A scenario names a revision that its requirement has not reached. */
    UNKNOWN_REVISION,
    /** A {@code review} requirement does not say why no bench can test it. */
    NO_REASON;

    @JsonValue
    @Override
    public String toString() {
      return Names.of(this);
    }
  }
}
