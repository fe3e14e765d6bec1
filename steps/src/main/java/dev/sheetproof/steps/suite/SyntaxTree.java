package dev.sheetproof.steps.suite;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.Defect;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.run.ScenarioResult;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableRow;
import io.cucumber.messages.types.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An index of a feature's Gherkin nodes. It also refuses what Gherkin would drop without a word,
 * since a scenario that never runs cannot fail.
 */
final class SyntaxTree {

  private final Catalogue catalogue;
  private final String file;
  private final Consumer<Defect> defects;
  private final List<FeatureFile.Description> descriptions = new ArrayList<>();
  private final Map<String, Scenario> scenarios = new HashMap<>();
  private final Map<String, Step> steps = new HashMap<>();
  private final Map<String, Tags.Written> tags = new HashMap<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final Map<String, ScenarioResult.Example> rows = new HashMap<>();

  SyntaxTree(Catalogue catalogue, String file, Feature feature, Consumer<Defect> defects) {
    this.defects = defects;
    this.catalogue = catalogue;
    this.file = file;
    addTags(feature.getTags());
    addDescription(feature.getDescription(), feature.getLocation());
    for (FeatureChild child : feature.getChildren()) {
      child.getBackground().ifPresent(this::addBackground);
      child.getScenario().ifPresent(this::addScenario);
      child.getRule().ifPresent(this::addRule);
    }
  }

  private void addRule(Rule rule) {
    addTags(rule.getTags());
    addDescription(rule.getDescription(), rule.getLocation());
    rule.getChildren().forEach(child -> child.getBackground().ifPresent(this::addBackground));
    rule.getChildren().forEach(child -> child.getScenario().ifPresent(this::addScenario));
  }

  private void addBackground(Background background) {
    addDescription(background.getDescription(), background.getLocation());
    background.getSteps().forEach(step -> steps.put(step.getId(), step));
  }

  private void addScenario(Scenario scenario) {

    if (scenario.getSteps().isEmpty()) {
      throw error("this scenario has no steps", scenario.getLocation());
    }
    addTags(scenario.getTags());
    scenarios.put(scenario.getId(), scenario);
    lines.put(scenario.getId(), line(scenario.getLocation()));
    scenario.getSteps().forEach(step -> steps.put(step.getId(), step));
    scenario.getExamples().forEach(examples -> addExamples(scenario, examples));
    Map<String, String> firstRow =
        scenario.getExamples().stream()
            .findFirst()
            .map(
                examples ->
                    requireNonNull(rows.get(examples.getTableBody().get(0).getId())).cells())
            .orElse(Map.of());
    descriptions.add(
        new FeatureFile.Description(
            line(scenario.getLocation()), scenario.getDescription(), firstRow));
  }

  private void addExamples(Scenario outline, Examples examples) {
    addDescription(examples.getDescription(), examples.getLocation());
    if (examples.getTableBody().isEmpty()) {
      throw error("these Examples have no row below their header", examples.getLocation());
    }
    addTags(examples.getTags());
    TableRow header = examples.getTableHeader().orElseThrow();
    for (TableRow row : examples.getTableBody()) {
      Map<String, String> cells = new LinkedHashMap<>();
      for (int i = 0; i < row.getCells().size(); i++) {
        cells.put(header.getCells().get(i).getValue(), row.getCells().get(i).getValue());
      }
      rows.put(row.getId(), new ScenarioResult.Example(outline.getName(), cells));
      lines.put(row.getId(), line(row.getLocation()));
    }
  }

  private void addTags(List<Tag> written) {
    for (Tag tag : written) {
      Tags.Written as = Tags.Written.of(tag.getName());
      try {
        String canonical = Tags.canonical(catalogue, as.tag());
        boolean requirement = Tags.of(catalogue).contains(canonical);
        tags.put(
            tag.getId(),
            new Tags.Written(
                requirement || as.tag().equals(tag.getName()) ? canonical : tag.getName(),
                as.revision()));
      } catch (BadInputException e) {
        tags.put(tag.getId(), as);
        defects.accept(
            new Defect(
                Defect.Kind.UNKNOWN_ID,
                as.tag().substring(1),
                file + ":" + line(tag.getLocation()),
                String.valueOf(e.getMessage())));
      }
    }
  }

  private void addDescription(String text, Location heading) {
    descriptions.add(new FeatureFile.Description(line(heading), text, Map.of()));
  }

  List<FeatureFile.Description> descriptions() {
    return descriptions;
  }

  private BadInputException error(String cause, Location location) {
    return new BadInputException(cause).at(file + ":" + line(location));
  }

  static int line(Location location) {
    return location.getLine().intValue();
  }

  Scenario scenarioOf(Pickle pickle) {
    return requireNonNull(scenarios.get(pickle.getAstNodeIds().get(0)));
  }

  ScenarioResult.@Nullable Example exampleOf(Pickle pickle) {
    return rows.get(lastNode(pickle));
  }

  int lineOf(Pickle pickle) {
    return requireNonNull(lines.get(lastNode(pickle)));
  }

  /** Each tag with its revision. Of two, the one nearer the scenario counts. */
  Map<String, Integer> tagsOf(Pickle pickle) {
    Map<String, Integer> all = new LinkedHashMap<>();
    pickle.getTags().stream()
        .map(tag -> requireNonNull(tags.get(tag.getAstNodeId())))
        .forEach(written -> all.put(written.tag(), written.revision()));
    return all;
  }

  Step stepOf(PickleStep step) {
    return requireNonNull(steps.get(step.getAstNodeIds().get(0)));
  }

  private static String lastNode(Pickle pickle) {
    return pickle.getAstNodeIds().get(pickle.getAstNodeIds().size() - 1);
  }
}
