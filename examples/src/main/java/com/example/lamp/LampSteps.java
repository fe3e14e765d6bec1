package com.example.lamp;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Level;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.steps.glue.Example;
import dev.sheetproof.steps.glue.Script;
import io.cucumber.java.en.When;
import java.util.List;

/** The steps that only this chip has. Its chip.yaml names this package under {@code steps}. */
public final class LampSteps {
  private final Script script;

  public LampSteps(Script script) {
    this.script = script;
  }

  @When("I tap EN")
  @Example(value = "I tap EN", note = "A low of 100 µs.")
  public void tap() {
    Instruction pause = new Instruction.Wait(100 * Nanos.MICROSECOND);
    script.transmit(
        List.of(
            pause,
            new Instruction.Drive("EN", Level.LOW),
            pause,
            new Instruction.Drive("EN", Level.HIGH)));
  }
}
