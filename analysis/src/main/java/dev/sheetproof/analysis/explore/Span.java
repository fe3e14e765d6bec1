package dev.sheetproof.analysis.explore;

import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An alternative that stands for any number from one to another: {@code 1..7} or {@code 20H..2FH}.
 */
record Span(int first, int last, boolean bytes) {
  private static final Pattern NUMBERS = Pattern.compile("(\\d+)(?:\\.\\.(\\d+))?");
  private static final Pattern BYTES = Pattern.compile("(\\p{XDigit}{2})H\\.\\.(\\p{XDigit}{2})H");

  static Optional<Span> of(String text) {
    Matcher bytes = BYTES.matcher(text);
    if (bytes.matches()) {
      return Optional.of(
          new Span(
              Integer.parseInt(bytes.group(1), 16), Integer.parseInt(bytes.group(2), 16), true));
    }
    Matcher numbers = NUMBERS.matcher(text);
    if (!numbers.matches()) {
      return Optional.empty();
    }
    String last = Objects.requireNonNullElse(numbers.group(2), numbers.group(1));
    return Optional.of(new Span(Integer.parseInt(numbers.group(1)), Integer.parseInt(last), false));
  }

  IntStream values() {
    return IntStream.rangeClosed(first, last);
  }

  String draw(SplittableRandom random) {
    int value = random.nextInt(first, last + 1);
    return bytes ? "%02XH".formatted(value) : String.valueOf(value);
  }
}
