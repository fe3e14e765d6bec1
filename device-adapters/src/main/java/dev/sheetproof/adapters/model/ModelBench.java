package dev.sheetproof.adapters.model;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.Identity;
import dev.sheetproof.core.bench.Program;
import dev.sheetproof.core.bench.Recording;
import dev.sheetproof.models.ChipModel;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.sim.Simulation;
import org.jspecify.annotations.Nullable;

/** A bench with ideal instruments and a modelled part. */
final class ModelBench implements Bench {
  private final ChipModel model;
  private final Part part;
  private final String description;
  private @Nullable Simulation simulation;

  ModelBench(ChipModel model, Part part, String description) {
    this.model = model;
    this.part = part;
    this.description = description;
  }

  @Override
  public Identity connect() {
    return new Identity("Simulated " + model.chip() + ", " + description, true);
  }

  @Override
  public Recording run(Program program) {
    if (simulation == null) {
      simulation = new Simulation(model, part);
    }
    return simulation.run(program);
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
