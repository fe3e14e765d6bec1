package dev.sheetproof.core.bench;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A measured value in base units. Arithmetic carries the uncertainty along, taking errors as
 * independent.
 *
 * @param uncertainty the expanded uncertainty (95 %), in the same unit
 * @param specified false where a model knows that the datasheet is silent about this value
 */
public record Reading(double value, double uncertainty, boolean specified) {
  public static Reading of(double value, double uncertainty) {
    return new Reading(value, uncertainty, true);
  }

  public static Reading exact(double value) {
    return of(value, 0);
  }

  public Reading specifiedIf(boolean condition) {
    return condition ? this : new Reading(value, uncertainty, false);
  }

  public Reading plus(Reading other) {
    return new Reading(
        value + other.value,
        Math.hypot(uncertainty, other.uncertainty),
        specified && other.specified);
  }

  public Reading minus(Reading other) {
    return plus(other.times(-1));
  }

  public Reading times(double factor) {
    return new Reading(value * factor, uncertainty * Math.abs(factor), specified);
  }

  public Reading over(Reading other) {
    double ratio = value / other.value;
    return new Reading(
        ratio,
        Math.hypot(uncertainty, ratio * other.uncertainty) / Math.abs(other.value),
        specified && other.specified);
  }

  /** Written out, since a recording compares at every edge and the generated method is slower. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reading reading
        && Double.doubleToLongBits(value) == Double.doubleToLongBits(reading.value)
        && Double.doubleToLongBits(uncertainty) == Double.doubleToLongBits(reading.uncertainty)
        && specified == reading.specified;
  }

  @Override
  public int hashCode() {
    return Objects.hash(value, uncertainty, specified);
  }
}
