package dev.sheetproof.analysis.qualify;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.run.Qualification;
import dev.sheetproof.models.specimens.Fault;
import dev.sheetproof.steps.suite.ScenarioSource;
import dev.sheetproof.steps.suite.Tags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The incoming screens, and what each must be and do. */
enum Screen {
  QUICK(Tags.INSPECTION, Fault.Screen.INSPECTION, 15, 1),
  EXTENDED(Tags.INSPECTION_EXTENDED, Fault.Screen.INSPECTION_EXTENDED, 60, 3);

  private final String tag;
  private final Fault.Screen mustCatch;
  private final int mostScenarios;
  private final int mostSeconds;

  Screen(String tag, Fault.Screen mustCatch, int mostScenarios, int mostSeconds) {
    this.tag = tag;
    this.mustCatch = mustCatch;
    this.mostScenarios = mostScenarios;
    this.mostSeconds = mostSeconds;
  }

  /** Those that a scenario belongs to. */
  static List<Screen> of(ScenarioSource scenario) {
    return Stream.of(values())
        .filter(screen -> Tags.withImplied(scenario.tags()).contains(screen.tag))
        .toList();
  }

  Qualification.Inspection assess(
      PreparedSuite suite, List<Fault> faults, List<Qualification.FaultResult> results) {
    List<PreparedSuite.Case> cases =
        suite.cases().stream().filter(scenario -> scenario.screens().contains(this)).toList();
    long time = cases.stream().mapToLong(PreparedSuite.Case::benchTime).sum();
    List<String> missed =
        results.stream()
            .filter(result -> !(this == QUICK ? result.inspection() : result.extendedInspection()))
            .map(Qualification.FaultResult::id)
            .toList();
    List<String> problems = new ArrayList<>();
    if (cases.size() > mostScenarios) {
      problems.add("it has more than " + mostScenarios + " scenarios");
    }
    if (time > Nanos.of(mostSeconds)) {
      problems.add("it takes more than " + mostSeconds + " s");
    }
    cases.stream()
        .filter(Screen::unfit)
        .forEach(
            c -> problems.add(c.source().id() + " is stress, slow or needs a thermal chamber"));
    faults.stream()
        .filter(fault -> fault.screen() == mustCatch && missed.contains(fault.id()))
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
