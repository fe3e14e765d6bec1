package dev.sheetproof.core.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Names as users type them: in any letter case, and with the nearest suggested on a miss. */
public final class Names {
  private Names() {}

  /** The candidate with this name, or an error that calls it an unknown {@code kind}. */
  public static <T> T find(
      String kind, String typed, Collection<T> candidates, Function<T, String> name) {
    return candidates.stream()
        .filter(candidate -> name.apply(candidate).equalsIgnoreCase(typed))
        .findFirst()
        .orElseThrow(() -> unknown(kind, typed, candidates.stream().map(name).toList()));
  }

  public static BadInputException unknown(String kind, String typed, Collection<String> known) {
    String hint = nearest(typed, known).map(name -> "; did you mean " + name + "?").orElse("");
    return new BadInputException("unknown " + kind + " \"" + typed + "\"" + hint);
  }

  public static Optional<String> nearest(String typed, Collection<String> known) {
    return known.stream().min(Comparator.comparingInt(name -> distance(typed, name)));
  }

  /** A constant as files and messages spell it: {@code NOT_TESTED} is {@code not-tested}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The number of single-character edits and swaps between two names, ignoring case. */
  public static int distance(String a, String b) {
    return new DamerauLevenshteinDistance()
        .apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
  }
}
