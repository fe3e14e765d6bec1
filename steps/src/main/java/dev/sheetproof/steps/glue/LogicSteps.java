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
    for (Pin pin : pins) {
      script.draft().act(GUARD, new Instruction.Drive(pin.require(Pin.Role.LOGIC).name(), level));
    }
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
}
