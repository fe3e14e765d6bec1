package dev.sheetproof.core.catalogue;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.verdict.Basis;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One statement of the datasheet, in our own words.
 *
 * @param basis where its limits come from; {@code guaranteed} if absent
 * @param band the compatibility band around its typical value: a percentage, or in its own unit
 * @param statedAt the conditions that must be typical for any of it to be judged. If absent, its
 *     behaviours hold at all conditions, and its figures at the typical ones
 * @param reason why no bench can test a {@code review} requirement
 */
public record Requirement(
    String id,
    int revision,
    String section,
    String statement,
    Method method,
    @Nullable Basis basis,
    @Nullable Quantity band,
    @Nullable List<String> statedAt,
    @Nullable String reason) {

  public Requirement {
    if (!id.matches("[\\w.-]+")) {
      throw new BadInputException(
          "the id \"" + id + "\" cannot be a tag; use letters, digits, dots and hyphens");
    }
    if (revision < 1) {
      throw new BadInputException("the revision of " + id + " must be 1 or more");
    }
    if (band != null && band.value() < 0) {
      throw new BadInputException("the band of " + id + " is negative");
    }
  }

  public Basis basisOrDefault() {
    return basis == null ? Basis.GUARANTEED : basis;
  }

  /** Whether scenarios test it, and have something to judge. */
  public boolean judged() {
    return method == Method.TEST && basisOrDefault() != Basis.UNSPECIFIED;
  }

  /** How a requirement is verified. */
  public enum Method {
    /** By scenarios. */
    TEST,
    /** It is a rule for the user's circuit or firmware. */
    HOST,
    /** No bench can test it. */
    REVIEW;

    @JsonValue
    @Override
    public String toString() {
      return Names.of(this);
    }
  }
}
