package dev.sheetproof.steps.suite;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.Requirement;
import dev.sheetproof.core.input.Names;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tags that mean something to Sheetproof. Users may add any others. */
public final class Tags {
  /** Past an absolute maximum, or a vendor test code. */
  public static final String STRESS = "@stress";

  /** The quick screen for incoming parts. */
  public static final String INSPECTION = "@inspection";

  /** The longer screen, for a bench with a microamp meter. It includes the quick one. */
  public static final String INSPECTION_EXTENDED = "@inspection-extended";

  /** Takes seconds on a bench, or needs a thermal chamber. */
  public static final String SLOW = "@slow";

  static final List<String> PROFILES = List.of(INSPECTION, INSPECTION_EXTENDED, SLOW, STRESS);

  /** A tag this close to a requirement's id is taken to be a slip, not a tag of the user's own. */
  private static final int SLIP = 2;

  private static final Pattern REVISED = Pattern.compile("(.+)~(\\d{1,9})");

  /** A tag without its revision, as in {@code @ID~2}, which is 1 if none is written. */
  record Written(String tag, int revision) {
    static Written of(String text) {
      Matcher parts = REVISED.matcher(text);
      return parts.matches()
          ? new Written(parts.group(1), Integer.parseInt(parts.group(2)))
          : new Written(text, 1);
    }
  }

  private Tags() {}

  /** A scenario's tags, and those that follow from them. */
  public static List<String> withImplied(List<String> tags) {
    return tags.contains(INSPECTION)
        ? Stream.concat(tags.stream(), Stream.of(INSPECTION_EXTENDED)).toList()
        : tags;
  }

  /** The tags that a catalogue defines. */
  static List<String> of(Catalogue catalogue) {
    return catalogue.requirements().stream().map(requirement -> "@" + requirement.id()).toList();
  }

  /** A tag in its proper letter case. One that is meant as a requirement must be one. */
  static String canonical(Catalogue catalogue, String tag) {
    List<String> requirements = of(catalogue);
    Optional<String> known =
        Stream.concat(requirements.stream(), PROFILES.stream())
            .filter(tag::equalsIgnoreCase)
            .findFirst();
    if (known.isPresent()) {
      return known.get();
    }
    String prefix = "@" + catalogue.chip() + "-";
    if (tag.regionMatches(true, 0, prefix, 0, prefix.length())
        || requirements.stream().anyMatch(id -> Names.distance(tag, id) <= SLIP)) {
      throw Names.unknown("requirement tag", tag, requirements);
    }
    return tag;
  }

  static List<Requirement> requirements(Catalogue catalogue, List<String> tags) {
    return tags.stream()
        .flatMap(
            tag -> catalogue.requirements().stream().filter(r -> tag.equals("@" + r.id())).limit(1))
        .toList();
  }
}
