package dev.sheetproof.analysis.replay;

import static dev.sheetproof.analysis.replay.Host.MS;
import static dev.sheetproof.analysis.replay.Host.US;
import static dev.sheetproof.analysis.replay.Host.rules;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sheetproof.core.run.Playback;
import dev.sheetproof.core.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are those of the SM8150A's datasheet. */
class I2cReplayTest {
  @TempDir private Path folder;

  private static Host idle() {
    return new Host("SM8150A", "SCL=1", "SDA=1", "SBN=1", "VEN=1");
  }

  @Test
  void theChipsAcknowledgeAndOtherDevicesAreNotJudged() throws IOException {
    Playback result =
        idle().write(0x1F).transfer(400, 300, 0xA0, 0xFF, 0xDF).write(0xF0).replay(folder);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.frames()).extracting(Playback.Frame::address).containsExactly(9, 0x50, 9);
    assertThat(result.frames().get(0).text()).isEqualTo("1FH: DIN1–4 to 25 mA");
    assertThat(result.frames().get(1).data()).containsExactly(0xFF, 0xDF);
    assertThat(result.settled()).containsEntry("I(DIN1)", 0.025).containsEntry("V(DCOUT)", 0.0);
  }

  @Test
  void otherDevicesAloneProveNothing() throws IOException {
    assertThat(idle().transfer(1300, 1200, 0xA0, 1).replay(folder).verdict())
        .isEqualTo(Verdict.INCOMPLETE);
  }

  @Test
  void everyBrokenTimingOfATransferIsReported() throws IOException {
    assertThat(rules(idle().transfer(250, 250, 0x12, 0x15).replay(folder).violations()))
        .containsExactlyInAnyOrder(
            "AC-THDSTA", "AC-TLOW", "AC-TSUDAT", "AC-THIGH", "AC-FSCL", "AC-TSUSTO");
  }

  @ParameterizedTest
  @CsvSource({"42", "250", "500", "1000", "1250", "2000"})
  void samplingBlamesNoLegalHost(long period) throws IOException {
    Playback result =
        idle().write(0x1F).write(0x87).write(0xF2).sampledEvery(period).replay(folder);
    assertThat(result.violations()).isEmpty();
    assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
  }

  @Test
  void aCaptureThatStartsInsideATransferFindsTheNextStart() throws IOException {
    Host host =
        new Host("SM8150A", "SCL=1", "SDA=0").pulses("SCL", 12, 200, 200).set(100, "SDA", 1);
    Playback result = host.write(0x1F).replay(folder);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.frames()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"250000000, 1, PASS", "250000001, 1, FAIL", "250000000, 10, INCOMPLETE"})
  void aStrobeLasts250MillisecondsAtMost(long length, long period, Verdict verdict)
      throws IOException {
    Host host =
        idle().transfer(2 * US, 2 * US, 0x12, 0x7F, 0xE4).set(MS, "SBN", 0).set(length, "SBN", 1);
    assertThat(host.sampledEvery(period).replay(folder).verdict()).isEqualTo(verdict);
  }

  @Test
  void aDataBitThatComesBeforeTheClockFallsDoesNotPass() throws IOException {
    Host host = idle().write(0x1F).set(MS, "SDA", 0).pulses("SCL", 3, 2 * US, 2 * US);
    host.set(US, "SDA", 1).pulses("SCL", 5, 2 * US, 20);
    assertThat(host.replay(folder).verdict()).isEqualTo(Verdict.INCOMPLETE);
  }

  @Test
  void aStrobeThatOutlastsTheCaptureIsUndecided() throws IOException {
    Playback result =
        idle().write(0x7F).write(0xE4).set(MS, "SBN", 0).rest(100 * MS).replay(folder);
    assertThat(result.violations()).isEmpty();
    assertThat(rules(result.undecided())).containsExactly("HOST-STROBE");
    assertThat(result.settled().get("I(DIN7)")).isCloseTo(0.3, within(1e-6));
  }

  @Test
  void theHostRulesAreReported() throws IOException {
    Host host = new Host("SM8150A", "SCL=1", "SDA=1", "VEN=0").set(MS, "VEN", 1).rest(900 * US);
    host.write(0x81).write(0xE2).write(0x82).write(0xC1);
    assertThat(rules(host.replay(folder).violations()))
        .containsExactly("HOST-VEN-WAIT", "HOST-LDO-CHANGE", "HOST-TEST-BITS");
  }

  @ParameterizedTest
  @CsvSource({"900, 1300, PASS", "901, 1300, FAIL", "1150, 1300, FAIL", "2500, 5000, PASS"})
  void aLongHoldNeedsALengthenedLow(long hold, long low, Verdict verdict) throws IOException {
    Host host = new Host("SM8150A", "SCL=1", "SDA=1").holding(hold).transfer(low, 1200, 0x12, 0x01);
    assertThat(host.rest(Host.MS).replay(folder).verdict()).isEqualTo(verdict);
  }
}
