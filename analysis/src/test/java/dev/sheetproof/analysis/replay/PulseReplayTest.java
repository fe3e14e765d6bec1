package dev.sheetproof.analysis.replay;

import static dev.sheetproof.analysis.replay.Host.MS;
import static dev.sheetproof.analysis.replay.Host.US;
import static dev.sheetproof.analysis.replay.Host.rules;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheetproof.core.run.Playback;
import dev.sheetproof.core.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are those of the SM8135B's and the AP3154A's datasheets. */
class PulseReplayTest {
  @TempDir private Path folder;

  private static Host ap3154a() {
    return new Host("AP3154A", "SDI=0").set(MS, "SDI", 1);
  }

  @Test
  void pulsesDimTheCurrentThatTheResistorSets() throws IOException {
    Host host = new Host("SM8135B", "EN=0").set(MS, "EN", 1).pulses("EN", 2, 3 * US, 3 * US);
    assertThat(host.replay(folder).settled()).containsEntry("I(DIN1)", 0.01);
    assertThat(host.replay(folder, "a resistor of 240 kohm on ISET").settled())
        .containsEntry("I(DIN1)", 0.005);
    assertThat(rules(host.replay(folder, "a resistor of 56 kohm on ISET").violations()))
        .contains("HOST-RSET");
  }

  @ParameterizedTest
  @CsvSource({"2999, FAIL", "500000, PASS", "500001, FAIL", "1500000, FAIL", "1500001, PASS"})
  void aLowIsAPulseOrAShutdown(long low, Verdict verdict) throws IOException {
    assertThat(new Host("SM8135B", "EN=1").pulses("EN", 1, low, MS).replay(folder).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void commandsAreCounted() throws IOException {
    Playback result = ap3154a().commands(5, 3, 14).replay(folder);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.frames().get(3).text()).isEqualTo("14 pulses: full scale to 14 mA");
    assertThat(result.settled()).containsEntry("I(D1)", 0.014);
    assertThat(result.unspecified()).isEmpty();
  }

  @Test
  void aReservedCommandIsAViolationOnlyIfAllOfItWasCaptured() throws IOException {
    assertThat(rules(ap3154a().commands(21).replay(folder).violations()))
        .containsExactly("HOST-RESERVED");
    Host headless = new Host("AP3154A", "SDI=1").pulses("SDI", 21, 10 * US, 10 * US).rest(MS);
    assertThat(headless.replay(folder).verdict()).isEqualTo(Verdict.INCOMPLETE);
    Host tailless = ap3154a().rest(MS).pulses("SDI", 21, 10 * US, 10 * US);
    assertThat(tailless.replay(folder).verdict()).isEqualTo(Verdict.INCOMPLETE);
  }

  @ParameterizedTest
  @CsvSource({
    "2500000, 2500000, PASS",
    "1000, 49000, PASS",
    "16667, 16667, PASS",
    "999, 49001, FAIL",
    "100000, 100000, FAIL",
    "10000, 10000, FAIL",
    "2000000, 8000000, FAIL"
  })
  void pwmKeepsToItsTwoRanges(long low, long high, Verdict verdict) throws IOException {
    Host host = ap3154a().commands(5, 3, 63).pulses("SDI", 70, low, high).rest(110 * MS);
    Playback result = host.commands(63).rest(110 * MS).replay(folder);
    assertThat(result.verdict()).isEqualTo(verdict);
    assertThat(rules(result.violations())).isSubsetOf("HOST-PWM");
    assertThat(result.frames().get(5).text()).isEqualTo("63 pulses: PWM mode off");
  }

  @ParameterizedTest
  @CsvSource({"50, PASS", "51, FAIL", "600, FAIL", "799, FAIL", "801, PASS"})
  void onlyALowPastTheLongestTimeoutIsAShutdown(long micros, Verdict verdict) throws IOException {
    Host host = ap3154a().commands(5, 3).pulses("SDI", 1, micros * US, MS).rest(MS);
    assertThat(host.replay(folder).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"101, 101, PASS", "70, 101, FAIL", "101, 70, FAIL"})
  void leavingPwmNeedsTheLongestPauseOnBothSides(long before, long after, Verdict verdict)
      throws IOException {
    Host host = ap3154a().commands(5, 3, 63).pulses("SDI", 10, 500 * US, 500 * US);
    host.rest(before * MS).pulses("SDI", 63, 10 * US, 10 * US).rest(after * MS).commands(2);
    assertThat(host.replay(folder).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"30, 1000, 80000", "40, 5, 5", "1, 80000, 1000"})
  void pwmThatIsTooSlowOrTooFastIsAViolationHoweverShort(int cycles, long low, long high)
      throws IOException {
    Host host = ap3154a().commands(5, 3, 63).pulses("SDI", cycles, low * US, high * US).rest(MS);
    assertThat(rules(host.replay(folder).violations())).containsExactly("HOST-PWM");
  }

  @Test
  void tooMuchCurrentIsReportedAsItIsSet() throws IOException {
    Host host = new Host("SM8135B", "EN=0").set(MS, "EN", 1).set(100 * US, "EN", 0).rest(2 * MS);
    assertThat(host.replay(folder, "a resistor of 60 kohm on ISET").violations())
        .containsExactly(
            new Playback.Finding(
                0.001, "SM8135B-HOST-TOTAL", "the total current is set to 160 mA"));
  }
}
