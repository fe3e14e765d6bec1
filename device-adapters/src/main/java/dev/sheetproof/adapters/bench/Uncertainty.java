package dev.sheetproof.adapters.bench;

import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.quantity.Unit;

/** A share of the reading and a fixed part, as instruments' datasheets state them. */
record Uncertainty(double share, double fixed) {
  /** Reads {@code 0.05 % + 2 µA}, or either part alone. */
  static Uncertainty parse(String text, Unit unit) {
    double share = 0;
    double fixed = 0;
    for (String term : text.replace("±", "").split("(?<![eE])\\+", -1)) {
      Quantity part = Quantity.parse(term);
      if (part.value() < 0) {
        throw new BadInputException("an uncertainty cannot be negative");
      }
      if (part.unit() == Unit.RATIO) {
        share += part.value();
      } else {
        fixed += part.in(unit);
      }
    }
    return new Uncertainty(share, fixed);
  }

  /** Added in full: the two may well err the same way. */
  Reading addTo(Reading reading) {
    return Reading.of(
        reading.value(), reading.uncertainty() + share * Math.abs(reading.value()) + fixed);
  }
}
