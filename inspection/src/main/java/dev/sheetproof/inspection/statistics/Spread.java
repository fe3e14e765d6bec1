package dev.sheetproof.inspection.statistics;

import dev.sheetproof.core.verdict.Limit;
import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * The mean of some values, and their sample standard deviation.
 *
 * @param sigma with n − 1; zero for fewer than two values
 */
public record Spread(int count, double mean, double sigma) {
  /** Below this many units, σ is too uncertain to rest anything on. */
  static final int FEWEST = 10;

  static Spread of(double... values) {
    SummaryStatistics all = new SummaryStatistics();
    Arrays.stream(values).forEach(all::addValue);
    return of(all);
  }

  static Spread of(SummaryStatistics all) {
    return new Spread(
        (int) all.getN(), all.getMean(), all.getN() < 2 ? 0 : all.getStandardDeviation());
  }

  /** The distance from the mean to the nearer limit that there is, in 3σ. */
  public @Nullable Double cpk(Limit limit) {
    return count < FEWEST || sigma == 0 ? null : limit.margin(mean) / (3 * sigma);
  }
}
