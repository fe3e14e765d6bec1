package dev.sheetproof.steps.glue;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.Pin;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.verdict.Basis;
import dev.sheetproof.steps.procedure.Draft;
import dev.sheetproof.steps.procedure.Expectation;
import dev.sheetproof.steps.run.Host;
import io.cucumber.java.After;
import io.cucumber.java.Before;
import io.cucumber.java.BeforeStep;
import io.cucumber.java.Scenario;
import io.cucumber.java.Status;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The scenario that Cucumber is reading. A class of steps takes it in its constructor. */
@API(status = API.Status.STABLE)
public final class Script {
  private final Host host = Host.current();
  private @Nullable Draft draft;

  /** For Cucumber. */
  @API(status = API.Status.INTERNAL)
  public Script() {}

  @Before
  @API(status = API.Status.INTERNAL)
  public void begin(Scenario scenario) {
    draft = host.begin(scenario.getUri(), scenario.getLine());
  }

  /** Starts a scenario that Cucumber does not run. */
  void begin(Draft blank) {
    draft = blank;
  }

  @BeforeStep
  @API(status = API.Status.INTERNAL)
  public void nextStep() {
    draft().nextStep();
  }

  @After
  @API(status = API.Status.INTERNAL)
  public void end(Scenario scenario) {
    if (scenario.getStatus() == Status.UNDEFINED) {
      String text = draft().step().text();
      String own = catalogue().steps();
      List<String> examples = Phrase.all(own).stream().map(Phrase::example).toList();
      if (own != null && examples.size() == Phrase.all(null).size()) {
        throw new BadInputException(
            "undefined step \""
                + text
                + "\"; chip.yaml names the package "
                + own
                + ", which has no steps");
      }
      throw new BadInputException(
          "undefined step \"%s\"; the nearest is like \"%s\", and `sheetproof steps` lists them all"
              .formatted(text, Names.nearest(text, examples).orElseThrow()));
    }
    if (scenario.getStatus() == Status.PASSED) {
      host.accept(draft().catalogue(), draft().finish());
    }
  }

  Draft draft() {
    return requireNonNull(draft);
  }

  Catalogue catalogue() {
    return draft().catalogue();
  }

  /** Queues edges, waits and other instructions for the part, which must have power by now. */
  public void transmit(List<Instruction> traffic) {
    Set<String> driven = new HashSet<>();
    for (Instruction instruction : traffic) {
      if (instruction instanceof Instruction.Drive drive && driven.add(drive.pin())) {
        requireLogic(drive.pin());
      }
    }
    String supply = catalogue().pins().first(Pin.Role.SUPPLY).name();
    if (!draft().supplies(supply)) {
      throw new BadInputException(
          "the part has no power; put a step such as \"Given "
              + supply
              + " is 3.6 V\" before this");
    }
    draft().act(traffic);
  }

  private void requireLogic(String pin) {
    if (!catalogue().pins().named(pin).require(Pin.Role.LOGIC).name().equals(pin)) {
      throw new BadInputException("write the pin " + pin + " as chip.yaml does");
    }
  }

  /**
   * Expects a pin to be on, or off. Whether a pump switches depends on the supply, like a figure.
   */
  Expectation state(Pin pin, boolean on) {
    Basis basis = draft().source().basis();
    return pin.role() == Pin.Role.SWITCHING
        ? Expectation.of(basis, pin.limit(on)).asOurs()
        : Expectation.behaviour(basis, pin.limit(on));
  }

  long settling() {
    return Nanos.of(catalogue().conventions().settling());
  }
}
