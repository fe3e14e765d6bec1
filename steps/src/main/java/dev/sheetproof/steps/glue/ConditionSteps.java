package dev.sheetproof.steps.glue;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.catalogue.Pin;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;

/** Supplies, temperature and time. */
public final class ConditionSteps {
  private final Script script;

  public ConditionSteps(Script script) {
    this.script = script;
  }

  @Given("{pin} is {voltage}")
  @Example(value = "VIN is 3.6 V", note = "Sets a supply, and waits for the part to settle.")
  public void supply(Pin pin, Double volts) {
    supplyAndWait(pin, volts, Instruction.Wait.loose(script.settling()));
  }

  @When("{pin} is {voltage} for just {time}")
  @Example(value = "VIN is 3.6 V for just 1.0 ms", note = "The next step follows after this time.")
  public void supplyBriefly(Pin pin, Double volts, Long nanos) {
    supplyAndWait(pin, volts, new Instruction.Wait(nanos));
  }

  @Given("the temperature is {temperature}")
  @Example("the temperature is 85 °C")
  public void temperature(Double celsius) {
    script
        .draft()
        .act(new Instruction.Temperature(celsius), Instruction.Wait.loose(script.settling()));
  }

  @When("I wait {span}")
  @Example("I wait 3 s")
  public void pause(Instruction.Wait span) {
    script.draft().act(span);
  }

  private void supplyAndWait(Pin pin, Double volts, Instruction.Wait wait) {
    script.draft().act(new Instruction.Supply(pin.require(Pin.Role.SUPPLY).name(), volts), wait);
  }
}
