package dev.sheetproof.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.run.SuiteText;
import dev.sheetproof.steps.suite.ChipFolder;
import dev.sheetproof.steps.suite.Suite;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A step that Gherkin takes for a description would never run. Prose is no step. */
class DescriptionsTest {
  private static final String LIMIT = "the current into DIN1 is between 1.0 mA and 2.0 mA";

  static Stream<String> lostSteps() {
    return Stream.concat(
        Stream.of(
                "Thn ",
                "then ",
                "THEN ",
                "Then: ",
                "Then",
                "Then\t",
                "Then\u00a0",
                "Then\u3000",
                "Th en ",
                "Ｔｈｅｎ ",
                "",
                "- ",
                "1. ",
                "Check ",
                "那么",
                "ならば ")
            .map(keyword -> keyword + LIMIT),
        Stream.of(
            "The current into DIN1 is at most 1 µA",
            "Gvien VIN is 3.6 V",
            "VIN is 3.6 V",
            "Wehn I send 2AH, 58H",
            "An DIN5 is off",
            "Thn " + LIMIT + ".",
            "Thn the curent into DIN1 is at most 2 mA",
            "then the current into DIN9 is at most 2 mA",
            "Some prose comes first.\nThn DIN1 is on",
            "Thn DIN1 is on\nSome prose follows."));
  }

  @ParameterizedTest
  @MethodSource("lostSteps")
  void aStepWithABadKeywordIsRefusedWithItsLine(String lost) {
    int line = lost.startsWith("Some") ? 4 : 3;
    for (String heading : List.of("Scenario: S", "Background:")) {
      assertThatThrownBy(() -> Fixtures.suite("SM8134A", feature(heading, lost)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("a.feature:" + line + ":", "is read as a description");
    }
  }

  @Test
  void soIsOneWithAPlaceholder() {
    String outline =
        "Feature: F\nScenario Outline: S\nThn <pin> is <state>\nGiven VIN is 3.6 V\nThen DIN1 is off\nExamples:\n|pin|state|\n|DIN2|on|";
    assertThatThrownBy(() -> Fixtures.suite("SM8134A", outline))
        .hasMessageContainingAll("a.feature:3:", "Thn <pin> is <state>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "When the reel changes, run this again.",
        "And keep the report.",
        "Given time, every LED dims",
        "Then we measure it",
        "When VIN is low, the part boosts.",
        "When VIN is 3.6 V the part stays in ×1 mode",
        "The current into DIN1 is what the buyer pays for",
        "The current into DIN1 is at most 21 mA in the datasheet",
        "Power is on",
        "But only if DIN5 has an LED fitted",
        "当电压较低时，请再次运行。"
      })
  void proseIsAcceptedAnywhere(String prose) {
    assertThat(
            Fixtures.suite(
                    "SM8134A",
                    feature("", prose).replaceFirst("Given VIN is 3.6 V\nThen DIN1 is off\n", ""))
                .scenarios())
        .hasSize(1);
    // Below a Scenario:, Gherkin itself makes a step of a line that begins with a keyword.
    String lower = prose.substring(0, 1).toLowerCase(Locale.ROOT) + prose.substring(1);
    assertThat(Fixtures.suite("SM8134A", feature("Scenario: S", lower)).scenarios()).hasSize(2);
  }

  @ParameterizedTest
  @MethodSource("dev.sheetproof.steps.Fixtures#chips")
  void theBuiltInFeaturesHaveNoLostStep(String chip) {
    assertThat(Suite.with(chip, ChipFolder.builtIn(chip)).scenarios()).isNotEmpty();
  }

  @Test
  void aStoredSuiteStillOpens() {
    SuiteText stored =
        new SuiteText(
            false,
            List.of(
                new SuiteText.Source(
                    "chip.yaml", "chip.yaml", ChipFolder.builtIn("SM8134A").catalogue().text()),
                new SuiteText.Source(
                    "a.feature", "a.feature", feature("Scenario: S", "Thn " + LIMIT))));
    assertThat(Suite.of("SM8134A", stored).scenarios()).hasSize(2);
  }

  private static String feature(String heading, String description) {
    return "Feature: F\n%s\n%s\nGiven VIN is 3.6 V\nThen DIN1 is off\nScenario: Last\nGiven VIN is 3.3 V\nThen DIN2 is off"
        .formatted(heading, description);
  }
}
