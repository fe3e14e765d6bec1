package dev.sheetproof.steps.glue;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Level;
import dev.sheetproof.core.catalogue.Pin;
import dev.sheetproof.core.quantity.Nanos;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.List;

/** Logic pins, one edge at a time. */
public final class LogicSteps {
  private static final Instruction GUARD = new Instruction.Wait(5 * Nanos.MICROSECOND);

  private final Script script;

  public LogicSteps(Script script) {
    this.script = script;
  }

  @When("{pins} go(es) {level}")
  @Example("EN goes low")
  public void drive(List<Pin> pins, Level level) {
    pins.forEach(pin -> script.draft().act(GUARD, edge(pin, level)));
  }

  @When("{pin} goes {level} for {span}")
  @Example(
      value = "EN goes low for at most 0.5 ms",
      note = "And then back. A bench rounds the time up, or down after \"at most\".")
  public void pulse(Pin pin, Level level, Instruction.Wait span) {
    script.draft().act(GUARD, edge(pin, level), span, edge(pin, Level.of(level == Level.LOW)));
  }

  @When("{pin} goes {level} during the next check")
  @Example(
      value = "SBN goes low during the next check",
      note = "And back in the same program, for a state that must not last.")
  public void driveBriefly(Pin pin, Level level) {
    script.draft().act(GUARD, edge(pin, level));
    script.draft().afterChecks(List.of(edge(pin, Level.of(level == Level.LOW))));
  }

  @When("{pins} is/are released")
  @Example(value = "EN is released", note = "The bench stops driving it.")
  public void release(List<Pin> pins) {
    drive(pins, Level.RELEASED);
  }

  @Given("logic {level} on {pins} is {voltage}")
  @Example(
      value = "logic high on EN, SCK and SDA is 1.8 V",
      note = "Otherwise high is the supply, and low is 0 V.")
  public void voltage(Level level, List<Pin> pins, Double volts) {
    for (Pin pin : pins) {
      script
          .draft()
          .act(new Instruction.LogicVoltage(pin.require(Pin.Role.LOGIC).name(), level, volts));
    }
  }

  private static Instruction edge(Pin pin, Level level) {
    return new Instruction.Drive(pin.require(Pin.Role.LOGIC).name(), level);
  }
}
