package dev.sheetproof.inspection.testing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells the titles and footers of a list from its serials, which mostly look alike. */
final class Headings {
  private static final Pattern DATE =
      Pattern.compile("\\d{4}([-/.])\\d\\d?\\1\\d\\d?|\\d\\d?([-/.])\\d\\d?\\2\\d{4}");

  private Headings() {}

  /** Drops the rows at either end that are prose, and not of the list's usual shape. */
  static <T> List<T> strip(List<T> rows, Function<T, String> text) {
    List<String> texts = rows.stream().map(text).toList();
    Map<String, Long> shapes =
        texts.stream().collect(Collectors.groupingBy(Headings::shape, Collectors.counting()));
    String usual =
        texts.stream()
            .max(
                Comparator.comparing((String one) -> !prose(one))
                    .thenComparing(one -> shapes.get(shape(one))))
            .orElse("");
    if (texts.isEmpty() || (prose(usual) && shapes.size() == texts.size())) {
      return rows;
    }
    Set<Integer> lengths =
        texts.stream().filter(one -> !prose(one)).map(String::length).collect(Collectors.toSet());
    // A hexadecimal serial may happen to have no digit.
    Predicate<String> heading =
        one ->
            prose(one)
                && !shape(one).equals(shape(usual))
                && !(one.matches("[A-Z]+") && lengths.contains(one.length()));
    int first = (int) texts.stream().takeWhile(heading).count();
    int end = texts.size();
    while (heading.test(texts.get(end - 1))) {
      end--;
    }
    return rows.subList(first, end);
  }

  /** Whether it is words or a date, which a serial hardly is. */
  static boolean prose(String text) {
    return text.matches("(?s)[\\p{L}#]\\D*|[\\p{L}\\d#].* .*") || DATE.matcher(text).matches();
  }

  private static String shape(String text) {
    return text.replace(" ", "").replaceAll("\\p{L}", "A").replaceAll("\\d+", "9");
  }
}
