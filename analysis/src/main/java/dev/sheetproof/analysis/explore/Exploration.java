package dev.sheetproof.analysis.explore;

import dev.sheetproof.core.bench.Identity;
import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.core.verdict.Verdict;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What became of one hunt.
 *
 * @param bench absent if it never answered
 * @param sequences those that the device was judged on, from end to end
 * @param comparisons the readings that were held against a limit and decided
 * @param leftOut how many moves the bench could not make, by the reason
 * @param doubts why finding no difference does not make it a pass
 * @param stoppage why it did not run to its end
 */
public record Exploration(
    @Nullable Identity bench,
    int sequences,
    int moves,
    long comparisons,
    Map<String, Integer> leftOut,
    List<Register> registers,
    List<Switch> switches,
    List<String> doubts,
    @Nullable Difference difference,
    @Nullable String stoppage) {

  /**
   * What a register of the reference held at the checks.
   *
   * @param changes the different pairs of one value and the next
   */
  public record Register(String name, int reached, List<Integer> missed, int changes) {}

  /** How often an output, or the pump, changed its state from one check to the next. */
  public record Switch(String name, int turnedOn, int turnedOff) {}

  /**
   * A scenario that the device misses and every legal part passes.
   *
   * @param sequence the one that it was cut from, counted from 1
   * @param finding its worst miss
   */
  public record Difference(int sequence, List<String> steps, Measurement finding) {
    /** The text of a feature file, which names the command line that found it. */
    public String feature(String chip, String origin) {
      return """
          Feature: %s difference from the reference

            # %s
            # Cut down from sequence %s. Every legal part of the reference model passes it.
            # %s
            Scenario: %s follows the reference
          %s"""
          .formatted(
              chip,
              origin,
              sequence,
              finding.describe(),
              finding.signal(),
              String.join("\n", steps).indent(4));
    }
  }

  public Verdict verdict() {
    if (stoppage != null) {
      return Verdict.ERROR;
    }
    if (difference != null) {
      return Verdict.FAIL;
    }
    return doubts.isEmpty() ? Verdict.PASS : Verdict.INCOMPLETE;
  }
}
