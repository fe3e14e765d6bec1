package dev.sheetproof.core.run;

import dev.sheetproof.core.verdict.Status;
import java.util.List;

/**
 * What a chip's suite catches and what it passes. docs/qualification.md describes each field.
 *
 * @param faults how many bad parts were tried, without the unobservable ones
 * @param survivors the ids of the faults that got through, derived ones included
 * @param undecided scenarios in which noise hid whether a good part met a limit
 * @param notTested scenarios in which a good part missed a test condition
 * @param unchallenged the judged requirements that no fault breaks
 * @param missedStates the ways that do not bring the model into the state that they name
 */
public record Qualification(
    String chip,
    int faults,
    int caught,
    List<String> survivors,
    List<Unobservable> unobservable,
    int legalParts,
    List<Reject> falseRejects,
    int undecided,
    int notTested,
    List<String> unchallenged,
    List<String> missedStates,
    Inspection inspection,
    Inspection extendedInspection,
    Derived derived,
    List<FaultResult> matrix) {
  /**
   * The faults that were derived from the others.
   *
   * @param faults how many were tried, without the unobservable ones
   */
  public record Derived(
      int faults, int caught, List<Unobservable> unobservable, List<DerivedResult> matrix) {}

  /**
   * One derived fault. A scenario of any requirement may catch it.
   *
   * @param caughtBy the requirements of the first scenario that did
   */
  public record DerivedResult(
      String id, String description, String requirement, boolean caught, List<String> caughtBy) {}

  /** A fault that no bench could see. */
  public record Unobservable(String id, String reason) {}

  /** A good part, named as for {@code --device}, and the first scenario that blamed it. */
  public record Reject(String device, String scenario, Status status, String reason) {}

  /**
   * An incoming screen.
   *
   * @param benchTime in seconds
   * @param missed every fault that it lets through
   * @param problems where it falls short of what a screen must be and do
   */
  public record Inspection(
      int scenarios, double benchTime, int caught, List<String> missed, List<String> problems) {}

  /**
   * One bad part.
   *
   * @param caughtBy every requirement with a scenario that caught it
   * @param inspection whether the quick screen caught it
   * @param extendedInspection whether the extended screen did
   */
  public record FaultResult(
      String id,
      String description,
      String requirement,
      boolean written,
      List<String> caughtBy,
      boolean inspection,
      boolean extendedInspection) {
    /** Only a catch by the requirement that it breaks counts. */
    public boolean caught() {
      return caughtBy.contains(requirement);
    }
  }

  /** Whether every bad part was caught and every good one passed. */
  public boolean holds() {
    return survivors.isEmpty() && falseRejects.isEmpty();
  }
}
