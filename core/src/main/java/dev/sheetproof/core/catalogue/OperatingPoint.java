package dev.sheetproof.core.catalogue;

import static java.util.stream.Collectors.joining;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.quantity.Quantity;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Conditions that take the place of a chip's typical ones, by name. */
public record OperatingPoint(Map<String, Quantity> conditions) {
  public static final OperatingPoint TYPICAL = new OperatingPoint(Map.of());

  /** The name of the ambient temperature. Every other condition is named after its supply pin. */
  public static final String AMBIENT = "Ta";

  private static final int MOST_POINTS = 16;

  /** Every combination of options such as {@code VIN=3.4V,4.6V} and {@code Ta=-30,85}. */
  public static List<OperatingPoint> combinations(Catalogue catalogue, List<String> options) {
    List<OperatingPoint> points = List.of(TYPICAL);
    for (String option : options) {
      try {
        String[] pair = option.split("=", 2);
        if (pair.length < 2) {
          throw new BadInputException("write a condition and its values, such as VIN=3.4V,4.6V");
        }
        Catalogue.OperatingRange range =
            Names.find(
                catalogue.chip() + " condition",
                pair[0].strip(),
                catalogue.conditions(),
                Catalogue.OperatingRange::name);
        if (points.get(0).conditions.containsKey(range.name())) {
          throw new BadInputException(
              range.name() + " is given twice; list its values with commas");
        }
        // 3,4V would be 3.4 V to some readers.
        if (pair[1].matches("(.*,)?\\s*\\d,\\d+\\s*V.*")) {
          throw new BadInputException("give every value a unit or none, and use a decimal point");
        }
        List<Quantity> values =
            Stream.of(pair[1].split(",", -1))
                .map(text -> within(catalogue, range, text))
                .distinct()
                .toList();
        if (points.size() * values.size() > MOST_POINTS) {
          throw new BadInputException(
              "a run takes at most " + MOST_POINTS + " combinations; split it");
        }
        points =
            points.stream()
                .flatMap(point -> values.stream().map(value -> point.with(range.name(), value)))
                .toList();
      } catch (BadInputException e) {
        throw e.at("--at " + option);
      }
    }
    return points;
  }

  private static Quantity within(Catalogue catalogue, Catalogue.OperatingRange range, String text) {
    Quantity value = range.typ().unit().of(Quantity.parseOrBare(text, range.typ().unit()));
    if (value.value() < range.min().value() || value.value() > range.max().value()) {
      throw new BadInputException(
          "%s is outside the %s's recommended range of %s to %s"
              .formatted(value, catalogue.chip(), range.min(), range.max()));
    }
    return value;
  }

  private OperatingPoint with(String name, Quantity value) {
    Map<String, Quantity> more = new TreeMap<>(conditions);
    more.put(name, value);
    return new OperatingPoint(more);
  }

  /** The values in base units. */
  public Map<String, Double> values() {
    Map<String, Double> values = new TreeMap<>();
    conditions.forEach((name, quantity) -> values.put(name, quantity.value()));
    return values;
  }

  @Override
  public String toString() {
    return conditions.entrySet().stream()
        .map(c -> c.getKey() + " = " + c.getValue())
        .collect(joining(", "));
  }
}
