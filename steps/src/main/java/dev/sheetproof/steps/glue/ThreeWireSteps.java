package dev.sheetproof.steps.glue;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.catalogue.Pin;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.steps.protocol.Bits;
import dev.sheetproof.steps.protocol.ThreeWireEncoder;
import io.cucumber.java.en.When;
import java.util.List;

/** Frames on the 3-wire port. */
public final class ThreeWireSteps {
  private final Script script;

  public ThreeWireSteps(Script script) {
    this.script = script;
  }

  @When("I send {bytes}")
  @Example(value = "I send 2AH, 58H", note = "One frame a byte, at 100 kHz.")
  public void send(List<Bits> frames) {
    frames.forEach(bits -> act(encoder().frame(bits)));
  }

  @When("I send {bytes} with {timings}")
  @Example(
      value = "I send 2AH, 58H with tDS = 600 ns and tDH = 600 ns",
      note = "Any of tSCK, tWH, tWL, tCS, tCH, tCR, tDS and tDH. The others stay relaxed.")
  public void send(List<Bits> frames, String timings) {
    ThreeWireEncoder encoder = new ThreeWireEncoder(script.catalogue().threeWire(), timings);
    frames.forEach(bits -> act(encoder.frame(bits)));
  }

  @When("I send only the first {int} bit(s) of {bytes}")
  @Example("I send only the first 7 bits of 50H")
  public void sendShort(int count, List<Bits> frames) {
    frames.forEach(bits -> act(encoder().frame(bits.first(count))));
  }

  @When("I send the bits {bits}")
  @Example(value = "I send the bits 0101 1000 11", note = "One frame of any length.")
  public void sendBits(Bits bits) {
    act(encoder().frame(bits));
  }

  @When("I send the bits {bits} and leave EN high")
  @Example("I send the bits 0101 1000 and leave EN high")
  public void sendOpen(Bits bits) {
    act(encoder().openFrame(bits));
  }

  @When("I clock the bits {bits} without raising EN")
  @Example("I clock the bits 0101 0000 without raising EN")
  public void clock(Bits bits) {
    act(encoder().clocks(bits));
  }

  private ThreeWireEncoder encoder() {
    return new ThreeWireEncoder(script.catalogue().threeWire());
  }

  private void act(List<Instruction> edges) {
    String supply = script.catalogue().pins().first(Pin.Role.SUPPLY).name();
    if (!script.draft().supplies(supply)) {
      throw new BadInputException(
          "the part has no power; put a step such as \"Given "
              + supply
              + " is 3.6 V\" before this");
    }
    script.draft().act(edges);
  }
}
