package dev.sheetproof.core.bench;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.quantity.Unit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A current, voltage or frequency at a pin. A current is positive into a supply, sink or logic pin,
 * and out of a regulator or VOUT.
 */
public record Signal(Unit unit, String pin) {
  private static final Pattern TEXT = Pattern.compile("(?i)([IVF])\\((\\w+)\\)");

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

  /** Reads {@code I(DIN1)}, {@code V(VOUT)} or {@code F(C1M)}. */
  public static Signal parse(String text) {
    Matcher parts = TEXT.matcher(text.strip());
    if (!parts.matches()) {
      throw new BadInputException(
          "\"" + text + "\" is no signal; write one like I(DIN1), V(VOUT) or F(C1M)");
    }
    return switch (parts.group(1).toUpperCase(Locale.ROOT)) {
      case "I" -> current(parts.group(2));
      case "V" -> voltage(parts.group(2));
      default -> frequency(parts.group(2));
    };
  }

  private static char letter(Unit unit) {
    return switch (unit) {
      case AMPERE -> 'I';
      case VOLT -> 'V';
      case HERTZ -> 'F';
      default -> throw new BadInputException("a pin has a current, a voltage or a frequency only");
    };
  }

  /** Written out, since every sample looks a signal up and the generated pair is slower. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Signal signal && unit == signal.unit && pin.equals(signal.pin);
  }

  @Override
  public int hashCode() {
    return 31 * pin.hashCode() + unit.hashCode();
  }

  @Override
  public String toString() {
    return letter(unit) + "(" + pin + ")";
  }
}
