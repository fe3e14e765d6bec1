package dev.sheetproof.adapters.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.Device;
import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Level;
import dev.sheetproof.core.bench.Load;
import dev.sheetproof.core.bench.Program;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.input.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drives the SM8134A's pins by hand, so that these tests share nothing with the steps' encoder. */
class ModelAdapterTest {
  private final List<Instruction> program = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "'', 0.020",
    "corner=min, 0.019",
    "CORNER=Max, 0.021",
    "iled1=20.5mA, 0.0205",
    "ILED1=0.0205, 0.0205",
    "'ILED1=19.5 mA,corner=min', 0.0195"
  })
  void optionsChooseThePart(String options, double amps) {
    powerUp();
    send("00101010", "01011000");
    assertThat(read(options, "DIN1").value()).isCloseTo(amps, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ILDE1=1mA | did you mean ILED1?",
        "corner=mx | did you mean max?",
        "ILED1 | not KEY=VALUE",
        "ILED1=3V | is a voltage, but a current",
        "ILED1=20,5mA | decimal point",
        "TSS=-1ms | negative",
        "ILED1=1mA,iled1=2mA | given twice",
        "TSS=1e30 | past the limit",
        "fault=lsb-frist | did you mean lsb-first?",
        "variant=x | unknown SM8134A variant",
        "seed=x | not a whole number",
        "seed=1,corner=min | keep one",
        "noise=80% | not between zero and 50 %"
      })
  void badOptionsAreNamed(String options, String message) {
    assertThatThrownBy(() -> Device.named("model:" + options).model("SM8134A"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSeedGivesTheSameLegalPartEachTime() {
    powerUp();
    send("00101010", "01011000");
    assertThat(read("seed=7", "DIN1")).isEqualTo(read("seed=7", "DIN1"));
    assertThat(IntStream.range(0, 50).mapToObj(seed -> read("seed=" + seed, "DIN1").value()))
        .doesNotHaveDuplicates()
        .allMatch(amps -> amps >= 0.019 && amps <= 0.021)
        .anyMatch(amps -> amps < 0.0193)
        .anyMatch(amps -> amps > 0.0207);
  }

  @Test
  void noiseMovesAReadingByLessThanItsDeclaredUncertainty() {
    powerUp();
    send("00101010", "01011000");
    Reading reading = read("noise=1%", "DIN1");
    assertThat(reading.uncertainty()).isCloseTo(0.2e-3, within(1e-7));
    assertThat(reading.value())
        .isNotEqualTo(read("", "DIN1").value())
        .isCloseTo(0.02, within(0.1001e-3));
  }

  @Test
  void aVendorTestModeLeavesTheOutputsUnspecifiedUntilAReset() {
    powerUp();
    send("00110000");
    assertThat(read("", "DIN1").specified()).isFalse();
    send("11100101");
    assertThat(read("", "DIN1")).isEqualTo(Reading.exact(0));
  }

  @Test
  void aDipBetweenTheLockoutsLimitsLeavesTheOutputsUnspecified() {
    powerUp();
    send("00101010", "01011000");
    program.addAll(List.of(new Instruction.Supply("VIN", 2.0), new Instruction.Supply("VIN", 3.6)));
    assertThat(read("", "DIN1").specified()).isFalse();
  }

  @Test
  void aLoadPastTheRecommendedRangeIsUnspecified() {
    powerUp();
    send("00101111", "01011000");
    assertThat(read("", "DIN1").specified()).isTrue();
    send("01001111", "01011010");
    assertThat(read("", "DIN1").specified()).isFalse();
  }

  @Test
  void aFrameFasterThanTheDatasheetAllowsIsUnspecified() {
    powerUp();
    frame("00101010", 900);
    assertThat(read("", "DIN1").specified()).isFalse();
  }

  private void powerUp() {
    for (int i = 1; i <= 5; i++) {
      program.add(new Instruction.Connect("DIN" + i, new Load.Led(0, 3.0, 0)));
    }
    program.addAll(List.of(new Instruction.Supply("VIN", 3.6), new Instruction.Wait(2_000_000)));
  }

  private void send(String... frames) {
    Stream.of(frames).forEach(bits -> frame(bits, 2000));
  }

  private void frame(String bits, long halfCycle) {
    drive("EN", true, 2000);
    for (char bit : bits.toCharArray()) {
      drive("SDA", bit == '1', halfCycle);
      drive("SCK", true, halfCycle);
      drive("SCK", false, 0);
    }
    program.add(new Instruction.Wait(2000));
    drive("EN", false, 2000);
  }

  private void drive(String pin, boolean high, long thenWait) {
    program.addAll(
        List.of(new Instruction.Drive(pin, Level.of(high)), new Instruction.Wait(thenWait)));
  }

  private Reading read(String options, String pin) {
    List<Instruction> all = new ArrayList<>(program);
    all.addAll(
        List.of(
            new Instruction.Wait(4_000_000), new Instruction.Sample(Signal.current(pin), true)));
    try (Bench bench = Device.named("model:" + options).model("SM8134A")) {
      return bench.run(new Program(all, List.of())).events().get(all.size() - 1).reading();
    }
  }
}
