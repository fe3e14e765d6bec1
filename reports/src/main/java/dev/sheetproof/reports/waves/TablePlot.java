package dev.sheetproof.reports.waves;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.verdict.Basis;
import dev.sheetproof.core.verdict.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of a plot of a datasheet table, measured against the reference, which {@code
 * table-plot.ftlx} draws. A table is an outline whose rows end in a compatibility band.
 */
public final class TablePlot {
  private static final int FEWEST_ROWS = 4;
  private static final double LEFT = 76;
  private static final double RIGHT = 880;
  private static final double TOP = 50;
  private static final double BOTTOM = 330;

  private final List<ScenarioResult> rows;
  private final double step;
  private final double top;

  /** One row of the table: its band, the reference's value and each signal's. */
  public record Column(
      double x,
      String label,
      double bandTop,
      double bandBottom,
      double reference,
      List<Dot> dots) {}

  /** One measurement. */
  public record Dot(double x, double y, boolean passed, String text) {}

  /** A line of the grid. */
  public record Tick(double y, String text) {}

  private TablePlot(List<ScenarioResult> rows) {
    this.rows = rows;
    double highest =
        rows.stream()
            .flatMap(row -> banded(row).stream())
            .flatMap(m -> Stream.of(m.value(), m.max(), m.reference()))
            .filter(Objects::nonNull)
            .reduce(Double.MIN_NORMAL, Math::max);
    double decade = Math.pow(10, Math.floor(Math.log10(highest / 8)));
    step =
        decade
            * DoubleStream.of(1, 2, 5, 10)
                .filter(n -> highest / (n * decade) <= 8)
                .min()
                .orElse(10);
    top = step * Math.ceil(highest / step);
  }

  /** The tables of a run. */
  public static List<TablePlot> of(List<ScenarioResult> scenarios) {
    Map<List<String>, List<ScenarioResult>> outlines = new LinkedHashMap<>();
    for (ScenarioResult row : scenarios) {
      if (row.example() != null && !banded(row).isEmpty()) {
        outlines
            .computeIfAbsent(
                List.of(row.file(), row.example().outline(), row.at().toString()),
                k -> new ArrayList<>())
            .add(row);
      }
    }
    return outlines.values().stream()
        .filter(
            rows ->
                rows.stream().map(row -> banded(row).get(0).reference()).distinct().count()
                    >= FEWEST_ROWS)
        .map(TablePlot::new)
        .toList();
  }

  /** The measurements of a row's last step that has a compatibility band. */
  private static List<Measurement> banded(ScenarioResult row) {
    List<Measurement> all =
        row.measurements().stream()
            .filter(
                m -> m.purpose() == Measurement.Purpose.CHECK && m.basis() == Basis.COMPATIBILITY)
            .toList();
    return all.stream().filter(m -> m.step() == all.get(all.size() - 1).step()).toList();
  }

  public List<ScenarioResult> rows() {
    return rows;
  }

  public String title() {
    return requireNonNull(rows.get(0).example()).outline();
  }

  public String signals() {
    return banded(rows.get(0)).stream().map(Measurement::label).collect(joining(", "));
  }

  public List<Tick> ticks() {
    Unit unit = banded(rows.get(0)).get(0).unit();
    return IntStream.rangeClosed(0, (int) Math.round(top / step))
        .mapToObj(i -> new Tick(y(i * step), unit.of(i * step).toString()))
        .toList();
  }

  public List<Column> columns() {
    return IntStream.range(0, rows.size()).mapToObj(this::column).toList();
  }

  private Column column(int index) {
    double x = LEFT + (RIGHT - LEFT) * (index + 0.5) / rows.size();
    ScenarioResult row = rows.get(index);
    List<Measurement> measurements = banded(row);
    List<Dot> dots = new ArrayList<>();
    for (int i = 0; i < measurements.size(); i++) {
      Measurement m = measurements.get(i);
      double aside = (i - (measurements.size() - 1) / 2.0) * Math.min(5, 110.0 / rows.size());
      dots.add(new Dot(x + aside, y(m.value()), m.status() == Status.PASSED, m.describe()));
    }
    Measurement first = measurements.get(0);
    String label = requireNonNull(row.example()).cells().values().stream().findFirst().orElse("");
    return new Column(x, label, y(first.max()), y(first.min()), y(first.reference()), dots);
  }

  private double y(@Nullable Double value) {
    return BOTTOM - (BOTTOM - TOP) * Math.max(0, value == null ? 0 : value) / top;
  }
}
