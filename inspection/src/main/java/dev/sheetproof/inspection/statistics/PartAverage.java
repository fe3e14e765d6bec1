package dev.sheetproof.inspection.statistics;

import dev.sheetproof.core.verdict.Limit;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Dynamic part average testing, as in AEC-Q001 Rev D. */
final class PartAverage {
  /** Below this many units, the quartiles no longer give σ. */
  private static final int FEWEST = 20;

  private static final double SIGMAS_BETWEEN_QUARTILES = 1.35;
  private static final int SIGMAS = 6;

  private PartAverage() {}

  /**
   * The median of the passing units ± 6 robust σ, within the specification. There are none for too
   * few units, or for readings so coarse that the quartiles meet.
   */
  static Optional<Limit> limits(double[] passing, Limit specification) {
    if (passing.length < FEWEST) {
      return Optional.empty();
    }
    // As a spreadsheet's QUARTILE.INC.
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(passing);
    double sigma = (percentile.evaluate(75) - percentile.evaluate(25)) / SIGMAS_BETWEEN_QUARTILES;
    double low = specification.min() == null ? Double.NEGATIVE_INFINITY : specification.min();
    double high = specification.max() == null ? Double.POSITIVE_INFINITY : specification.max();
    return Optional.of(Limit.around(percentile.evaluate(50), SIGMAS * sigma))
        .filter(unused -> sigma > 0)
        .map(limit -> limit.map(value -> Math.max(low, Math.min(high, value))));
  }
}
