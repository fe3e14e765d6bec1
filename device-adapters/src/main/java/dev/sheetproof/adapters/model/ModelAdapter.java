package dev.sheetproof.adapters.model;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.DeviceAdapter;
import dev.sheetproof.models.ChipModel;
import dev.sheetproof.models.Part;

/** {@code --device model} and {@code --device model:KEY=VALUE,...}. */
public final class ModelAdapter implements DeviceAdapter {
  @Override
  public String scheme() {
    return "model";
  }

  @Override
  public Bench bench(String chip, String options) {
    ChipModel model = ChipModel.named(chip);
    ModelOptions chosen = ModelOptions.parse(model, options);
    return new ModelBench(model, new Part(model, chosen::valueOf), chosen.describe());
  }

  @Override
  public boolean toleratesStress() {
    return true;
  }
}
