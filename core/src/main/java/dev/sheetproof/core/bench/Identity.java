package dev.sheetproof.core.bench;

import java.util.List;

/**
 * What a bench says about itself, for the record.
 *
 * @param simulated whether a model stands in for a physical part
 */
public record Identity(String description, boolean simulated, List<Equipment> equipment) {
  public Identity {
    equipment = List.copyOf(equipment);
  }

  /** A bench with no equipment to list. */
  public Identity(String description, boolean simulated) {
    this(description, simulated, List.of());
  }
}
