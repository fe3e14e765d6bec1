package dev.sheetproof.reports.waves;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.verdict.Basis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A datasheet's table of targets, as a run measured it. It is a scenario that checks the same
 * signals against one compatibility band after another, or an outline whose rows each end in a
 * band.
 */
record DatasheetTable(String title, List<Row> rows) {
  private static final int FEWEST_TARGETS = 4;

  /** The measurements of one step. */
  record Row(ScenarioResult scenario, String label, List<Measurement> measurements) {}

  static List<DatasheetTable> of(List<ScenarioResult> scenarios) {
    Map<List<String>, DatasheetTable> tables = new LinkedHashMap<>();
    for (ScenarioResult scenario : scenarios) {
      List<List<Measurement>> steps = bandedSteps(scenario);
      DatasheetTable own = inOneScenario(scenario, steps);
      ScenarioResult.Example example = scenario.example();
      if (own.hasEnoughTargets()) {
        tables.put(List.of(scenario.id()), own);
      } else if (example != null && !steps.isEmpty()) {
        String label = example.cells().values().stream().findFirst().orElse("");
        tables
            .computeIfAbsent(
                List.of(scenario.file(), example.outline(), scenario.at().toString()),
                key -> new DatasheetTable(example.outline(), new ArrayList<>()))
            .rows()
            .add(new Row(scenario, label, steps.get(steps.size() - 1)));
      }
    }
    return tables.values().stream().filter(DatasheetTable::hasEnoughTargets).toList();
  }

  static String signals(List<Measurement> step) {
    return step.stream().map(Measurement::label).collect(joining(", "));
  }

  private boolean hasEnoughTargets() {
    return rows.stream().map(row -> row.measurements().get(0).reference()).distinct().count()
        >= FEWEST_TARGETS;
  }

  /** The measurements of each step that has a compatibility band. */
  private static List<List<Measurement>> bandedSteps(ScenarioResult scenario) {
    return List.copyOf(
        scenario.measurements().stream()
            .filter(
                m -> m.purpose() == Measurement.Purpose.CHECK && m.basis() == Basis.COMPATIBILITY)
            .collect(groupingBy(Measurement::step, LinkedHashMap::new, toList()))
            .values());
  }

  /** The table of the signals that the scenario checks most often. */
  private static DatasheetTable inOneScenario(
      ScenarioResult scenario, List<List<Measurement>> all) {
    List<List<Measurement>> steps =
        all.stream()
            .collect(groupingBy(DatasheetTable::signals, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    List<String> labels =
        labels(steps.stream().map(step -> actionBefore(scenario, step.get(0).step())).toList());
    return new DatasheetTable(
        scenario.name(),
        IntStream.range(0, steps.size())
            .mapToObj(i -> new Row(scenario, labels.get(i), steps.get(i)))
            .toList());
  }

  /** The words of the last step that acted on the part, other than a wait. */
  private static List<String> actionBefore(ScenarioResult scenario, int check) {
    return scenario.steps().subList(0, check).stream()
        .filter(step -> step.time() != null && !step.text().startsWith("I wait"))
        .reduce((first, second) -> second)
        .map(step -> List.of(step.text().split("[, ]+")))
        .orElse(List.of());
  }

  /**
   * What tells the actions apart, such as 4EH in "I send 4EH". If that does not give each row a
   * label of its own, the rows are numbered.
   */
  private static List<String> labels(List<List<String>> actions) {
    List<String> labels =
        IntStream.range(0, actions.size())
            .mapToObj(i -> label(actions.get(i), actions.get(i == 0 ? actions.size() - 1 : i - 1)))
            .toList();
    return labels.stream().distinct().count() == labels.size()
        ? labels
        : IntStream.rangeClosed(1, labels.size()).mapToObj(row -> "#" + row).toList();
  }

  /** The last word that differs. An action with more words sets the part up for the others. */
  private static String label(List<String> words, List<String> neighbour) {
    if (words.size() > neighbour.size()) {
      return "start";
    }
    return IntStream.range(0, words.size())
        .filter(i -> !words.get(i).equals(neighbour.get(i)))
        .mapToObj(words::get)
        .reduce((first, second) -> second)
        .orElse("");
  }
}
