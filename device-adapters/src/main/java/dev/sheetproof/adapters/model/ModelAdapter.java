package dev.sheetproof.adapters.model;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.DeviceAdapter;
import dev.sheetproof.models.ChipModel;

/** {@code --device model} and {@code --device model:KEY=VALUE,...}. */
public final class ModelAdapter implements DeviceAdapter {
  @Override
  public String scheme() {
    return "model";
  }

  @Override
  public Bench bench(String chip, String text) {
    ChipModel model = ChipModel.named(chip);
    ModelOptions options = new ModelOptions(model, text);
    Bench ideal = new ModelBench(model, options.part(), options.describe());
    return options.noise() == 0 && options.pauses() == 0
        ? ideal
        : new ImperfectBench(ideal, options.noise(), options.pauses(), options.seed());
  }

  @Override
  public boolean toleratesStress() {
    return true;
  }
}
