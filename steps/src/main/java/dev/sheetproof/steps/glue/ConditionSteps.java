package dev.sheetproof.steps.glue;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Load;
import dev.sheetproof.core.catalogue.Pin;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.steps.procedure.Sweep;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.List;

/** Supplies, loads, temperature and time. */
public final class ConditionSteps {
  private final Script script;

  public ConditionSteps(Script script) {
    this.script = script;
  }

  @Given("{pin} is {voltage}")
  @Example(value = "VIN is 3.6 V", note = "Sets a supply, and waits for the part to settle.")
  public void supply(Pin pin, Double volts) {
    supplyAndWait(pin, volts, script.settling());
  }

  @When("{pin} is {voltage} for just {time}")
  @Example(value = "VIN is 3.6 V for just 1.0 ms", note = "The next step follows after this time.")
  public void supplyAndWait(Pin pin, Double volts, Long nanos) {
    String name = pin.require(Pin.Role.SUPPLY).name();
    script.draft().act(new Instruction.Supply(name, volts), new Instruction.Wait(nanos));
  }

  @When("{pin} sweeps from {voltage} to {voltage} in steps of {voltage}")
  @Example("VIN sweeps from 4.2 V to 3.0 V in steps of 10 mV")
  public void sweepSupply(Pin pin, Double from, Double to, Double step) {
    String name = pin.require(Pin.Role.SUPPLY).name();
    script
        .draft()
        .sweep(Sweep.of(name, Unit.VOLT, from, to, step, v -> new Instruction.Supply(name, v)));
  }

  @Given("the temperature is {temperature}")
  @Example("the temperature is 85 °C")
  public void temperature(Double celsius) {
    script
        .draft()
        .act(new Instruction.Temperature(celsius), new Instruction.Wait(script.settling()));
  }

  @When("the temperature sweeps from {temperature} to {temperature} in steps of {temperature}")
  @Example("the temperature sweeps from 25 °C to 85 °C in steps of 5 °C")
  public void sweepTemperature(Double from, Double to, Double step) {
    script
        .draft()
        .sweep(Sweep.of("Ta", Unit.CELSIUS, from, to, step, Instruction.Temperature::new));
  }

  @Given("LED(s) of at most {voltage} on {pins}")
  @Example(
      value = "LEDs of at most 3.2 V on DIN1 to DIN4",
      note = "A model fits the highest voltage.")
  public void leds(Double max, List<Pin> pins) {
    ledsBehindResistors(0.0, max, 0.0, pins);
  }

  @Given("LED(s) of {voltage} to {voltage} on {pins}")
  @Example("LEDs of 3.7 V to 3.9 V on DIN1 to DIN4")
  public void leds(Double min, Double max, List<Pin> pins) {
    ledsBehindResistors(min, max, 0.0, pins);
  }

  @Given("LED(s) of {voltage} to {voltage} behind {resistance} on {pins}")
  @Example("LED of 2.8 V to 3.0 V behind 33 Ω on DIN1")
  public void ledsBehindResistors(Double min, Double max, Double ohms, List<Pin> pins) {
    if (min > max) {
      throw new BadInputException("the minimum voltage is above the maximum; swap them");
    }
    connect(pins, new Load.Led(min, max, ohms), Pin.Role.SINK);
  }

  @Given("{pins} is/are tied to {pin}")
  @Example("DIN4 and DIN5 are tied to GND")
  public void tie(List<Pin> pins, Pin to) {
    connect(pins, new Load.Tie(to.require(Pin.Role.GROUND, Pin.Role.SUPPLY).name()), Pin.Role.SINK);
  }

  @Given("a load of {current} on {pins}")
  @Example("a load of 100 mA on VOUT")
  public void load(Double amps, List<Pin> pins) {
    connect(pins, new Load.Current(amps), Pin.Role.PUMP);
  }

  @When("I wait {time}")
  @Example("I wait 3 s")
  public void pause(Long nanos) {
    script.draft().act(new Instruction.Wait(nanos));
  }

  private void connect(List<Pin> pins, Load load, Pin.Role... roles) {
    script
        .draft()
        .act(
            pins.stream()
                .map(pin -> new Instruction.Connect(pin.require(roles).name(), load))
                .toList());
  }
}
