package dev.sheetproof.models;

import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.input.Plugins;
import dev.sheetproof.models.sim.Board;
import dev.sheetproof.models.specimens.Fault;
import dev.sheetproof.models.specimens.SpecimenList;
import dev.sheetproof.models.specimens.Variant;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The reference model of one chip. Found with {@link ServiceLoader}. */
@API(status = API.Status.STABLE)
public abstract class ChipModel {
  private final String chip;
  private final List<Parameter> parameters;
  private final Consumer<SpecimenList> specimens;

  /** Made on first use. Two threads may both make it, and get the same. */
  private volatile @Nullable List<Fault> derived;

  /**
   * Describes a chip.
   *
   * @param chip its name, in capitals and digits
   * @param parameters rows of {@code name | min | typ | max | requirement | description}. An empty
   *     cell is an absent limit, a typical value in brackets is assumed, and a requirement is given
   *     without the chip's name.
   * @param specimens lists its faults and its legal variants
   */
  protected ChipModel(String chip, String parameters, Consumer<SpecimenList> specimens) {
    if (!chip.matches("[A-Z0-9]+")) {
      throw new IllegalArgumentException("write the name \"" + chip + "\" in capitals and digits");
    }
    this.chip = chip;
    this.parameters = ParameterTable.read(chip, parameters);
    this.specimens = specimens;
  }

  /** Wires one part, unpowered, into a board. */
  public abstract void build(Part part, Board board);

  /** The chip's name, as its datasheet writes it. */
  public final String chip() {
    return chip;
  }

  /** Every number in the model. */
  @API(status = API.Status.INTERNAL)
  public final List<Parameter> parameters() {
    return parameters;
  }

  /** The bad parts that the suite must catch. */
  @API(status = API.Status.INTERNAL)
  public final List<Fault> faults() {
    return specimens().faults();
  }

  /** The bad parts that follow from those by rule. */
  @API(status = API.Status.INTERNAL)
  public final List<Fault> derivedFaults() {
    if (derived == null) {
      derived = specimens().derived().of(this);
    }
    return derived;
  }

  /** The other legal readings of the datasheet, which the suite must pass. */
  @API(status = API.Status.INTERNAL)
  public final List<Variant> variants() {
    return specimens().variants();
  }

  private SpecimenList specimens() {
    SpecimenList list = new SpecimenList(chip, parameters);
    specimens.accept(list);
    return list;
  }

  /** Every known chip, by name. */
  @API(status = API.Status.INTERNAL)
  public static List<ChipModel> all() {
    return Known.MODELS;
  }

  @API(status = API.Status.INTERNAL)
  public static ChipModel named(String chip) {
    return Names.find("chip", chip, all(), ChipModel::chip);
  }

  /** A model is immutable, so each table is read once, on first use. */
  private static final class Known {
    static final List<ChipModel> MODELS = Plugins.load(ChipModel.class, ChipModel::chip);
  }
}
