package dev.sheetproof.core.run;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.verdict.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What became of one scenario.
 *
 * @param revisions of those requirements, which it was written against, by their ids
 * @param reason why it did not pass
 * @param example its row, if it comes from a Scenario Outline
 * @param at the conditions that {@code --at} set for it
 * @param duration the time that its programs took on the bench's clock, in seconds
 */
public record ScenarioResult(
    String id,
    String name,
    List<String> requirements,
    Map<String, Integer> revisions,
    Status status,
    @Nullable String reason,
    String feature,
    String file,
    int line,
    List<String> tags,
    @Nullable Example example,
    Map<String, Double> at,
    double duration,
    List<StepResult> steps,
    List<Measurement> measurements,
    Waves waves) {

  public ScenarioResult {
    // Reports name files after it.
    if (!id.matches("[a-z0-9-]{1,100}")) {
      throw new BadInputException("\"" + id + "\" is not a scenario id");
    }
    if (!revisions.keySet().equals(Set.copyOf(requirements))) {
      throw new BadInputException("the revisions of " + id + " are not those of its requirements");
    }
    int known = steps.size();
    if (measurements.stream().anyMatch(m -> m.step() < 0 || m.step() >= known)) {
      throw new BadInputException("a measurement of " + id + " belongs to none of its steps");
    }
  }

  /** A row of a Scenario Outline: the outline's name, and the cells by column. */
  public record Example(String outline, Map<String, String> cells) {}

  /**
   * A step as written.
   *
   * @param status absent for a step that was not reached
   * @param time when it began to act on the part, in seconds; absent for a check
   */
  public record StepResult(
      String keyword, String text, int line, @Nullable Status status, @Nullable Double time) {}

  /** The measurements that keep this scenario from passing, worst first. */
  public List<Measurement> findings() {
    return Measurement.findings(measurements);
  }

  /**
   * What could not be decided or tested in it, even if a difference outranks that in its status.
   */
  public Optional<String> doubt() {
    boolean unfinished =
        status == Status.DIFFERS && steps.stream().anyMatch(step -> step.status() == null);
    return measurements.stream()
        .filter(m -> doubtful(m.status()))
        .map(Measurement::describe)
        .findFirst()
        .or(() -> doubtful(status) ? Optional.of(String.valueOf(reason)) : Optional.empty())
        .or(() -> unfinished ? Optional.of("it did not run to its end") : Optional.empty());
  }

  private static boolean doubtful(Status status) {
    return status == Status.UNDECIDED || status == Status.NOT_TESTED;
  }

  /**
   * How many of its limits were not judged, because {@code --at} moved it from their conditions.
   */
  public long unjudgedLimits() {
    return at.isEmpty()
        ? 0
        : measurements.stream()
            .filter(
                m ->
                    m.purpose() == Measurement.Purpose.CHECK
                        && m.status() == Status.RECORDED
                        && m.limit().bounded())
            .count();
  }

  /** The place in the feature file that made a measurement, as {@code file:line}. */
  public String placeOf(Measurement measurement) {
    return file + ":" + steps.get(measurement.step()).line();
  }
}
