package dev.sheetproof.core.bench;

/** What is connected to a pin. */
public sealed interface Load {
  /** Nothing. */
  record Open() implements Load {}

  /** A wire to another of the part's pins, such as GND or VIN. */
  record Tie(String to) implements Load {}

  /**
   * An LED from VOUT, behind a resistor of {@code ohms}. A program asks for a range of forward
   * voltage, so that a real fixture can answer; the recording gives the range of what was fitted.
   */
  record Led(double minVolts, double maxVolts, double ohms) implements Load {}

  /** A constant current to ground. */
  record Current(double amps) implements Load {}
}
