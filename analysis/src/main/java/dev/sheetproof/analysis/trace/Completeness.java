package dev.sheetproof.analysis.trace;

import dev.sheetproof.core.run.RunRecord;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.run.SuiteText;
import dev.sheetproof.steps.procedure.Procedure;
import dev.sheetproof.steps.suite.ScenarioSource;
import dev.sheetproof.steps.suite.Suite;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Whether a record accounts for every scenario of its suite, with the steps as they are written.
 */
public final class Completeness {
  private Completeness() {}

  /** Each scenario for which it does not, in words. */
  public static List<String> check(RunRecord run, SuiteText kept) {
    Set<String> leftOut =
        run.leftOut().stream().map(RunRecord.LeftOut::id).collect(Collectors.toSet());
    Map<String, List<ScenarioResult>> results =
        run.scenarios().stream().collect(Collectors.groupingBy(Procedure::sourceIdOf));
    long points = run.scenarios().stream().map(ScenarioResult::at).distinct().count();
    List<String> problems = new ArrayList<>();
    for (ScenarioSource source : Suite.of(run.chip(), kept).scenarios()) {
      String which = "\"" + source.name() + "\" (" + source.id() + ")";
      List<ScenarioResult> found = results.getOrDefault(source.id(), List.of());
      if (found.size() != (leftOut.contains(source.id()) ? 0 : points)) {
        problems.add(which + " is in its suite, but neither wholly run nor left out");
      } else if (!found.stream().allMatch(result -> sameAs(source, result))) {
        problems.add("the steps or requirements of " + which + " are not those of its suite");
      }
    }
    return problems;
  }

  private static boolean sameAs(ScenarioSource source, ScenarioResult result) {
    return source.revisions().equals(result.revisions())
        && source.steps().stream()
            .map(ScenarioSource.Step::text)
            .toList()
            .equals(result.steps().stream().map(ScenarioResult.StepResult::text).toList());
  }
}
