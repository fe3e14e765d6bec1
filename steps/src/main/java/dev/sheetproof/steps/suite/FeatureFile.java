package dev.sheetproof.steps.suite;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.Defect;
import dev.sheetproof.core.catalogue.Requirement;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.TextFile;
import dev.sheetproof.core.run.ScenarioResult;
import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepType;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A parsed feature file. */
public record FeatureFile(TextFile text, List<ScenarioSource> scenarios) {
  private static final GherkinParser PARSER = GherkinParser.builder().includeSource(false).build();

  /** Parses the file that has this path inside the chip's folder. */
  static FeatureFile parse(
      Catalogue catalogue, String path, TextFile text, Consumer<Defect> defects) {
    List<Envelope> parsed =
        PARSER.parse(path, text.text().getBytes(StandardCharsets.UTF_8)).toList();
    Optional<ParseError> error = all(parsed, Envelope::getParseError).findFirst();
    if (error.isPresent()) {
      throw syntaxError(text, error.get());
    }
    Feature feature =
        all(parsed, Envelope::getGherkinDocument)
            .findFirst()
            .flatMap(GherkinDocument::getFeature)
            .orElseThrow(() -> new BadInputException("it has no \"Feature:\"").at(text.name()));
    SyntaxTree tree = new SyntaxTree(catalogue, text.name(), feature, defects);
    ScenarioIds ids = new ScenarioIds(catalogue.chip(), path);
    List<ScenarioSource> scenarios = new ArrayList<>();
    for (Pickle pickle : all(parsed, Envelope::getPickle).toList()) {
      Scenario scenario = tree.scenarioOf(pickle);
      ScenarioResult.Example example = tree.exampleOf(pickle);
      Map<String, Integer> written = tree.tagsOf(pickle);
      List<String> tags = List.copyOf(written.keySet());
      List<Requirement> requirements = Tags.requirements(catalogue, tags);
      Map<String, Integer> revisions = new LinkedHashMap<>();
      requirements.forEach(r -> revisions.put(r.id(), requireNonNull(written.get("@" + r.id()))));
      scenarios.add(
          new ScenarioSource(
              ids.next(scenario.getName(), pickle.getName(), example),
              pickle.getName().isBlank() ? "Unnamed scenario" : pickle.getName(),
              feature.getName(),
              text.name(),
              tree.lineOf(pickle),
              tags,
              requirements,
              revisions,
              example,
              pickle.getSteps().stream().map(step -> step(tree.stepOf(step), step)).toList()));
    }
    if (scenarios.isEmpty()) {
      throw new BadInputException("it has no scenario").at(text.name());
    }
    return new FeatureFile(text, scenarios);
  }

  private static <T> Stream<T> all(List<Envelope> parsed, Function<Envelope, Optional<T>> part) {
    return parsed.stream().map(part).flatMap(Optional::stream);
  }

  private static ScenarioSource.Step step(Step written, PickleStep filled) {
    ScenarioSource.Mood mood =
        switch (filled.getType().orElse(PickleStepType.UNKNOWN)) {
          case CONTEXT -> ScenarioSource.Mood.GIVEN;
          case ACTION -> ScenarioSource.Mood.WHEN;
          case OUTCOME -> ScenarioSource.Mood.THEN;
          case UNKNOWN -> ScenarioSource.Mood.ANY;
        };
    return new ScenarioSource.Step(
        written.getKeyword().strip(),
        mood,
        filled.getText(),
        SyntaxTree.line(written.getLocation()));
  }

  private static BadInputException syntaxError(TextFile text, ParseError error) {
    long line = error.getSource().getLocation().map(Location::getLine).orElse(1L);
    String cause =
        error
            .getMessage()
            .replaceFirst("^\\(\\d+:\\d+\\): ", "")
            .replaceFirst(
                "(?s)^expected: .*?, got '(.*)'$",
                "\"$1\" cannot stand here; a line starts with Feature:, Scenario:, Given, When,"
                    + " Then, And or the like")
            .replaceFirst(", expected: #.*", "");
    return new BadInputException("Gherkin error: " + cause).at(text.name() + ":" + line);
  }
}
