package dev.sheetproof.core.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A value in a base unit. Reading it as another unit is an error, never a silent number. */
public record Quantity(double value, Unit unit) {
  private static final Pattern TEXT =
      Pattern.compile("([-+]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)\\s*(\\S*)");
  private static final Pattern COMMA = Pattern.compile("[-+]?\\d+,\\d.*");
  private static final Pattern MICRO = Pattern.compile("^[u\\x{3BC}]");
  private static final Pattern KILO = Pattern.compile("^K");
  private static final Pattern OHM = Pattern.compile("((?i)ohms?|\\x{2126})$");
  private static final Pattern CELSIUS = Pattern.compile("^(degC|℃|ºC|C)$");
  private static final String PREFIXES = "pnµm kM";
  private static final int NO_PREFIX = PREFIXES.indexOf(' ');
  private static final MathContext SHOWN = new MathContext(5);

  /** Reads {@code 20 mA}, {@code 20mA}, {@code 1 uA}, {@code 120 kohm}, {@code 3 %} and so on. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static Quantity parse(String text) {
    Matcher parts = split(text);
    BigDecimal number = new BigDecimal(parts.group(1));
    String suffix = canonical(parts.group(2));
    for (Unit unit : Unit.values()) {
      if (suffix.equals(unit.symbol())) {
        return unit.of(number.scaleByPowerOfTen(unit == Unit.RATIO ? -2 : 0).doubleValue());
      }
      if (unit.takesPrefix() && !suffix.isEmpty() && suffix.substring(1).equals(unit.symbol())) {
        int prefix = PREFIXES.indexOf(suffix.charAt(0));
        if (prefix >= 0) {
          return unit.of(number.scaleByPowerOfTen(3 * (prefix - NO_PREFIX)).doubleValue());
        }
      }
    }
    String cause = suffix.isEmpty() ? "has no unit" : "has an unknown unit";
    throw new BadInputException(
        quote(text) + " " + cause + "; use A, V, s, Hz, Ω, °C or %, as in 20 mA");
  }

  /** Reads a quantity that must be in this unit, and gives its value. */
  public static double parse(String text, Unit needed) {
    return parse(text).in(needed, text);
  }

  /** As {@link #parse(String, Unit)}, but a bare number is taken to be in the base unit. */
  public static double parseOrBare(String text, Unit needed) {
    Matcher parts = split(text);
    return parts.group(2).isEmpty() ? Double.parseDouble(parts.group(1)) : parse(text, needed);
  }

  /** The value, which must be in this unit. */
  public double in(Unit needed) {
    return unit == needed ? value : in(needed, toString());
  }

  private double in(Unit needed, String text) {
    if (unit != needed) {
      throw new BadInputException(
          "%s is %s, but %s is needed here, such as %s"
              .formatted(quote(text), unit.noun(), needed.noun(), needed.example()));
    }
    return value;
  }

  private static Matcher split(String text) {
    String plain = text.strip().replace('−', '-').replace('–', '-');
    if (COMMA.matcher(plain).matches()) {
      throw new BadInputException(
          quote(text) + " has a comma; write a decimal point, and no thousands separator");
    }
    Matcher parts = TEXT.matcher(plain);
    if (plain.length() > 40 || !parts.matches()) {
      throw new BadInputException(quote(text) + " is not a number with a unit, such as 20 mA");
    }
    return parts;
  }

  private static String canonical(String suffix) {
    String text = MICRO.matcher(suffix).replaceFirst("µ");
    text = KILO.matcher(text).replaceFirst("k");
    text = OHM.matcher(text).replaceFirst("Ω");
    return CELSIUS.matcher(text).replaceFirst("°C");
  }

  private static String quote(String text) {
    return '"' + text.strip() + '"';
  }

  /** Five significant digits with an engineering prefix, the same in every locale. */
  @JsonValue
  @Override
  public String toString() {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal number = BigDecimal.valueOf(value).round(SHOWN);
    int thousands = 0;
    if (unit.takesPrefix() && value != 0) {
      int exponent = Math.floorDiv(number.precision() - number.scale() - 1, 3);
      thousands = Math.max(-NO_PREFIX, Math.min(PREFIXES.length() - 1 - NO_PREFIX, exponent));
    }
    number = number.scaleByPowerOfTen(unit == Unit.RATIO ? 2 : -3 * thousands);
    String prefix = thousands == 0 ? "" : String.valueOf(PREFIXES.charAt(NO_PREFIX + thousands));
    return number.stripTrailingZeros().toPlainString() + " " + prefix + unit.symbol();
  }
}
