package dev.sheetproof.analysis.qualify;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.catalogue.Requirement;
import dev.sheetproof.core.run.Qualification;
import dev.sheetproof.core.verdict.Basis;
import dev.sheetproof.core.verdict.Status;
import dev.sheetproof.models.specimens.Fault;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the suite makes of a faulty part. */
final class BadParts {
  private BadParts() {}

  static Qualification.FaultResult test(PreparedSuite suite, Fault fault) {
    Set<String> caughtBy = new LinkedHashSet<>();
    Set<Screen> screens = EnumSet.noneOf(Screen.class);
    try (Bench bench = suite.bench("model:fault=" + fault.id())) {
      for (PreparedSuite.Case scenario : suite.cases()) {
        // Once a requirement or a screen has caught the part, its other scenarios add nothing.
        if (caughtBy.containsAll(scenario.source().requirementIds())
            && screens.containsAll(scenario.screens())) {
          continue;
        }
        Status status = suite.run(scenario, bench).status();
        scenario.source().requirements().stream()
            .filter(requirement -> catches(requirement, status))
            .forEach(requirement -> caughtBy.add(requirement.id()));
        if (status == Status.FAILED) {
          screens.addAll(scenario.screens());
        }
      }
    }
    return new Qualification.FaultResult(
        fault.id(),
        fault.description(),
        fault.requirement(),
        fault.written(),
        List.copyOf(caughtBy),
        screens.contains(Screen.QUICK),
        screens.contains(Screen.EXTENDED));
  }

  /** Stops at the first catch, and so tries the scenarios of the fault's own requirement first. */
  static Qualification.DerivedResult testDerived(PreparedSuite suite, Fault fault) {
    Predicate<PreparedSuite.Case> own =
        scenario -> scenario.source().revisions().containsKey(fault.requirement());
    List<PreparedSuite.Case> ordered =
        Stream.concat(
                suite.cases().stream().filter(own), suite.cases().stream().filter(own.negate()))
            .toList();
    try (Bench bench = suite.bench("model:fault=" + fault.id())) {
      for (PreparedSuite.Case scenario : ordered) {
        Status status = suite.run(scenario, bench).status();
        if (status == Status.FAILED
            || scenario.source().requirements().stream()
                .anyMatch(r -> r.id().equals(fault.requirement()) && catches(r, status))) {
          return new Qualification.DerivedResult(
              fault.id(),
              fault.description(),
              fault.requirement(),
              true,
              scenario.source().requirementIds());
        }
      }
    }
    return new Qualification.DerivedResult(
        fault.id(), fault.description(), fault.requirement(), false, List.of());
  }

  static boolean catches(Requirement requirement, Status status) {
    return status == Status.FAILED
        || (status == Status.DIFFERS && requirement.basisOrDefault() == Basis.COMPATIBILITY);
  }
}
