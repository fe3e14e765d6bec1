package dev.sheetproof.reports.allure;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.catalogue.StateCoverage;
import dev.sheetproof.core.catalogue.States;
import dev.sheetproof.core.run.RunRecord;
import dev.sheetproof.core.run.ScenarioResult;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The requirements against the states, as far as one run has tested them. */
public record StateMatrix(StateCoverage coverage, Map<String, ScenarioResult> scenarios) {
  static StateMatrix of(RunRecord run, States states) {
    List<String> leftOut =
        run.leftOut().stream()
            .flatMap(scenario -> scenario.requirements().stream())
            .distinct()
            .toList();
    StateCoverage coverage =
        StateCoverage.of(
            states.withHoles(
                new States.Exemption(
                    leftOut, null, null, "This run left out some of the requirement's scenarios.")),
            run.requirements(),
            run.scenarios().stream()
                .map(
                    scenario ->
                        new StateCoverage.Scenario(
                            scenario.id(),
                            scenario.requirements(),
                            scenario.steps().stream()
                                .map(ScenarioResult.StepResult::text)
                                .toList()))
                .toList());
    return new StateMatrix(
        coverage,
        run.scenarios().stream()
            .collect(Collectors.toMap(ScenarioResult::id, one -> one, (one, same) -> one)));
  }

  /** The scenario that stands for a cell: the one with the worst status. */
  public @Nullable ScenarioResult worst(StateCoverage.Cell cell) {
    return cell.scenarios().stream()
        .map(id -> requireNonNull(scenarios.get(id)))
        .min(Comparator.comparing(ScenarioResult::status))
        .orElse(null);
  }

  public List<StateCoverage.Gap> holes(StateCoverage.Row row) {
    return row.gaps(StateCoverage.Kind.HOLE);
  }

  public List<StateCoverage.Gap> exemptions(StateCoverage.Row row) {
    return row.gaps(StateCoverage.Kind.NOT_APPLICABLE);
  }
}
