package dev.sheetproof.reports.waves;

import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.verdict.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of a plot of a datasheet table, measured against the reference, which {@code
 * table-plot.ftlx} draws.
 */
public final class TablePlot {
  private static final double LEFT = 76;
  private static final double RIGHT = 880;
  private static final double TOP = 50;
  private static final double BOTTOM = 330;

  private final String title;
  private final List<DatasheetTable.Row> rows;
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

  private TablePlot(DatasheetTable table) {
    title = table.title();
    rows = table.rows();
    double highest =
        rows.stream()
            .flatMap(row -> row.measurements().stream())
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
    return DatasheetTable.of(scenarios).stream().map(TablePlot::new).toList();
  }

  /** The scenarios that the table comes from. */
  public List<ScenarioResult> scenarios() {
    return rows.stream().map(DatasheetTable.Row::scenario).toList();
  }

  public String title() {
    return title;
  }

  public String signals() {
    return DatasheetTable.signals(rows.get(0).measurements());
  }

  public List<Tick> ticks() {
    Unit unit = rows.get(0).measurements().get(0).unit();
    return IntStream.rangeClosed(0, (int) Math.round(top / step))
        .mapToObj(i -> new Tick(y(i * step), unit.of(i * step).toString()))
        .toList();
  }

  public List<Column> columns() {
    return IntStream.range(0, rows.size()).mapToObj(this::column).toList();
  }

  private Column column(int index) {
    double x = LEFT + (RIGHT - LEFT) * (index + 0.5) / rows.size();
    DatasheetTable.Row row = rows.get(index);
    List<Measurement> measurements = row.measurements();
    List<Dot> dots = new ArrayList<>();
    for (int i = 0; i < measurements.size(); i++) {
      Measurement m = measurements.get(i);
      double aside = (i - (measurements.size() - 1) / 2.0) * Math.min(5, 110.0 / rows.size());
      dots.add(new Dot(x + aside, y(m.value()), m.status() == Status.PASSED, m.describe()));
    }
    Measurement first = measurements.get(0);
    return new Column(x, row.label(), y(first.max()), y(first.min()), y(first.reference()), dots);
  }

  private double y(@Nullable Double value) {
    return BOTTOM - (BOTTOM - TOP) * Math.max(0, value == null ? 0 : value) / top;
  }
}
