package dev.sheetproof.steps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheetproof.core.catalogue.Requirement;
import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.verdict.Basis;
import dev.sheetproof.core.verdict.Status;
import dev.sheetproof.models.ChipModel;
import dev.sheetproof.models.Parameter;
import dev.sheetproof.steps.suite.ScenarioSource;
import dev.sheetproof.steps.suite.Suite;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The features and the models are two transcriptions of each datasheet. They must agree. */
class BuiltInSuitesTest {
  static List<String> chips() {
    return Fixtures.chips();
  }

  static Stream<Arguments> corners() {
    return chips().stream()
        .flatMap(chip -> Stream.of("min", "typ", "max").map(corner -> Arguments.of(chip, corner)));
  }

  /** Each limit of each parameter, and the value 2 % past it. */
  static Stream<Arguments> limits() {
    List<Arguments> all = new ArrayList<>();
    for (ChipModel model : ChipModel.all()) {
      for (Parameter p : model.parameters()) {
        if (p.min() != null) {
          all.add(
              Arguments.of(
                  model.chip(),
                  p.name(),
                  p.min(),
                  p.min() - 0.02 * Math.abs(p.min()),
                  p.requirement()));
        }
        if (p.max() != null) {
          all.add(
              Arguments.of(
                  model.chip(),
                  p.name(),
                  p.max(),
                  p.max() + 0.02 * Math.abs(p.max()),
                  p.requirement()));
        }
      }
    }
    return all.stream();
  }

  @ParameterizedTest
  @MethodSource("corners")
  void everyCornerPasses(String chip, String corner) {
    assertThat(Fixtures.runBuiltIn(chip, "corner=" + corner, scenario -> true))
        .isNotEmpty()
        .filteredOn(result -> result.status().needsAttention())
        .extracting(result -> result.name() + ": " + result.reason())
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("limits")
  void aPartOnALimitPassesItsRequirementAndOnePastItFails(
      String chip, String name, double on, double past, String requirement) {
    Predicate<ScenarioSource> own = scenario -> scenario.requirementIds().contains(requirement);
    assertThat(
            Status.worst(
                Fixtures.runBuiltIn(chip, name + "=" + on, own).stream()
                    .map(ScenarioResult::status)))
        .isEqualTo(Status.PASSED);
    assertThat(
            Status.worst(
                Fixtures.runBuiltIn(chip, name + "=" + past, own).stream()
                    .map(ScenarioResult::status)))
        .isEqualTo(Status.FAILED);
  }

  @ParameterizedTest
  @MethodSource("chips")
  void everyTestRequirementHasAScenarioAndEveryScenarioARequirement(String chip) {
    Suite suite = Suite.builtIn(chip);
    assertThat(suite.scenarios()).allMatch(scenario -> !scenario.requirements().isEmpty());
    assertThat(suite.scenarios().stream().flatMap(s -> s.requirements().stream()).distinct())
        .containsExactlyInAnyOrderElementsOf(
            suite.catalogue().requirements().stream()
                .filter(r -> r.method() == Requirement.Method.TEST)
                .toList());
  }

  @ParameterizedTest
  @MethodSource("chips")
  void everyParameterBelongsToARequirement(String chip) {
    assertThat(Suite.builtIn(chip).catalogue().requirements())
        .extracting(Requirement::id)
        .containsAll(
            ChipModel.named(chip).parameters().stream().map(Parameter::requirement).toList());
  }

  /** A model that wrongly answered "unspecified" would switch checks off without a sign. */
  @ParameterizedTest
  @MethodSource("chips")
  void noStatedLimitGoesUnjudged(String chip) {
    assertThat(
            Fixtures.runBuiltIn(chip, "", scenario -> scenario.basis() != Basis.UNSPECIFIED)
                .stream()
                .flatMap(
                    result ->
                        result.measurements().stream()
                            .filter(m -> m.purpose() != Measurement.Purpose.SIDE_EFFECT)
                            .filter(m -> m.limit().bounded() && m.basis() == Basis.UNSPECIFIED)
                            .map(m -> result.placeOf(m) + " " + m.label())))
        .isEmpty();
  }
}
