package dev.sheetproof.analysis.compare;

import static java.util.Objects.requireNonNullElse;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.Pin;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.core.verdict.Basis;
import dev.sheetproof.core.verdict.Limit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far a candidate may lie from the original. docs/compare.md gives the rules. */
record Bands(Catalogue catalogue) {
  /** A factor of four. Times and idle currents spread widely even among one vendor's parts. */
  private static final double WIDE = 0.75;

  /** The band for a measurement on the original, unless only the datasheet's limits bind it. */
  @Nullable Double around(Measurement original, Measurement candidate) {
    double size = Math.abs(requireNonNullElse(original.value(), 0.0));
    Quantity share = catalogue.compatibility().outputs();
    if (original.discrete()) {
      return silent(original) ? 0.0 : null;
    }
    if (boundsATransient(original)) {
      return null;
    }
    Optional<Pin> pin = pinOf(original);
    if (pin.isPresent() && (silent(original) || catalogue.pins().outputs().contains(pin.get()))) {
      return pin.get().band(size, share).size() / 2;
    }
    if (original.basis() == Basis.COMPATIBILITY
        && original.figure()
        && original.min() != null
        && original.max() != null) {
      return original.limit().size() / 2;
    }
    if (!silent(original)) {
      return null;
    }
    double larger = Math.max(size, Math.abs(requireNonNullElse(candidate.value(), 0.0)));
    // Two readings of nothing differ by their noise alone.
    return Limit.tidy(
        Math.max(WIDE * larger, 3 * Math.hypot(original.uncertainty(), candidate.uncertainty())));
  }

  /** Such as the least mean current during a soft start, which legal parts pass by any margin. */
  private static boolean boundsATransient(Measurement measurement) {
    return measurement.ownLimit()
        && !measurement.aspect().equals(Measurement.LEVEL)
        && (measurement.min() == null || measurement.max() == null);
  }

  private static boolean silent(Measurement measurement) {
    return measurement.basis() == Basis.UNSPECIFIED;
  }

  /** The pin, if the measurement is of what shows it to be on or off. */
  private Optional<Pin> pinOf(Measurement measurement) {
    return catalogue.pins().all().stream()
        .filter(pin -> pin.onAbove() != null && pin.threshold().unit() == measurement.unit())
        .filter(pin -> pin.activity().toString().equals(measurement.signal()))
        .findFirst();
  }
}
