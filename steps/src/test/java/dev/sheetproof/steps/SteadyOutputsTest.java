package dev.sheetproof.steps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.verdict.Status;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteadyOutputsTest {
  private static final String NOTED =
      Fixtures.POWERED
          + "And VIN is 4.2 V\nWhen I send 25H, 42H, 58H\nThen the current into DIN1 to DIN5 is noted as \"before\"\n";

  /** The host makes each glitch here. A frame takes 90 µs. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "43H | | PASSED",
        "20H, 25H | | FAILED",
        "2AH, 25H | | FAILED",
        "26H | | FAILED",
        "20H, 25H | , except for up to 100 µs | PASSED",
        "20H, 20H, 25H | , except for up to 100 µs | FAILED",
        "2AH, 2AH, 25H | , except for up to 100 µs | FAILED",
        "20H, 25H, 25H, 20H, 25H | , except for up to 100 µs | PASSED"
      })
  void aGlitchFailsUnlessItIsAsShortAsTheStepAllows(
      String frames, String allowance, Status status) {
    String steps =
        NOTED
            + "When I send "
            + frames
            + "\nThen DIN1 to DIN5 stay as \"before\""
            + Objects.toString(allowance, "");
    assertThat(Fixtures.run(steps, Fixtures.model("")).status()).isEqualTo(status);
  }

  @Test
  void anOutputThatWasOffMustStayOff() {
    ScenarioResult result =
        Fixtures.run(
            NOTED
                + "When I send 5AH\nAnd I wait 4 ms\nAnd I send 58H\nThen DIN1 to DIN5 stay as \"before\"",
            Fixtures.model(""));
    assertThat(result.reason())
        .startsWith("I(DIN5) at its furthest: measured 20 mA, limit at most 1 mA");
  }
}
