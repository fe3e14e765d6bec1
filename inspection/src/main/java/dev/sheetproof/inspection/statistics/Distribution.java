package dev.sheetproof.inspection.statistics;

import dev.sheetproof.core.verdict.Limit;
import dev.sheetproof.inspection.lot.Entry;
import dev.sheetproof.inspection.lot.Readout;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One figure over a lot's units.
 *
 * @param missed how many of them missed its limits
 * @param outlierLimits of part average testing, if there are any
 * @param outliers the units that passed, and lie outside those
 */
public record Distribution(
    Readout.Figure figure,
    List<Double> values,
    int missed,
    Spread spread,
    @Nullable Limit outlierLimits,
    List<Outlier> outliers,
    @Nullable Drift drift) {

  /** A unit that is legal, and unlike the rest. */
  public record Outlier(Entry unit, double value) {}

  /** A unit's latest entry, and its latest value of a figure. */
  record Point(Entry unit, double value) {}

  static Distribution of(Readout.Figure figure, List<Point> points, @Nullable Spread before) {
    List<Point> passing = points.stream().filter(point -> point.unit().outcome().good()).toList();
    Optional<Limit> limits = PartAverage.limits(values(passing), figure.limit());
    Spread spread = Spread.of(values(points));
    return new Distribution(
        figure,
        points.stream().map(Point::value).toList(),
        (int) points.stream().filter(point -> figure.limit().margin(point.value()) < 0).count(),
        spread,
        limits.orElse(null),
        passing.stream()
            .filter(point -> limits.filter(limit -> limit.margin(point.value()) < 0).isPresent())
            .map(point -> new Outlier(point.unit(), point.value()))
            .toList(),
        before == null || passing.isEmpty() ? null : new Drift(Spread.of(values(passing)), before));
  }

  private static double[] values(List<Point> points) {
    return points.stream().mapToDouble(Point::value).toArray();
  }

  public @Nullable Double cpk() {
    return spread.cpk(figure.limit());
  }
}
