package dev.sheetproof.steps.glue;

import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.catalogue.Pin;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.verdict.Limit;
import dev.sheetproof.steps.gauges.SweepGauges;
import dev.sheetproof.steps.gauges.TimeGauges;
import dev.sheetproof.steps.procedure.Draft;
import dev.sheetproof.steps.procedure.Expectation;
import dev.sheetproof.steps.procedure.Sweep;
import io.cucumber.java.en.Then;
import java.util.List;

/** Checks of what a signal does over time, or over a sweep. */
public final class CourseSteps {
  private static final long LONGEST_WINDOW = Nanos.of(600);

  private final Script script;

  public CourseSteps(Script script) {
    this.script = script;
  }

  @Then("{pins} turn(s) {state} within {time}")
  @Example(
      value = "DIN1 to DIN4 turn on within 3.0 ms",
      note = "From the last edge or change before it.")
  public void turnsWithin(List<Pin> pins, Boolean on, Long nanos) {
    Draft draft = script.draft();
    Expectation inTime = Expectation.of(draft.source().basis(), Limit.atMost(Nanos.seconds(nanos)));
    pins.forEach(pin -> draft.check(TimeGauges.delay(pin, on, window(nanos)), inTime));
  }

  @Then("the time until {pins} turn(s) {state} is {expected}")
  @Example("the time until DIN5 turns on is at most 3.0 ms, typically 1.0 ms")
  public void delay(List<Pin> pins, Boolean on, Expected expected) {
    long window = window(Nanos.of(expected.longestTime()));
    expected.of(pins.stream().map(pin -> TimeGauges.delay(pin, on, window)));
  }

  @Then("{pins} stay(s) off")
  @Example(value = "DIN5 stays off", note = "At every moment since the last check.")
  public void staysOff(List<Pin> pins) {
    Draft draft = script.draft();
    for (Pin pin : pins) {
      draft.check(
          TimeGauges.peak(pin.activity()),
          Expectation.of(draft.source().basis(), pin.limit(false)));
    }
  }

  @Then("over {time}, the longest pause of {pins} is {expected}")
  @Example(
      value = "over 4 s, the longest pause of DIN1 is at most 200 µs",
      note = "A pause is a time for which the pin is off.")
  public void longestPause(Long over, List<Pin> pins, Expected expected) {
    expected.of(pins.stream().map(pin -> TimeGauges.longestPause(pin, script.settling(), over)));
  }

  @Then("over {time}, the shortest pause of {pins} is {expected}")
  @Example("over 4 s, the shortest pause of C1M is at least 80 µs")
  public void shortestPause(Long over, List<Pin> pins, Expected expected) {
    expected.of(pins.stream().map(pin -> TimeGauges.shortestPause(pin, script.settling(), over)));
  }

  @Then("over {time}, the time between pauses of {pins} is {expected}")
  @Example("over 4 s, the time between pauses of C1M is between 1 s and 2 s")
  public void pausePeriod(Long over, List<Pin> pins, Expected expected) {
    expected.of(pins.stream().map(pin -> TimeGauges.pausePeriod(pin, script.settling(), over)));
  }

  @Then("the level at which {pins} turn(s) {state} is {expected}")
  @Example(
      value = "the level at which C1M turns on is recorded",
      note = "The level of the sweep before it.")
  public void sweptLevel(List<Pin> pins, Boolean on, Expected expected) {
    expected.of(pins.stream().map(pin -> SweepGauges.level(script.draft().sweep(), pin, on)));
  }

  @Then("the voltage at {pins} as {pin} turns {state} is {expected}")
  @Example(
      value = "the voltage at DIN1 as C1M turns on is between 80 mV and 240 mV",
      note = "During the sweep before it.")
  public void voltageAtTurn(List<Pin> pins, Pin trigger, Boolean on, Expected expected) {
    Sweep sweep = script.draft().sweep();
    expected.of(
        pins.stream()
            .map(pin -> SweepGauges.valueAtTurn(sweep, Signal.voltage(pin.name()), trigger, on)));
  }

  /** Twice the limit, so that a late part still shows how late it is. */
  private long window(long limit) {
    return Math.max(script.settling(), 2 * Math.min(limit, LONGEST_WINDOW));
  }
}
