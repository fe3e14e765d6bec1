package dev.sheetproof.inspection.statistics;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.verdict.Status;
import dev.sheetproof.inspection.lot.Entry;
import dev.sheetproof.inspection.lot.Ledger;
import dev.sheetproof.inspection.lot.Outcome;
import dev.sheetproof.inspection.lot.Readout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A lot with all its tests. The statistics take each sample once, by its latest test, and leave out
 * one that still waits for its reseat.
 *
 * @param readouts by the number of their entry
 */
public record Results(Ledger ledger, Map<Integer, Readout> readouts) {
  /**
   * A scenario, and the defective units that it caught.
   *
   * @param first those for which it was the first to do so, so that these add up to the defects
   */
  public record Cause(String name, List<String> requirements, long first, long all) {}

  /** A sample's latest entry, and its latest test. */
  private record Sample(Entry unit, Readout readout) {}

  public Optional<Readout> readout(Entry entry) {
    return Optional.ofNullable(readouts.get(entry.number()));
  }

  private Stream<Sample> samples() {
    return ledger.latest().stream()
        .filter(unit -> unit.outcome() != Outcome.RESEAT)
        .map(
            unit ->
                new Sample(
                    unit,
                    ledger.history(unit.sample()).stream()
                        .flatMap(entry -> readout(entry).stream())
                        .reduce((earlier, later) -> later)
                        .orElseThrow()));
  }

  /** The scenarios that were the first to catch a defect, most first. */
  public List<Cause> pareto() {
    Map<Long, Cause> causes = new TreeMap<>();
    samples()
        .filter(sample -> sample.unit().outcome() == Outcome.FAIL)
        .forEach(
            sample -> {
              List<Readout.Test> tests = sample.readout().tests();
              Status worst = Status.worst(tests.stream().map(Readout.Test::status));
              List<Readout.Test> missed =
                  tests.stream().filter(test -> test.status() == worst).toList();
              for (Readout.Test test : missed) {
                causes.merge(
                    test.number(),
                    new Cause(
                        test.name(), test.requirements(), test.equals(missed.get(0)) ? 1 : 0, 1),
                    (a, b) ->
                        new Cause(
                            a.name(), a.requirements(), a.first() + b.first(), a.all() + b.all()));
              }
            });
    return causes.values().stream()
        .filter(cause -> cause.first() > 0)
        .sorted(Comparator.comparingLong(Cause::first).thenComparingLong(Cause::all).reversed())
        .toList();
  }

  /** Each figure, beside the units that passed in the {@code earlier} lots. */
  public List<Distribution> distributions(Baseline earlier) {
    Map<Readout.Figure, List<Distribution.Point>> points = points();
    return points.keySet().stream()
        .sorted(Comparator.comparingLong(Readout.Figure::number))
        .map(
            figure ->
                Distribution.of(figure, requireNonNull(points.get(figure)), earlier.of(figure)))
        .toList();
  }

  Map<Readout.Figure, List<Distribution.Point>> points() {
    Map<Readout.Figure, List<Distribution.Point>> points = new HashMap<>();
    samples()
        .forEach(
            sample -> {
              for (Readout.Value value : sample.readout().values()) {
                if (value.value() != null) {
                  points
                      .computeIfAbsent(value.figure(), unused -> new ArrayList<>())
                      .add(new Distribution.Point(sample.unit(), value.value()));
                }
              }
            });
    return points;
  }
}
