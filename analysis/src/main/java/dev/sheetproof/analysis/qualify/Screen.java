package dev.sheetproof.analysis.qualify;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.run.Qualification;
import dev.sheetproof.models.specimens.Fault;
import dev.sheetproof.steps.suite.Tags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The {@code @inspection} profile, and what it must be and do. */
final class Screen {
  private static final int MOST_SCENARIOS = 15;
  private static final long LONGEST = Nanos.of(1);

  private Screen() {}

  static boolean takes(PreparedSuite.Case scenario) {
    return scenario.source().tags().contains(Tags.INSPECTION);
  }

  static Qualification.Inspection assess(
      PreparedSuite suite, List<Fault> faults, List<Qualification.FaultResult> results) {
    List<PreparedSuite.Case> cases = suite.cases().stream().filter(Screen::takes).toList();
    long time = cases.stream().mapToLong(PreparedSuite.Case::benchTime).sum();
    List<String> missed =
        results.stream()
            .filter(result -> !result.inspection())
            .map(Qualification.FaultResult::id)
            .toList();
    List<String> problems = new ArrayList<>();
    if (cases.size() > MOST_SCENARIOS) {
      problems.add("it has more than " + MOST_SCENARIOS + " scenarios");
    }
    if (time > LONGEST) {
      problems.add("it takes more than 1 s");
    }
    cases.stream()
        .filter(Screen::unfit)
        .forEach(
            c -> problems.add(c.source().id() + " is stress, slow or needs a thermal chamber"));
    faults.stream()
        .filter(fault -> fault.screened() && missed.contains(fault.id()))
        .forEach(fault -> problems.add("it misses " + fault.id()));
    return new Qualification.Inspection(
        cases.size(), Nanos.seconds(time), results.size() - missed.size(), missed, problems);
  }

  private static boolean unfit(PreparedSuite.Case scenario) {
    return !Collections.disjoint(scenario.source().tags(), List.of(Tags.STRESS, Tags.SLOW))
        || scenario.procedure().stages().stream()
            .flatMap(stage -> stage.program().instructions().stream())
            .anyMatch(Instruction.Temperature.class::isInstance);
  }
}
