package dev.sheetproof.reports;

import dev.sheetproof.core.catalogue.Requirement;
import dev.sheetproof.core.run.RunRecord;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.verdict.Basis;
import dev.sheetproof.core.verdict.Status;
import java.util.List;
import java.util.Locale;

/** Where a requirement stands after a run. */
public record Coverage(Requirement requirement, Standing standing, int ran, int leftOut) {
  /** Verified means that all its scenarios ran, and that they passed. A tag alone is not enough. */
  public enum Standing {
    VERIFIED,
    FAILED,
    DIFFERS,
    UNDECIDED,
    NOT_TESTED,
    PARTLY_RUN,
    NOT_RUN,
    RECORDED,
    HOST_RULE,
    FOR_REVIEW;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  static List<Coverage> of(RunRecord run) {
    return run.requirements().stream().map(requirement -> of(run, requirement)).toList();
  }

  private static Coverage of(RunRecord run, Requirement requirement) {
    List<Status> ran =
        run.scenarios().stream()
            .filter(scenario -> scenario.requirements().contains(requirement.id()))
            .map(ScenarioResult::status)
            .toList();
    int leftOut =
        (int)
            run.leftOut().stream().filter(s -> s.requirements().contains(requirement.id())).count();
    return new Coverage(requirement, standing(requirement, ran, leftOut), ran.size(), leftOut);
  }

  private static Standing standing(Requirement requirement, List<Status> ran, int leftOut) {
    if (ran.isEmpty()) {
      return switch (requirement.method()) {
        case TEST -> Standing.NOT_RUN;
        case HOST -> Standing.HOST_RULE;
        case REVIEW -> Standing.FOR_REVIEW;
      };
    }
    return switch (Status.worst(
        ran.stream().filter(s -> s != Status.ERROR || !ran.contains(Status.FAILED)))) {
      case FAILED -> Standing.FAILED;
      case DIFFERS -> Standing.DIFFERS;
      case UNDECIDED -> Standing.UNDECIDED;
      case ERROR, NOT_TESTED -> Standing.NOT_TESTED;
      case RECORDED -> Standing.RECORDED;
      case PASSED -> leftOut == 0 ? Standing.VERIFIED : Standing.PARTLY_RUN;
    };
  }

  boolean verifiable() {
    return requirement.basisOrDefault() != Basis.UNSPECIFIED
        && (requirement.method() == Requirement.Method.TEST || ran > 0);
  }
}
