package dev.sheetproof.analysis.qualify;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.catalogue.Requirement;
import dev.sheetproof.core.run.Qualification;
import dev.sheetproof.core.verdict.Basis;
import dev.sheetproof.core.verdict.Status;
import dev.sheetproof.models.specimens.Fault;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the suite makes of a faulty part. */
final class BadParts {
  private BadParts() {}

  static Qualification.FaultResult test(PreparedSuite suite, Fault fault) {
    Set<String> caughtBy = new LinkedHashSet<>();
    boolean screened = false;
    try (Bench bench = suite.bench("model:fault=" + fault.id())) {
      for (PreparedSuite.Case scenario : suite.cases()) {
        boolean screen = Screen.takes(scenario);
        // Once a requirement has caught the part, its other scenarios have nothing to add.
        if (caughtBy.containsAll(scenario.source().requirementIds()) && (screened || !screen)) {
          continue;
        }
        Status status = suite.run(scenario, bench).status();
        scenario.source().requirements().stream()
            .filter(requirement -> catches(requirement, status))
            .forEach(requirement -> caughtBy.add(requirement.id()));
        screened |= screen && status == Status.FAILED;
      }
    }
    return new Qualification.FaultResult(
        fault.id(),
        fault.description(),
        fault.requirement(),
        fault.written(),
        List.copyOf(caughtBy),
        screened);
  }

  private static boolean catches(Requirement requirement, Status status) {
    return status == Status.FAILED
        || (status == Status.DIFFERS && requirement.basisOrDefault() == Basis.COMPATIBILITY);
  }
}
