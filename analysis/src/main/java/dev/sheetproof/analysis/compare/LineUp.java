package dev.sheetproof.analysis.compare;

import static java.util.Objects.requireNonNullElse;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.run.Comparison;
import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.core.run.RunRecord;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.verdict.Basis;
import dev.sheetproof.core.verdict.Decision;
import dev.sheetproof.core.verdict.Limit;
import dev.sheetproof.core.verdict.Status;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Pairs the measurements of two runs of one chip, and judges each pair. */
public final class LineUp {
  private final RunRecord original;
  private final RunRecord candidate;
  private final Bands bands;
  private final List<Comparison.Pair> pairs = new ArrayList<>();
  private final List<Comparison.Gap> gaps = new ArrayList<>();

  private LineUp(RunRecord original, RunRecord candidate, Catalogue catalogue) {
    this.original = original;
    this.candidate = candidate;
    this.bands = new Bands(catalogue);
  }

  /** The bands come from the catalogue that the original ran with. */
  public static Comparison of(RunRecord original, RunRecord candidate, Catalogue catalogue) {
    return new LineUp(original, candidate, catalogue).compare();
  }

  private Comparison compare() {
    Map<String, ScenarioResult> unmatched = new LinkedHashMap<>();
    candidate.scenarios().forEach(scenario -> unmatched.put(scenario.id(), scenario));
    for (ScenarioResult one : original.scenarios()) {
      ScenarioResult other = unmatched.remove(one.id());
      if (other == null) {
        gap(one, "only the original ran it");
      } else if (!steps(one).equals(steps(other))) {
        gap(one, "its steps differ between the runs");
      } else {
        boolean whole = pair(one, other);
        doubt("original", one)
            .or(() -> doubt("candidate", other))
            .or(
                () ->
                    whole
                        ? Optional.empty()
                        : Optional.of("some of its readings are in one run only"))
            .ifPresent(why -> gap(one, why));
      }
    }
    unmatched.values().forEach(scenario -> gap(scenario, "only the candidate ran it"));
    pairs.sort(
        Comparator.comparing(Comparison.Pair::finding)
            .thenComparingDouble(pair -> -distance(pair)));
    return new Comparison(original, candidate, pairs, gaps);
  }

  private void gap(ScenarioResult scenario, String why) {
    gaps.add(new Comparison.Gap(scenario.id(), scenario.name(), why));
  }

  private static List<String> steps(ScenarioResult scenario) {
    return scenario.steps().stream().map(ScenarioResult.StepResult::text).toList();
  }

  private static Optional<String> doubt(String part, ScenarioResult scenario) {
    return (scenario.status() == Status.ERROR
            ? Optional.of(String.valueOf(scenario.reason()))
            : scenario.doubt())
        .map(why -> "on the " + part + ": " + why);
  }

  /** Whether every measurement found its partner. */
  private boolean pair(ScenarioResult one, ScenarioResult other) {
    Map<List<Object>, Deque<Measurement>> partners =
        other.measurements().stream()
            .collect(Collectors.groupingBy(LineUp::key, Collectors.toCollection(ArrayDeque::new)));
    int paired = 0;
    for (Measurement first : one.measurements()) {
      Measurement second = partners.getOrDefault(key(first), new ArrayDeque<>()).poll();
      if (second != null) {
        Double band = bands.around(first, second);
        pairs.add(new Comparison.Pair(other, first, second, band, judge(first, second, band)));
        paired++;
      }
    }
    return paired == one.measurements().size() && paired == other.measurements().size();
  }

  private static List<Object> key(Measurement measurement) {
    return List.of(measurement.step(), measurement.label(), measurement.purpose());
  }

  private Comparison.Finding judge(Measurement first, Measurement second, @Nullable Double band) {
    boolean firstFails = first.status() == Status.FAILED;
    if (firstFails != (second.status() == Status.FAILED)) {
      return firstFails ? Comparison.Finding.ORIGINAL_FAILS : Comparison.Finding.CANDIDATE_FAILS;
    }
    Status alike = alike(first, second, band);
    if (alike == Status.DIFFERS) {
      return first.basis() == Basis.UNSPECIFIED || eitherReading(first, second)
          ? Comparison.Finding.SILENT
          : Comparison.Finding.APART;
    }
    if (firstFails) {
      return Comparison.Finding.BOTH_FAIL;
    }
    return alike == Status.UNDECIDED ? Comparison.Finding.UNDECIDED : Comparison.Finding.ALIKE;
  }

  private Status alike(Measurement first, Measurement second, @Nullable Double band) {
    Double difference = second.minus(first);
    if (difference == null) {
      return Objects.equals(first.value(), second.value()) ? Status.PASSED : Status.DIFFERS;
    }
    // A check against the part's own earlier reading has its band built in.
    boolean relative = first.purpose() == Measurement.Purpose.CHECK && !first.figure();
    if (relative
        && EnumSet.of(first.status(), second.status())
            .equals(EnumSet.of(Status.PASSED, Status.DIFFERS))) {
      return Status.DIFFERS;
    }
    if (band == null || (band == 0 && difference == 0)) {
      return Status.PASSED;
    }
    boolean simple =
        original.decision() == Decision.SIMPLE && candidate.decision() == Decision.SIMPLE;
    return (simple ? Decision.SIMPLE : Decision.GUARDED)
        .judge(
            Math.abs(difference),
            Math.hypot(first.uncertainty(), second.uncertainty()),
            Limit.atMost(band),
            Basis.COMPATIBILITY);
  }

  /** Where the datasheet contradicts itself, a step has two limits, and each part meets its own. */
  private static boolean eitherReading(Measurement first, Measurement second) {
    return first.status() == Status.PASSED && (first.min() == null) != (second.min() == null);
  }

  /** The difference in bands or, with none, in the size of the limit or the value. */
  private static double distance(Comparison.Pair pair) {
    Double difference = pair.difference();
    if (difference == null) {
      return pair.finding() == Comparison.Finding.ALIKE ? 0 : Double.MAX_VALUE;
    }
    double scale = requireNonNullElse(pair.band(), pair.original().limit().size());
    return difference == 0 ? 0 : Math.abs(difference) / scale;
  }
}
