package dev.sheetproof.steps.glue;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.steps.procedure.Draft;
import dev.sheetproof.steps.run.Host;
import io.cucumber.java.After;
import io.cucumber.java.Before;
import io.cucumber.java.BeforeStep;
import io.cucumber.java.Scenario;
import io.cucumber.java.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scenario that Cucumber is reading. Step definitions add to its draft. */
public final class Script {
  private final Host host = Host.current();
  private @Nullable Draft draft;

  @Before
  public void begin(Scenario scenario) {
    draft = host.begin(scenario.getUri(), scenario.getLine());
  }

  @BeforeStep
  public void nextStep() {
    draft().nextStep();
  }

  @After
  public void end(Scenario scenario) {
    if (scenario.getStatus() == Status.UNDEFINED) {
      String text = draft().step().text();
      List<String> examples = Phrase.all().stream().map(Phrase::example).toList();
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

  long settling() {
    return Nanos.of(catalogue().conventions().settling());
  }
}
