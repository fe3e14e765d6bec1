package dev.sheetproof.analysis.compare;

import static java.util.Objects.requireNonNullElse;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.Pin;
import dev.sheetproof.core.catalogue.Requirement;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.core.verdict.Basis;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How far a candidate may lie from the original. docs/compare.md gives the rules. */
record Bands(Catalogue catalogue) {
  /** The band for a measurement on the original, unless only the datasheet's limits bind it. */
  @Nullable Double around(Measurement original, List<Requirement> requirements) {
    double size = Math.abs(requireNonNullElse(original.value(), 0.0));
    Quantity share = catalogue.compatibility().outputs();
    if (original.discrete()) {
      return silent(original) ? 0.0 : null;
    }
    Optional<Pin> pin = pinOf(original);
    if (pin.isPresent() && (silent(original) || catalogue.pins().outputs().contains(pin.get()))) {
      return pin.get().band(size, share).size() / 2;
    }
    if (original.basis() == Basis.COMPATIBILITY
        && original.min() != null
        && original.max() != null) {
      return original.limit().size() / 2;
    }
    if (!silent(original)) {
      return null;
    }
    Quantity band =
        requirements.stream()
            .flatMap(requirement -> Stream.ofNullable(requirement.band()))
            .filter(width -> width.unit() == original.unit() || width.unit() == Unit.RATIO)
            .findFirst()
            .orElse(share);
    return band.unit() == original.unit() ? band.value() : band.value() * size;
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
