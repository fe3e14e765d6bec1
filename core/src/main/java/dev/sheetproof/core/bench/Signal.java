package dev.sheetproof.core.bench;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.quantity.Unit;

/**
 * A current, voltage or frequency at a pin. A current is positive into a supply, sink or logic pin,
 * and out of a regulator or VOUT.
 */
public record Signal(Unit unit, String pin) {
  public Signal {
    letter(unit);
  }

  public static Signal current(String pin) {
    return new Signal(Unit.AMPERE, pin);
  }

  public static Signal voltage(String pin) {
    return new Signal(Unit.VOLT, pin);
  }

  public static Signal frequency(String pin) {
    return new Signal(Unit.HERTZ, pin);
  }

  private static char letter(Unit unit) {
    return switch (unit) {
      case AMPERE -> 'I';
      case VOLT -> 'V';
      case HERTZ -> 'F';
      default -> throw new BadInputException("a pin has a current, a voltage or a frequency only");
    };
  }

  @Override
  public String toString() {
    return letter(unit) + "(" + pin + ")";
  }
}
