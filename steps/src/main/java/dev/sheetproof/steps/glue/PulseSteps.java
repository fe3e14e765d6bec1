package dev.sheetproof.steps.glue;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.steps.protocol.PulseEncoder;
import io.cucumber.java.en.When;
import java.util.Collections;
import java.util.List;

/** Counted pulses on a 1-wire port. */
public final class PulseSteps {
  private final Script script;

  public PulseSteps(Script script) {
    this.script = script;
  }

  @When("I send {int} pulse(s)")
  @Example("I send 3 pulses")
  public void pulses(int count) {
    pulses(count, "");
  }

  @When("I send {int} pulse(s) with {timings}")
  @Example(
      value = "I send 3 pulses with TENL ≤ 500 µs",
      note =
          "The symbols are those of control.pulse in chip.yaml. A bench rounds = up, and ≤ down.")
  public void pulses(int count, String timings) {
    script.transmit(new PulseEncoder(script.catalogue().control(), timings).pulses(count));
  }

  @When("I send command(s) {numbers}")
  @Example(
      value = "I send commands 5, 3",
      note = "That many pulses, and the pause that ends a command.")
  public void commands(List<Integer> commands) {
    commands(commands, "");
  }

  @When("I send command {int} {int} time(s)")
  @Example("I send command 2 15 times")
  public void repeat(int command, int times) {
    if (times < 0 || times > 100) {
      throw new BadInputException("a step repeats a command 0 to 100 times");
    }
    commands(Collections.nCopies(times, command), "");
  }

  @When("I send command(s) {numbers} with {timings}")
  @Example("I send commands 5, 3 with TSLO = 50 ns and TSHI = 50 ns")
  public void commands(List<Integer> commands, String timings) {
    script.transmit(new PulseEncoder(script.catalogue().control(), timings).commands(commands));
  }
}
