package dev.sheetproof.adapters.model;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.BenchException;
import dev.sheetproof.core.bench.Identity;
import dev.sheetproof.core.bench.Program;
import dev.sheetproof.core.bench.Recording;
import dev.sheetproof.models.ChipModel;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.sim.Simulation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A bench with ideal instruments and a modelled part. */
final class ModelBench implements Bench {
  private final ChipModel model;
  private final ModelOptions options;
  private final List<String> pins;
  private Part part;
  private @Nullable Simulation simulation;

  /** With {@code pins}, a model that listens to any other is an error, and no dead part. */
  ModelBench(ChipModel model, ModelOptions options, List<String> pins) {
    this.pins = pins;
    this.model = model;
    this.options = options;
    this.part = options.part();
  }

  @Override
  public Identity connect() {
    return new Identity("Simulated " + model.chip() + ", " + options.describe(), true);
  }

  @Override
  public Optional<String> insert(int sample) {
    if (!options.varies()) {
      return Optional.empty();
    }
    ModelOptions drawn = options.sample(sample);
    part = drawn.part();
    return Optional.of(drawn.describe());
  }

  @Override
  public Recording run(Program program) {
    if (simulation == null) {
      simulation = new Simulation(model, part);
    }
    Recording recording = simulation.run(program);
    if (!pins.isEmpty()) {
      requireListed(simulation.pins());
    }
    return recording;
  }

  private void requireListed(Set<String> used) {
    for (String pin : used) {
      if (!pins.contains(pin)) {
        throw new BenchException(
            "the model of "
                + model.chip()
                + " uses the pin "
                + pin
                + ", which its chip.yaml does not list");
      }
    }
  }

  @Override
  public void powerDown() {
    simulation = null;
  }

  @Override
  public void close() {
    powerDown();
  }
}
