package dev.sheetproof.models;

import dev.sheetproof.core.input.Names;
import dev.sheetproof.models.sim.Board;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** The reference model of one chip. Found with {@link ServiceLoader}. */
public interface ChipModel {
  /** The chip's name, as its datasheet writes it. */
  String chip();

  /** Every number in the model. */
  List<Parameter> parameters();

  /** Wires one part, unpowered, into a board. */
  void build(Part part, Board board);

  /** Every known chip, by name. */
  static List<ChipModel> all() {
    return ServiceLoader.load(ChipModel.class).stream()
        .map(ServiceLoader.Provider::get)
        .sorted(Comparator.comparing(ChipModel::chip))
        .toList();
  }

  static ChipModel named(String chip) {
    return Names.find("chip", chip, all(), ChipModel::chip);
  }
}
