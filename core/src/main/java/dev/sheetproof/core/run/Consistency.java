package dev.sheetproof.core.run;

import static java.util.Objects.requireNonNullElse;

import dev.sheetproof.core.verdict.Decision;
import dev.sheetproof.core.verdict.Status;
import dev.sheetproof.core.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whether a record's statuses follow from its measurements, by the rules of docs/verdicts.md. */
final class Consistency {
  private Consistency() {}

  /** Each status that does not, in words. */
  static List<String> check(RunRecord run) {
    List<String> problems = new ArrayList<>();
    for (ScenarioResult scenario : run.scenarios()) {
      String which = "\"" + scenario.name() + "\" (" + scenario.id() + ")";
      for (Measurement m : scenario.measurements()) {
        Status due = due(m, run.decision());
        // What the bench could not judge has a note that says why.
        if (m.status() != due
            && !(m.status() == Status.NOT_TESTED && m.note() != null && due != Status.PASSED)) {
          problems.add(
              "in %s, %s is stored as %s, but %s against %s gives %s"
                  .formatted(which, m.label(), m.status(), m.shownValue(), m.shownLimit(), due));
        }
      }
      if (!follows(scenario)) {
        problems.add(
            "the status %s of %s does not follow from its steps and measurements"
                .formatted(scenario.status(), which));
      }
    }
    Verdict due = Verdict.of(run.scenarios().stream().map(ScenarioResult::status));
    if (run.verdict() != due) {
      problems.add("the verdict is stored as " + run.verdict() + ", but the scenarios give " + due);
    }
    return problems;
  }

  private static Status due(Measurement m, Decision decision) {
    Status judged =
        decision.judge(
            requireNonNullElse(m.value(), Double.NaN), m.uncertainty(), m.limit(), m.basis());
    boolean missed = judged == Status.FAILED || judged == Status.DIFFERS;
    return missed && m.purpose() == Measurement.Purpose.CONDITION ? Status.NOT_TESTED : judged;
  }

  /** The measurements decide, unless the bench stopped the scenario and that weighs more. */
  private static boolean follows(ScenarioResult scenario) {
    Status status = scenario.status();
    Status judged = Measurement.statusOf(scenario.measurements());
    if (status == Status.ERROR || status == Status.NOT_TESTED) {
      return status.compareTo(judged) <= 0;
    }
    boolean whole =
        scenario.steps().stream()
            .allMatch(step -> step.status() != null && !step.status().needsAttention());
    return status == judged && ((whole && everyCheckRead(scenario)) || status.needsAttention());
  }

  /** A step that did not act is a check. */
  private static boolean everyCheckRead(ScenarioResult scenario) {
    Set<Integer> read =
        scenario.measurements().stream().map(Measurement::step).collect(Collectors.toSet());
    return IntStream.range(0, scenario.steps().size())
        .allMatch(step -> scenario.steps().get(step).time() != null || read.contains(step));
  }
}
