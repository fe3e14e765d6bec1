package dev.sheetproof.core.catalogue;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which requirement is tested in which state, and on which ways into it.
 *
 * @param rows one for each requirement that a bench can judge
 */
public record StateCoverage(List<States.State> states, List<Row> rows) {
  /** A scenario's requirements, and the text of its steps. */
  public record Scenario(String id, List<String> requirements, List<String> steps) {}

  /** A requirement, with a cell for each state. */
  public record Row(String requirement, List<Cell> cells) {
    /** Its cells of one kind, with those that share a reason put together. */
    public List<Gap> gaps(Kind kind) {
      Map<String, StringJoiner> byReason = new LinkedHashMap<>();
      for (Cell cell : cells) {
        if (cell.kind() == kind) {
          boolean partly = kind == Kind.HOLE && !cell.scenarios().isEmpty();
          byReason
              .computeIfAbsent(
                  requireNonNullElse(cell.reason(), "No reason is given."),
                  unused -> new StringJoiner(", "))
              .add(
                  cell.state()
                      + (partly
                          ? " (reached by " + String.join("; ", cell.missingWays()) + ")"
                          : ""));
        }
      }
      return byReason.entrySet().stream()
          .map(gap -> new Gap(gap.getValue().toString(), gap.getKey()))
          .toList();
    }
  }

  /** The states in which a requirement is not tested for one reason. */
  public record Gap(String where, String reason) {}

  /**
   * One requirement in one state.
   *
   * @param missingWays the ways into the state that none of its scenarios takes
   * @param reason why it does not apply here, or why there is a hole
   */
  public record Cell(
      String state,
      Kind kind,
      List<String> scenarios,
      List<String> missingWays,
      @Nullable String reason) {}

  /** How far a cell is covered. */
  public enum Kind {
    /** It is tested on every way into the state. */
    COVERED,
    /** It applies, and at least one way is not tested. */
    HOLE,
    NOT_APPLICABLE;

    @JsonValue
    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  public static StateCoverage of(
      States states, List<Requirement> requirements, List<Scenario> scenarios) {
    if (states.states().isEmpty()) {
      return new StateCoverage(List.of(), List.of());
    }
    return new StateCoverage(
        states.states(),
        requirements.stream()
            .filter(Requirement::judged)
            .map(requirement -> row(states, requirement.id(), scenarios))
            .toList());
  }

  private static Row row(States states, String requirement, List<Scenario> scenarios) {
    Map<StateEntry, List<String>> entered = new LinkedHashMap<>();
    for (Scenario scenario : scenarios) {
      if (scenario.requirements().contains(requirement)) {
        scenario.steps().stream()
            .flatMap(step -> StateEntry.in(step, states).stream())
            .forEach(
                entry ->
                    entered.computeIfAbsent(entry, unused -> new ArrayList<>()).add(scenario.id()));
      }
    }
    return new Row(
        requirement,
        states.states().stream().map(state -> cell(states, requirement, state, entered)).toList());
  }

  private static Cell cell(
      States states,
      String requirement,
      States.State state,
      Map<StateEntry, List<String>> entered) {
    String name = state.name();
    List<String> scenarios =
        state.ways().keySet().stream()
            .flatMap(way -> entered.getOrDefault(new StateEntry(name, way), List.of()).stream())
            .distinct()
            .toList();
    List<String> missing =
        state.ways().keySet().stream()
            .filter(way -> !entered.containsKey(new StateEntry(name, way)))
            .toList();
    if (missing.isEmpty()) {
      return new Cell(name, Kind.COVERED, scenarios, missing, null);
    }
    Optional<String> notApplicable = states.whyNotApplicable(requirement, name);
    return notApplicable.isPresent()
        ? new Cell(name, Kind.NOT_APPLICABLE, scenarios, List.of(), notApplicable.get())
        : new Cell(
            name,
            Kind.HOLE,
            scenarios,
            missing,
            states.whyNotCovered(requirement, name).orElse(null));
  }

  public long count(Kind kind) {
    return cells().filter(cell -> cell.kind() == kind).count();
  }

  /** How many holes have no reason. */
  public long unexplained() {
    return cells().filter(cell -> cell.kind() == Kind.HOLE && cell.reason() == null).count();
  }

  /** The counts, in a sentence without its full stop. */
  public String summary() {
    long holes = count(Kind.HOLE);
    return "%s of %s pairs of requirement and state are tested on every way into the state; %s %s%s; %s pairs do not apply"
        .formatted(
            count(Kind.COVERED),
            count(Kind.COVERED) + holes,
            holes,
            holes == 1 ? "hole" : "holes",
            unexplained() == 0 ? "" : ", " + unexplained() + " with no reason",
            count(Kind.NOT_APPLICABLE));
  }

  private Stream<Cell> cells() {
    return rows.stream().flatMap(row -> row.cells().stream());
  }
}
