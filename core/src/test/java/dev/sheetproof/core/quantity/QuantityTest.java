package dev.sheetproof.core.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheetproof.core.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource({
    "20 mA, 0.02, AMPERE",
    "20mA, 0.02, AMPERE",
    "2e-2 A, 0.02, AMPERE",
    "1 µA, 1e-6, AMPERE",
    "1 μA, 1e-6, AMPERE",
    "1uA, 1e-6, AMPERE",
    "−1.0 µA, -1e-6, AMPERE",
    "120 kΩ, 120e3, OHM",
    "120 k\u2126, 120e3, OHM",
    "120kohm, 120e3, OHM",
    "120 KOhm, 120e3, OHM",
    "1 MΩ, 1e6, OHM",
    "1 mΩ, 1e-3, OHM",
    "750 kHz, 750e3, HERTZ",
    "600 ns, 600e-9, SECOND",
    "-30 °C, -30, CELSIUS",
    "85degC, 85, CELSIUS",
    "+3.0 %, 0.03, RATIO",
    ".5 V, 0.5, VOLT"
  })
  void readsEverySpellingExactly(String text, double value, Unit unit) {
    assertThat(Quantity.parse(text)).isEqualTo(unit.of(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20 mV | \"20 mV\" is a voltage, but a current is needed here, such as 20 mA",
        "20 | has no unit",
        "20 ma | unknown unit",
        "20 mAh | unknown unit",
        "19,5 mA | decimal point",
        "NaN A | not a number",
        "Infinity A | not a number",
        "mA | not a number",
        "'' | not a number"
      })
  void namesWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> Quantity.parse(text, Unit.AMPERE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void takesABareNumberInBaseUnitsOnlyWhereAsked() {
    assertThat(Quantity.parseOrBare("0.0205", Unit.AMPERE)).isEqualTo(0.0205);
    assertThat(Quantity.parseOrBare("20.5mA", Unit.AMPERE)).isEqualTo(0.0205);
  }

  @ParameterizedTest
  @CsvSource({
    "0.0215, AMPERE, 21.5 mA", "0, AMPERE, 0 A", "-1e-6, AMPERE, -1 µA", "0.9999999, VOLT, 1 V",
    "750e3, HERTZ, 750 kHz", "0.03, RATIO, 3 %", "170, CELSIUS, 170 °C", "1e-8, AMPERE, 10 nA"
  })
  void printsWithAnEngineeringPrefix(double value, Unit unit, String text) {
    assertThat(unit.of(value)).hasToString(text);
  }
}
