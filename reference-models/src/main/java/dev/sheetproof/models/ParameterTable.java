package dev.sheetproof.models;

import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.quantity.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a chip's parameters from a table laid out like the datasheet's. */
final class ParameterTable {
  private ParameterTable() {}

  static List<Parameter> read(String chip, String rows) {
    return rows.lines().filter(row -> !row.isBlank()).map(row -> parameter(chip, row)).toList();
  }

  private static Parameter parameter(String chip, String row) {
    String[] cells = row.strip().split(" *\\| *", -1);
    if (cells.length != 6) {
      throw new IllegalArgumentException(
          "\"" + row.strip() + "\" is not name | min | typ | max | requirement | description");
    }
    Quantity typ = Quantity.parse(cells[2].replaceAll("[()]", ""));
    return new Parameter(
        // A model names it with a literal, which a map then finds without comparing letters.
        cells[0].intern(),
        cells[5],
        typ.unit(),
        limit(cells[1], typ.unit()),
        typ.value(),
        limit(cells[3], typ.unit()),
        cells[2].startsWith("("),
        chip + "-" + cells[4]);
  }

  private static @Nullable Double limit(String cell, Unit unit) {
    return cell.isEmpty() ? null : Quantity.parse(cell, unit);
  }
}
