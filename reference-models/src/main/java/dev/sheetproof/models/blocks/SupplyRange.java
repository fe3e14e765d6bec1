package dev.sheetproof.models.blocks;

import dev.sheetproof.models.Parameter;
import dev.sheetproof.models.Part;
import java.util.List;
import java.util.Optional;

/**
 * The recommended operating conditions: the supply that each LED load needs.
 *
 * @param rows by rising load
 */
public record SupplyRange(List<Row> rows) {
  /** Loads of up to {@code amps} need a supply of {@code volts}. */
  public record Row(double amps, Parameter volts) {}

  /** Whether this part carries the load. Past the last row, only its current limit decides. */
  boolean carries(Part part, double vin, double amps) {
    return row(amps).map(row -> vin >= part.get(row.volts())).orElse(true);
  }

  /** Whether every legal part carries the load. */
  boolean covers(double vin, double amps) {
    return row(amps).map(row -> vin >= row.volts().highest()).orElse(false);
  }

  private Optional<Row> row(double amps) {
    // A sum of settings may land a rounding error above the row that it means.
    return rows.stream().filter(row -> amps <= row.amps() + 1e-9).findFirst();
  }
}
