package dev.sheetproof.reports.lot;

import static java.util.Objects.requireNonNullElse;

import dev.sheetproof.core.verdict.Limit;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Values in bins whose edges fall on the limits. The outermost bins take everything beyond them, so
 * that one dead part does not squeeze the rest into a line.
 *
 * @param low the lower limit or, with none, the lowest value
 */
public record Histogram(List<Bin> bins, double low, double high) {
  private static final int INSIDE = 20;
  private static final int OUTSIDE = 3;

  /**
   * One bar.
   *
   * @param height as a share of the tallest
   */
  public record Bin(int count, double height, boolean outside) {}

  static Histogram of(List<Double> values, Limit limit) {
    double low = requireNonNullElse(limit.min(), Collections.min(values));
    double high = requireNonNullElse(limit.max(), Collections.max(values));
    if (low >= high) {
      // Every value is at or past the one limit, or they are all alike.
      double span = Math.max(low - high, Math.max(Math.abs(low) / 10, Double.MIN_NORMAL));
      low = limit.min() == null ? high - span : low;
      high = low + span;
    }
    int[] counts = new int[INSIDE + 2 * OUTSIDE];
    for (double value : values) {
      double bin = Math.floor((value - low) / (high - low) * INSIDE);
      // Limits are inclusive.
      double place = value >= low && value <= high ? Math.min(bin, INSIDE - 1) : bin;
      counts[(int) Math.max(0, Math.min(counts.length - 1, OUTSIDE + place))]++;
    }
    int tallest = IntStream.of(counts).max().orElseThrow();
    return new Histogram(
        IntStream.range(0, counts.length)
            .mapToObj(
                i ->
                    new Bin(
                        counts[i],
                        (double) counts[i] / tallest,
                        i < OUTSIDE || i >= OUTSIDE + INSIDE))
            .toList(),
        low,
        high);
  }

  /** How many bins lie beyond each end. */
  public int margin() {
    return OUTSIDE;
  }
}
