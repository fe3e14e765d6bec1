package dev.sheetproof.analysis.replay;

import static dev.sheetproof.analysis.replay.Host.MS;
import static dev.sheetproof.analysis.replay.Host.US;
import static dev.sheetproof.analysis.replay.Host.rules;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheetproof.core.run.Playback;
import dev.sheetproof.core.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are those of the SM8134A's and the SM8133B's datasheets. */
class ThreeWireReplayTest {
  @TempDir private Path folder;

  private static Host idle() {
    return new Host("SM8134A", "EN=0", "SCK=0", "SDA=0");
  }

  @Test
  void framesAtTheLimitsPassAndAreSaidInWords() throws IOException {
    Playback result = idle().frames(0x2A, 0x58).replay(folder);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.frames())
        .extracting(Playback.Frame::text)
        .containsExactly("2AH: DIN1–4 to 20 mA", "58H: DIN1–4 on, DIN5 off");
    assertThat(result.frames().get(0).time()).isEqualTo(10e-6);
    assertThat(result.settled()).containsEntry("I(DIN4)", 0.02).containsEntry("I(DIN5)", 0.0);
  }

  @Test
  void aSetupTimeOneNanosecondShortIsAViolation() throws IOException {
    Playback result = idle().frame(0x80, 599).replay(folder);
    assertThat(result.violations().get(0))
        .isEqualTo(
            new Playback.Finding(
                11e-6, "SM8134A-AC-TDS", "TDS needs at least 600 ns, and gets 599 ns"));
    assertThat(rules(result.violations())).containsExactly("AC-TDS", "HOST-TEST-MODES");
  }

  @Test
  void tooMuchCurrentShowsEvenIfTheCaptureEndsBeforeTheSoftStart() throws IOException {
    assertThat(rules(idle().frames(0x2F, 0x4F, 0x5A).replay(folder).violations()))
        .containsExactly("HOST-TOTAL");
  }

  @ParameterizedTest
  @CsvSource({"7", "42", "250", "333", "1000", "1700", "5000"})
  void samplingNeitherBlamesALegalHostNorPassesAnIllegalOne(long period) throws IOException {
    assertThat(
            idle().frames(0x2A, 0x58, 0x25, 0x4B).sampledEvery(period).replay(folder).violations())
        .isEmpty();
    assertThat(idle().frames(0x58).frame(0x2A, 590).sampledEvery(period).replay(folder).verdict())
        .isNotEqualTo(Verdict.PASS);
  }

  @Test
  void aCoarseCaptureStillShowsAGrossViolation() throws IOException {
    Playback result = idle().frame(0x2A, 100).sampledEvery(250).replay(folder);
    assertThat(rules(result.violations())).containsExactly("AC-TDS");
    assertThat(rules(result.undecided())).contains("AC-TSCK");
  }

  @Test
  void aFrameThatBeganEarlierIsLeftOut() throws IOException {
    Host host =
        new Host("SM8134A", "EN=1", "SCK=1", "SDA=1")
            .set(10, "SCK", 0)
            .bits(0x7F, 7, 600)
            .set(US, "EN", 0);
    Playback result = host.frames(0x2A).replay(folder);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.frames().get(0).text()).contains("left out");
  }

  @Test
  void aCaptureThatEndsInsideAFrameDoesNotPass() throws IOException {
    assertThat(idle().frames(0x2A).set(5 * US, "EN", 1).bits(5, 4, 600).replay(folder).verdict())
        .isEqualTo(Verdict.INCOMPLETE);
  }

  @Test
  void aGlitchThatSplitsAFrameIsAViolation() throws IOException {
    Host host =
        idle()
            .set(US, "EN", 1)
            .bits(2, 4, 600)
            .set(US, "EN", 0)
            .set(50, "EN", 1)
            .bits(10, 4, 600)
            .set(US, "EN", 0);
    assertThat(rules(host.replay(folder).violations())).containsExactly("AC-TCR");
  }

  @Test
  void xAndZCountOnlyOnceAPinHasBeenDrivenOrIsRead() throws IOException {
    Host host =
        new Host("SM8134A", "EN=x", "SCK=z", "SDA=x").set(5, "EN", 0).set(5, "SCK", 0).frames(0x2A);
    assertThat(host.set(US, "SDA", "x").replay(folder).verdict()).isEqualTo(Verdict.PASS);
    host.set(5 * US, "EN", 1).pulses("SCK", 2, 2 * US, 2 * US).set(US, "EN", 0);
    assertThat(host.replay(folder).verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(rules(host.set(US, "EN", "z").replay(folder).violations()))
        .containsExactly("HOST-FLOATING");
  }

  @Test
  void resetbIsHighUnlessItIsGivenOrCaptured() throws IOException {
    Host host =
        new Host("SM8133B", "EN=0", "SCK=0", "SDA=0", "nrst=1")
            .frames(0x2F, 0x59)
            .set(US, "nrst", 0);
    assertThat(host.replay(folder).settled()).containsEntry("I(DIN6)", 0.03);
    assertThat(host.replay(folder, "RESETB goes low").frames().get(0).text()).contains("ignored");
    assertThat(host.replay(folder, List.of("resetb=NRST")).settled()).containsEntry("I(DIN6)", 0.0);
  }

  @Test
  void framesWithoutPowerDoNotPass() throws IOException {
    Host host =
        new Host("SM8134A", "EN=0", "SCK=0", "SDA=0", "VIN=0")
            .frames(0x2A)
            .set(US, "VIN", 1)
            .rest(2 * MS);
    assertThat(host.frames(0x2A).replay(folder).verdict()).isEqualTo(Verdict.INCOMPLETE);
  }

  @Test
  void aFloodOfOneViolationIsCountedAndHidesNoOther() throws IOException {
    Host host = idle();
    for (int i = 0; i < 1200; i++) {
      host.frames(0x90);
    }
    Playback result = host.frame(0x2A, 100).replay(folder);
    assertThat(rules(result.violations())).containsExactly("HOST-TEST-MODES", "AC-TDS");
    assertThat(result.omitted().violations()).isEqualTo(200);
    assertThat(result.picture().whole()).isFalse();
  }

  @Test
  void channelsAreNeverGuessed() {
    assertThatThrownBy(() -> new Host("SM8134A", "EN=0", "CLK=0", "SDA=0").replay(folder))
        .hasMessageEndingWith("give --map SCK=CHANNEL. The file's channels: EN, CLK, SDA");
    assertThatThrownBy(() -> idle().replay(folder, List.of("SCK=SDA")))
        .hasMessageContaining("SCK and SDA are both on SDA");
    assertThatThrownBy(() -> idle().replay(folder, List.of("SCK=D9")))
        .hasMessageContaining("no channel \"D9\"");
  }

  @Test
  void namesakesInSeveralScopesHaveToAgree() throws IOException {
    Host host = new Host("SM8134A", "EN=0", "SCK=0", "SDA=0", "uart.en=0").frames(0x2A);
    assertThatThrownBy(() -> host.replay(folder)).hasMessageContaining("EN and uart.en differ");
    assertThat(host.replay(folder, List.of("EN=EN")).verdict()).isEqualTo(Verdict.PASS);
  }
}
