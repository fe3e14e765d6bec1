package dev.sheetproof.core.verdict;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An inclusive range with a typical value, in base units. Any of the three may be absent. */
public record Limit(@Nullable Double min, @Nullable Double typ, @Nullable Double max) {
  public static final Limit NONE = new Limit(null, null, null);

  public Limit {
    if (min != null && max != null && min > max) {
      throw new IllegalArgumentException("min " + min + " is above max " + max);
    }
  }

  public static Limit atLeast(double min) {
    return new Limit(min, null, null);
  }

  public static Limit atMost(double max) {
    return new Limit(null, null, max);
  }

  public static Limit around(double typ, double tolerance) {
    return new Limit(typ - tolerance, typ, typ + tolerance);
  }

  /** Whether there is a bound to judge against. */
  public boolean bounded() {
    return min != null || max != null;
  }

  /** How far inside the nearer bound a value lies: negative outside, and NaN for NaN. */
  public double margin(double value) {
    return Math.min(
        min == null ? Double.POSITIVE_INFINITY : value - min,
        max == null ? Double.POSITIVE_INFINITY : max - value);
  }

  /** Its width, or the size of its one bound. */
  public double size() {
    return tidy(Math.abs(requireNonNullElse(max, 0.0) - requireNonNullElse(min, 0.0)));
  }

  /** A difference of stored numbers, without the digits that only binary subtraction made. */
  public static double tidy(double difference) {
    return BigDecimal.valueOf(difference).round(new MathContext(10)).doubleValue();
  }

  /** This limit, with no bound below {@code floor}. */
  public Limit raisedTo(double floor) {
    return new Limit(
        min == null ? floor : Math.max(min, floor), typ, max == null ? null : Math.max(max, floor));
  }

  /** Applies a function that is monotonic, rising or falling, to all three values. */
  public Limit map(DoubleUnaryOperator function) {
    Double low = min == null ? null : function.applyAsDouble(min);
    Double middle = typ == null ? null : function.applyAsDouble(typ);
    Double high = max == null ? null : function.applyAsDouble(max);
    boolean falling = function.applyAsDouble(1) < function.applyAsDouble(0);
    return falling ? new Limit(high, middle, low) : new Limit(low, middle, high);
  }

  /** The bounds in words, such as {@code 19 mA to 21 mA}. */
  public String describe(DoubleFunction<String> format) {
    if (min != null && max != null) {
      String low = format.apply(min);
      return min.equals(max) ? low : low + " to " + format.apply(max);
    }
    if (min != null) {
      return "at least " + format.apply(min);
    }
    return max != null ? "at most " + format.apply(max) : "none";
  }
}
