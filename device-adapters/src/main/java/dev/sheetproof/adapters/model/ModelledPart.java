package dev.sheetproof.adapters.model;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.models.ChipModel;
import dev.sheetproof.models.sim.Simulation;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A modelled part on a bench, as {@code model:KEY=VALUE,...} describes them. */
public final class ModelledPart {
  private final ChipModel model;
  private final ModelOptions options;

  /** Reads the options. Those in {@code defaults} count where {@code text} does not name them. */
  public ModelledPart(String chip, String text, Map<String, String> defaults) {
    model = ChipModel.named(chip);
    options = new ModelOptions(model, text, defaults);
  }

  /** A new bench, whose noise and pauses follow from the part's seed and from this one. */
  public Bench bench(long seed) {
    return bench(seed, List.of());
  }

  /** The same, for a chip that has only these pins. */
  Bench bench(long seed, List<String> pins) {
    Bench ideal = new ModelBench(model, options, pins);
    return options.noise() == 0 && options.pauses() == 0
        ? ideal
        : new ImperfectBench(ideal, options.noise(), options.pauses(), options.seed() + seed);
  }

  /** The chip and what is particular about this part, with no spaces. */
  public String label() {
    return label(model.chip() + "/" + options.describe());
  }

  /** A description, with no spaces. */
  public static String label(String description) {
    return description.replace('µ', 'u').replaceAll("[^\\w/.+-]+", "-");
  }

  /** What can be measured on it. */
  public List<Signal> signals() {
    return new Simulation(model, options.part())
        .signals().stream().sorted(Comparator.comparing(Signal::toString)).toList();
  }

  /** The uncertainty of a reading, as a share of it. */
  public double noise() {
    return options.noise();
  }

  /** The uncertainty of a reading of zero. */
  public double floor(Unit unit) {
    return BigDecimal.valueOf(noise())
        .multiply(BigDecimal.valueOf(ImperfectBench.floor(unit)))
        .doubleValue();
  }
}
