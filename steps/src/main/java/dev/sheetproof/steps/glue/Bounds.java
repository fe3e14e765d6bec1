package dev.sheetproof.steps.glue;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.core.verdict.Limit;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Limits as a step states them: between, at least or at most, with a typical value or none. */
final class Bounds {
  private static final Pattern BOUNDS =
      Pattern.compile(
          "(?:between (?<min>.+) and (?<max>.+?)|at least (?<least>.+?)|at most (?<most>.+?))"
              + "(?:,? typically (?<typ>.+))?");

  private Bounds() {}

  static boolean are(String text) {
    return BOUNDS.matcher(text).matches();
  }

  static Limit parse(String stated, Unit unit) {
    Matcher form = BOUNDS.matcher(stated);
    if (!form.matches()) {
      throw new BadInputException(
          "cannot read \"%s\" as what is expected; the nearest form is: %s"
              .formatted(stated, Names.nearest(stated, Expected.FORMS).orElseThrow()));
    }
    Double min = value(form, unit, "min", "least");
    Double typ = value(form, unit, "typ");
    Double max = value(form, unit, "max", "most");
    if (min != null && max != null && min > max) {
      throw new BadInputException(
          "the minimum " + unit.of(min) + " is above the maximum " + unit.of(max) + "; swap them");
    }
    Limit limit = new Limit(min, typ, max);
    if (typ != null && limit.margin(typ) < 0) {
      throw new BadInputException("the typical value " + unit.of(typ) + " is outside the limits");
    }
    return limit;
  }

  private static @Nullable Double value(Matcher form, Unit unit, String... groups) {
    return Stream.of(groups)
        .map(form::group)
        .filter(Objects::nonNull)
        .findFirst()
        .map(number -> Quantity.parse(number, unit))
        .orElse(null);
  }
}
