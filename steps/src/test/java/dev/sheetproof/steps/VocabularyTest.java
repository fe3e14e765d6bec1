package dev.sheetproof.steps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.steps.glue.Expected;
import dev.sheetproof.steps.glue.Phrase;
import dev.sheetproof.steps.run.ProcedureCompiler;
import dev.sheetproof.steps.suite.ScenarioSource;
import dev.sheetproof.steps.suite.Suite;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class VocabularyTest {
  static List<Phrase> phrases() {
    return Phrase.all();
  }

  static List<String> forms() {
    return Expected.FORMS;
  }

  @ParameterizedTest
  @MethodSource("phrases")
  void everyListedExampleIsAStep(Phrase phrase) {
    boolean check = phrase.keyword().equals("Then");
    String steps =
        check
            ? "When VIN sweeps from 3.6 V to 3.5 V in steps of 50 mV\nThen " + phrase.example()
            : "When " + phrase.example() + "\nThen the voltage at VOUT is recorded";
    Suite suite =
        Fixtures.suite("SM8134A", "Feature: F\nScenario: S\nGiven VIN is 3.6 V\n" + steps);
    assertThat(ProcedureCompiler.compile(suite)).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyListedFormIsAnExpectation(String form) {
    String steps =
        Fixtures.POWERED
            + "When I send 2AH, 58H\nThen the current into DIN1 is noted as \"before\"\nAnd the current into DIN1 is "
            + form;
    assertThat(Fixtures.run(steps, Fixtures.model("")).measurements())
        .filteredOn(m -> m.purpose() == Measurement.Purpose.CHECK)
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "at least 90 % of \"x\" | 0.018 |",
        "between 1 mA and 3 mA below \"x\" | 0.017 | 0.019",
        "at most 1 mA above \"x\" | | 0.021",
        "the same as \"x\" | 0.0194 | 0.0206",
        "above \"x\" | 0.0201 |",
        "below \"x\" | | 0.0199",
        "about 5 mA where \"x\" is 10 mA | 0.0095 | 0.0105",
        "about 10 mA | 0.009 | 0.011"
      })
  void aLimitFollowsTheNotedValue(String form, Double min, Double max) {
    String steps =
        Fixtures.POWERED
            + "When I send 2AH, 58H\nThen the current into DIN1 is noted as \"x\"\nAnd the current into DIN1 is "
            + form;
    Measurement measurement = Fixtures.run(steps, Fixtures.model("")).measurements().get(1);
    assertThat(measurement)
        .extracting(Measurement::min, Measurement::max)
        .containsExactly(min, max);
  }

  @Test
  void anIdSurvivesEditsElsewhereAndTellsRowsApart() {
    String outline =
        "Scenario Outline: Same name\nGiven VIN is <v>\nThen DIN1 is off\nExamples:\n|v|\n";
    List<String> before = ids("Feature: F\n" + outline + "|3 V|\n|4 V|\n");
    List<String> after =
        ids(
            "# New\nFeature: G\nScenario: New\nGiven VIN is 3 V\n"
                + outline
                + "|3.3 V|\n|3 V|\n|4 V|\n|4 V|\n");
    assertThat(after).doesNotHaveDuplicates().containsAll(before);
  }

  private static List<String> ids(String feature) {
    return Fixtures.suite("SM8134A", feature).scenarios().stream().map(ScenarioSource::id).toList();
  }
}
