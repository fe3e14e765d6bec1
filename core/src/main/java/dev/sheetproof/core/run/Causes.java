package dev.sheetproof.core.run;

import static java.util.Objects.requireNonNullElse;

import dev.sheetproof.core.verdict.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The misses of a run so far, to tell a new one from one that has been reported. Two misses have
 * the same cause if the same measurement is off the reference in the same way.
 */
public final class Causes {
  /** How close two values, or their ratios to the reference, must be. */
  private static final double ALIKE = 0.03;

  private final Map<String, List<Miss>> byLabel = new HashMap<>();

  private final Set<List<Object>> differingChecks = new HashSet<>();

  private record Miss(Measurement measurement, String scenario) {}

  /** The name of the first scenario that missed a limit by this measurement's cause. */
  public Optional<String> firstSeen(Measurement measurement) {
    return byLabel.getOrDefault(measurement.label(), List.of()).stream()
        .filter(miss -> alike(miss.measurement(), measurement))
        .map(Miss::scenario)
        .findFirst();
  }

  /**
   * Whether a scenario only differs, and only as earlier ones did: by a cause that was seen before,
   * or in the same measurement for the same requirement, as the rows of one table do.
   */
  public boolean explain(ScenarioResult scenario) {
    return scenario.status() == Status.DIFFERS
        && scenario.findings().stream()
            .allMatch(
                m ->
                    m.status() == Status.DIFFERS
                        && (firstSeen(m).isPresent()
                            || differingChecks.contains(check(scenario, m))));
  }

  private static List<Object> check(ScenarioResult scenario, Measurement measurement) {
    return List.of(scenario.requirements(), measurement.label(), measurement.purpose());
  }

  public void add(ScenarioResult scenario) {
    for (Measurement m : scenario.findings()) {
      if (m.status() == Status.DIFFERS && m.purpose() == Measurement.Purpose.CHECK) {
        differingChecks.add(check(scenario, m));
      }
      boolean missed = m.status() == Status.FAILED || m.status() == Status.DIFFERS;
      if (missed && firstSeen(m).isEmpty()) {
        byLabel
            .computeIfAbsent(m.label(), unused -> new ArrayList<>())
            .add(new Miss(m, scenario.name()));
      }
    }
  }

  private static boolean alike(Measurement one, Measurement other) {
    if (one.value() == null || other.value() == null) {
      return one.value() == null && other.value() == null;
    }
    double reference = requireNonNullElse(one.reference(), 0.0);
    double otherReference = requireNonNullElse(other.reference(), 0.0);
    if (reference == 0 || otherReference == 0) {
      return reference == otherReference && close(one.value(), other.value());
    }
    double share = one.value() / reference;
    double otherShare = other.value() / otherReference;
    // Two readings of a dead output differ only by noise and leakage.
    boolean bothMissing = Math.max(Math.abs(share), Math.abs(otherShare)) <= ALIKE;
    return bothMissing || close(share, otherShare);
  }

  private static boolean close(double one, double other) {
    return Math.abs(one - other) <= ALIKE * Math.max(Math.abs(one), Math.abs(other));
  }
}
