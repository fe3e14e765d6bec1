package dev.sheetproof.analysis.capture;

import dev.sheetproof.core.input.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a CSV's first column into nanoseconds, in one pass over its rows. */
final class CsvClock {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,20}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

  /** The nanoseconds in one of the column's units, as a power of ten. */
  private final int exponent;

  private final double rate;
  private final boolean samples;

  /** What libsigrok 0.5 adds for each sample: the period, cut to a whole number of units. */
  private double step;

  private boolean begun;
  private @Nullable OffsetDateTime origin;

  CsvClock(CsvHeader header, @Nullable Double givenRate) {
    Double known = givenRate == null ? header.rate() : givenRate;
    String unit =
        (header.time() == null ? "samples" : header.time())
            .toLowerCase(Locale.ROOT)
            .replaceAll("time(stamp)?|[\\[\\]() ]", "");
    samples = unit.startsWith("sample");
    if (known == null && samples) {
      throw new BadInputException(
          "there is neither a column like \"Time [s]\" nor a sample rate; if each row is a sample, give --sample-rate");
    }
    rate = known == null ? 0 : known;
    Double sigrok = header.rate();
    exponent = samples ? 0 : unit.isEmpty() && sigrok != null ? sigrokUnit(sigrok) : exponent(unit);
    if (sigrok != null && !samples && exponent == sigrokUnit(sigrok)) {
      step = Math.floor(Math.pow(10, 9 - exponent) / sigrok);
    }
  }

  /** The longest unit that is no longer than a sample. */
  private static int sigrokUnit(double rate) {
    int exponent = 9;
    while (Math.pow(10, 9 - exponent) < rate) {
      exponent -= 3;
    }
    return exponent;
  }

  private static int exponent(String unit) {
    return switch (unit) {
      case "s", "sec", "seconds" -> 9;
      case "ms", "milliseconds" -> 6;
      case "us", "µs", "microseconds" -> 3;
      case "ns", "nanoseconds" -> 0;
      case "ps", "picoseconds" -> -3;
      default ->
          throw new BadInputException(
              "the time column has no known unit; label it like \"Time [s]\"");
    };
  }

  long ofSample(long sample) {
    return Math.round(sample * 1e9 / rate);
  }

  long of(Lines lines, int from, int to) {
    if (samples) {
      return ofSample(scaled(lines, from, to, 0));
    }
    if (step > 0) {
      long units = scaled(lines, from, to, 0);
      // Later versions count from zero, and cut nothing off.
      step = begun || units == step ? step : 0;
      begun = true;
      if (step > 0) {
        return ofSample(Math.round(units / step) - 1);
      }
    }
    boolean dated =
        to - from > 10 && lines.chars()[from + 4] == '-' && lines.chars()[from + 7] == '-';
    return dated ? sinceFirst(lines.text(from, to)) : scaled(lines, from, to, exponent);
  }

  /** A plain decimal, read without making an object, since there is one in every row. */
  private static long scaled(Lines lines, int from, int to, int exponent) {
    char[] chars = lines.chars();
    boolean negative = from < to && chars[from] == '-';
    int first = negative ? from + 1 : from;
    int point = first;
    long value = 0;
    while (point < to && isDigit(chars[point])) {
      value = value * 10 + chars[point++] - '0';
    }
    int end = point < to && chars[point] == '.' ? point + 1 : point;
    while (end < to && isDigit(chars[end])) {
      end++;
    }
    if (end < to || point == first || exponent < 0 || point - first + exponent > 18) {
      return unusual(lines.text(from, to), exponent);
    }
    value = withDecimals(value, chars, point + 1, to, exponent);
    return negative ? -value : value;
  }

  private static long withDecimals(long whole, char[] chars, int from, int to, int places) {
    long value = whole;
    for (int i = from; i < from + places; i++) {
      value = value * 10 + (i < to ? chars[i] - '0' : 0);
    }
    return from + places < to && chars[from + places] >= '5' ? value + 1 : value;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** A comma here is a decimal one, since it has not ended the cell. */
  private static long unusual(String cell, int exponent) {
    String text = cell.replace(',', '.').replace('−', '-');
    if (!NUMBER.matcher(text).matches()) {
      throw noTime(cell);
    }
    try {
      return new BigDecimal(text)
          .scaleByPowerOfTen(exponent)
          .setScale(0, RoundingMode.HALF_UP)
          .longValueExact();
    } catch (ArithmeticException e) {
      throw Instants.tooLong();
    }
  }

  private long sinceFirst(String cell) {
    try {
      OffsetDateTime time = OffsetDateTime.parse(cell);
      origin = origin == null ? time : origin;
      return Duration.between(origin, time).toNanos();
    } catch (DateTimeException | ArithmeticException e) {
      throw noTime(cell);
    }
  }

  private static BadInputException noTime(String cell) {
    return new BadInputException(
        Lines.quote(cell) + " is no time; write one like 0.0015 or 2025-01-30T14:06:09.0015Z");
  }
}
