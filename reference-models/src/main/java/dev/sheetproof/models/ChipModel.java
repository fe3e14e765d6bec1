package dev.sheetproof.models;

import dev.sheetproof.core.input.Names;
import dev.sheetproof.models.sim.Board;
import dev.sheetproof.models.specimens.Fault;
import dev.sheetproof.models.specimens.SpecimenList;
import dev.sheetproof.models.specimens.Variant;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** The reference model of one chip. Found with {@link ServiceLoader}. */
public abstract class ChipModel {
  private final String chip;
  private final List<Parameter> parameters;
  private final Consumer<SpecimenList> specimens;

  /**
   * Describes a chip.
   *
   * @param parameters a table, as {@link ParameterTable} reads it
   * @param specimens lists its faults and its legal variants
   */
  protected ChipModel(String chip, String parameters, Consumer<SpecimenList> specimens) {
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
  public final List<Parameter> parameters() {
    return parameters;
  }

  /** The bad parts that the suite must catch. */
  public final List<Fault> faults() {
    return specimens().faults();
  }

  /** The other legal readings of the datasheet, which the suite must pass. */
  public final List<Variant> variants() {
    return specimens().variants();
  }

  private SpecimenList specimens() {
    SpecimenList list = new SpecimenList(chip, parameters);
    specimens.accept(list);
    return list;
  }

  /** Every known chip, by name. */
  public static List<ChipModel> all() {
    return Known.MODELS;
  }

  public static ChipModel named(String chip) {
    return Names.find("chip", chip, all(), ChipModel::chip);
  }

  /** A model is immutable, so each table is read once, on first use. */
  private static final class Known {
    static final List<ChipModel> MODELS =
        ServiceLoader.load(ChipModel.class).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing(ChipModel::chip))
            .toList();
  }
}
