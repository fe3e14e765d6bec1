package dev.sheetproof.steps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheetproof.core.run.Measurement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnLimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DIN1 is on | our limit for a stated behaviour",
        "C1M is off | our limit for a stated behaviour",
        "DIN5 stays off | our limit for a stated behaviour",
        "DIN1 stays as \"x\" | our limit for a stated behaviour",
        "the current into DIN1 is the same as \"x\" | our limit for a stated behaviour",
        "the current into DIN1 is above \"x\" | our limit for a stated behaviour",
        "the current into DIN1 is at least 90 % of \"x\" (our limit) | our limit for a stated behaviour",
        "the current into DIN1 is at most 25 mA (our limit) | our limit for a stated behaviour",
        "the current into DIN1 is about 20 mA | our compatibility band",
        "the current into DIN1 is within 1 mA of \"x\" | guaranteed",
        "the current into DIN1 is at most 21 mA | guaranteed"
      })
  void onlyTheDatasheetsNumbersAreCalledGuaranteed(String check, String label) {
    String steps =
        Fixtures.POWERED
            + "When I send 2AH, 58H\nThen the current into DIN1 is noted as \"x\"\nAnd "
            + check;
    assertThat(Fixtures.run(steps, Fixtures.model("")).measurements())
        .filteredOn(m -> m.step() == 4 && m.purpose() == Measurement.Purpose.CHECK)
        .isNotEmpty()
        .allMatch(
            m -> m.describe().contains("(" + label + ")") && m.ours() == label.startsWith("our"));
  }
}
