package dev.sheetproof.steps;

import static dev.sheetproof.steps.Fixtures.POWERED;
import static dev.sheetproof.steps.Fixtures.model;
import static dev.sheetproof.steps.Fixtures.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Recording;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.verdict.Decision;
import dev.sheetproof.core.verdict.Status;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrialTest {
  private static final String LIT = POWERED + "When I send 2AH, 58H\n";
  private static final String IN_LIMITS =
      LIT + "Then the current into DIN1 is between 19 mA and 21 mA";

  @Test
  void aMissedLimitFailsAndCarriesTheReference() {
    ScenarioResult result = run(IN_LIMITS, model("ILED1=21.5mA"));
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.reason())
        .isEqualTo("I(DIN1): measured 21.5 mA, limit 19 mA to 21 mA (guaranteed), reference 20 mA");
  }

  @Test
  void aMissedTargetOnlyDiffers() {
    assertThat(run(LIT + "Then the current into DIN1 is about 20 mA", model("ILED1=23mA")).status())
        .isEqualTo(Status.DIFFERS);
  }

  @Test
  void anOutputThatNoStepNamesIsComparedWithTheReference() {
    ScenarioResult result =
        run(POWERED + "When I send 45H, 52H\nThen DIN1 is off", model("ILED5=100mA"));
    assertThat(result.status()).isEqualTo(Status.DIFFERS);
    assertThat(result.findings())
        .extracting(Measurement::signal, Measurement::purpose)
        .containsExactly(tuple("I(DIN5)", Measurement.Purpose.SIDE_EFFECT));
  }

  @Test
  void agreeingWithTheReferenceElsewhereIsNoPass() {
    assertThat(run(LIT + "Then the voltage at VOUT is recorded", model("")).status())
        .isEqualTo(Status.RECORDED);
  }

  @Test
  void aLimitWhereTheDatasheetIsSilentNeitherFailsNorLetsTheScenarioPass() {
    String steps = LIT + "Then DIN1 is on\nWhen I send 7FH\nThen ";
    assertThat(run(steps + "DIN1 is off", model("")).status()).isEqualTo(Status.NOT_TESTED);
    assertThat(run(steps + "the current into DIN1 is recorded", model("")).status())
        .isEqualTo(Status.PASSED);
  }

  @Test
  void aMissedTestConditionLeavesTheLimitUnjudged() {
    String steps =
        LIT + "Given the pump is in ×1 mode\nThen the current into DIN1 is at most 21 mA";
    ScenarioResult result = run(steps, model("VDIN1=0.9V,ILED1=22mA"));
    assertThat(result.status()).isEqualTo(Status.NOT_TESTED);
    assertThat(result.reason()).contains("measured ×1.5, limit ×1 (test condition)");
    assertThat(result.measurements()).hasSize(1);
  }

  @Test
  void somethingThatNeverHappensFails() {
    ScenarioResult result = run(LIT + "Then DIN1 turns on within 3 ms", model("ILED1=0"));
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.reason()).contains("no value", "did not turn on");
  }

  @Test
  void anOutputThatWasOnAlreadyDoesNotTurnOn() {
    ScenarioResult result =
        run(LIT + "And I wait 5 ms\nAnd I send 58H\nThen DIN1 turns on within 3 ms", model(""));
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.reason()).contains("on already", "the reference misses this limit too");
  }

  @Test
  void twoDeadReadingsAreNotTheSameSetting() {
    String steps =
        LIT
            + "Then the current into DIN1 is noted as \"a\"\nWhen I send 2AH\nThen the current into DIN1 is the same as \"a\"";
    assertThat(run(steps, model("ILED1=0")).status()).isEqualTo(Status.FAILED);
    assertThat(run(steps.replace("the same as", "below"), model("ILED1=0")).status())
        .isEqualTo(Status.FAILED);
  }

  @Test
  void aFlashBetweenSettledReadingsIsSeen() {
    String steps = LIT + "And I wait 2 ms\nAnd I send 50H\nThen DIN1 ";
    assertThat(run(steps + "is off", model("")).status()).isEqualTo(Status.PASSED);
    assertThat(run(steps + "stays off", model("")).status()).isEqualTo(Status.FAILED);
  }

  /** The mode reset falls 1.4 s after the ON frame, here on each of the three samples in turn. */
  @ParameterizedTest
  @ValueSource(strings = {"1395.1 ms", "1394.8 ms", "1394.5 ms"})
  void aModeResetDuringAReadingDoesNotFailAGoodPart(String wait) {
    String steps =
        "Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN5\nAnd VIN is 3.6 V\nWhen I send 2AH, 58H\nAnd I wait "
            + wait
            + "\nThen DIN1 is on";
    List<Double> samples = new ArrayList<>();
    Bench spy =
        new AlteredBench(
            model("THOLD=200us"),
            event -> {
              if (event.applied().equals(new Instruction.Sample(Signal.current("DIN1"), true))) {
                samples.add(event.reading().value());
              }
              return event;
            });
    assertThat(run(steps, spy).status()).isEqualTo(Status.PASSED);
    assertThat(samples).containsOnlyOnce(0.0);
  }

  @Test
  void aReadingWithinItsUncertaintyOfALimitIsUndecidedUnlessTheRuleIsSimple() {
    Bench noisy = AlteredBench.readings(model("ILED1=20.9mA"), r -> Reading.of(r.value(), 0.15e-3));
    assertThat(run(IN_LIMITS, noisy).status()).isEqualTo(Status.UNDECIDED);
    assertThat(run(IN_LIMITS, noisy, Decision.SIMPLE).status()).isEqualTo(Status.PASSED);
  }

  @ParameterizedTest
  @CsvSource({"500uA, NOT_TESTED", "0.5uA, PASSED"})
  void aReversedMeterCannotPassACurrentThatIsOverItsLimit(String standby, Status status) {
    Bench reversed = AlteredBench.readings(model("ISTB=" + standby), r -> r.times(-1));
    String steps = Fixtures.POWERED + "When I send 00H\nThen the current into VIN is at most 1 µA";
    assertThat(run(steps, reversed).status()).isEqualTo(status);
  }

  @Test
  void aReadingThatIsNoNumberIsTheBenchsError() {
    AlteredBench broken = AlteredBench.readings(model(""), r -> Reading.exact(Double.NaN));
    assertThat(run(IN_LIMITS, broken).status()).isEqualTo(Status.ERROR);
    assertThat(broken.powered).isFalse();
  }

  @Test
  void aMissingMeterIsNamed() {
    ScenarioResult result = run(IN_LIMITS, AlteredBench.readings(model(""), r -> null));
    assertThat(result.status()).isEqualTo(Status.NOT_TESTED);
    assertThat(result.reason()).isEqualTo("the bench cannot measure I(DIN1)");
  }

  @ParameterizedTest
  @CsvSource({"1.04, PASSED", "1.06, NOT_TESTED", "0.99, NOT_TESTED"})
  void aBenchMayStretchATimeByFivePercentAndNeverShortenIt(double factor, Status status) {
    Bench sloppy =
        new AlteredBench(
            model(""),
            event ->
                event.applied() instanceof Instruction.Wait wait
                    ? new Recording.Event(
                        event.time(),
                        new Instruction.Wait(Math.round(wait.nanos() * factor), wait.fit()),
                        null)
                    : event);
    assertThat(run(IN_LIMITS, sloppy).status()).isEqualTo(status);
  }
}
