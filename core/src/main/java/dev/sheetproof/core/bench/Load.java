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

  /** A resistor to ground. */
  record Resistor(double ohms) implements Load {}

  /** A feedback divider: {@code upper} from the regulator's output, and {@code lower} to ground. */
  record Divider(double upper, double lower) implements Load {}

  /** A resistor to the pin's logic high, for an open-drain line. */
  record PullUp() implements Load {}

  /** A voltage source. */
  record Force(double volts) implements Load {}

  /** A constant current to ground. */
  record Current(double amps) implements Load {}
}
