package dev.sheetproof.analysis.capture;

import dev.sheetproof.core.input.BadInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * How finely a capture tells time.
 *
 * @param period in nanoseconds
 */
public record Sampling(double period, Source source) {
  private static final Pattern RATE =
      Pattern.compile("(?i)(\\d{1,12}(?:\\.\\d{1,12})?(?:e\\d)?) *([kmg]?)(?:hz|sa?/s)?");

  /** The periods that analysers offer, from 10 kHz to 250 MHz. */
  private static final double[] USUAL =
      DoubleStream.of(1e4, 1e5, 1e6, 1e7, 1e8)
          .flatMap(
              decade ->
                  DoubleStream.of(
                          1, 1.2, 1.25, 1.5, 1.5625, 1.6, 2, 2.4, 2.5, 3, 3.125, 3.2, 4, 4.8, 5, 6,
                          6.25, 8)
                      .map(step -> 1e9 / (step * decade)))
          .filter(period -> period >= 4)
          .toArray();

  /** Where the period comes from. */
  public enum Source {
    /** The file, or the user, gives the sample rate. */
    STATED,
    /** It is the longest usual period that fits the file's times. */
    FITTED,
    /** It is a simulator's time step, so edges are where the file says. */
    SIMULATED
  }

  /** Reads a sample rate such as {@code 24 MHz}, and gives it in hertz. */
  public static double rate(String text) {
    Matcher parts = RATE.matcher(text.strip());
    if (parts.matches()) {
      int thousands =
          parts.group(2).isEmpty() ? 0 : "kmg".indexOf(parts.group(2).toLowerCase(Locale.ROOT)) + 1;
      double hertz = new BigDecimal(parts.group(1)).scaleByPowerOfTen(3 * thousands).doubleValue();
      if (hertz >= 1 && hertz <= 1e12) {
        return hertz;
      }
    }
    throw new BadInputException(Lines.quote(text) + " is no sample rate; write one like 24 MHz");
  }

  static Sampling stated(double hertz) {
    return new Sampling(1e9 / hertz, Source.STATED);
  }

  static Sampling fitting(long[] intervals) {
    double period =
        Arrays.stream(USUAL)
            .filter(usual -> Arrays.stream(intervals).allMatch(nanos -> fits(nanos, usual)))
            .findFirst()
            .orElseThrow();
    return new Sampling(period, Source.FITTED);
  }

  /** Times are rounded to the nanosecond, and wall-clock times drift against the samples. */
  private static boolean fits(long nanos, double period) {
    return Math.abs(Math.IEEEremainder((double) nanos, period)) <= 2 + nanos * 2e-4;
  }
}
