package dev.sheetproof.core.bench;

/** The level to which the bench drives a logic pin. */
public enum Level {
  LOW,
  HIGH,
  /** Let go: a pull-up or the part decides. */
  RELEASED;

  public static Level of(boolean high) {
    return high ? HIGH : LOW;
  }
}
