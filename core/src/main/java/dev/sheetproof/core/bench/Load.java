package dev.sheetproof.core.bench;

import dev.sheetproof.core.quantity.Unit;

/** What is connected to a pin. Each reads as a phrase, such as "a resistor of 82 kΩ". */
public sealed interface Load {
  /** Whether this load will do where that one was asked for. */
  default boolean meets(Load asked) {
    return equals(asked);
  }

  /** Nothing. */
  record Open() implements Load {
    @Override
    public String toString() {
      return "nothing";
    }
  }

  /** A wire to another of the part's pins, such as GND or VIN. */
  record Tie(String to) implements Load {
    @Override
    public String toString() {
      return "a wire to " + to;
    }
  }

  /**
   * An LED from VOUT, behind a resistor of {@code ohms}. A program asks for a range of forward
   * voltage, so that a real fixture can answer; the recording gives the range of what was fitted.
   */
  record Led(double minVolts, double maxVolts, double ohms) implements Load {
    @Override
    public boolean meets(Load asked) {
      return asked instanceof Led range
          && range.minVolts <= minVolts
          && minVolts <= maxVolts
          && maxVolts <= range.maxVolts
          && ohms == range.ohms;
    }

    @Override
    public String toString() {
      return "an LED of "
          + (minVolts == 0 ? "at most " : Unit.VOLT.of(minVolts) + " to ")
          + Unit.VOLT.of(maxVolts)
          + (ohms == 0 ? "" : " behind " + Unit.OHM.of(ohms));
    }
  }

  /** A resistor to ground. */
  record Resistor(double ohms) implements Load {
    @Override
    public String toString() {
      return "a resistor of " + Unit.OHM.of(ohms);
    }
  }

  /** A feedback divider: {@code upper} from the regulator's output, and {@code lower} to ground. */
  record Divider(double upper, double lower) implements Load {
    @Override
    public String toString() {
      return "a divider of " + Unit.OHM.of(upper) + " over " + Unit.OHM.of(lower);
    }
  }

  /** A resistor to the pin's logic high, for an open-drain line. */
  record PullUp() implements Load {
    @Override
    public String toString() {
      return "a pull-up";
    }
  }

  /** A voltage source. */
  record Force(double volts) implements Load {
    @Override
    public String toString() {
      return "a source of " + Unit.VOLT.of(volts);
    }
  }

  /** A constant current to ground. */
  record Current(double amps) implements Load {
    @Override
    public String toString() {
      return "a load of " + Unit.AMPERE.of(amps);
    }
  }
}
