package dev.sheetproof.adapters.model;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.models.ChipModel;
import dev.sheetproof.models.Parameter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Which part a model stands for: a corner, and any parameters set by name. */
record ModelOptions(Corner corner, Map<Parameter, Double> overrides) {
  private static final String CORNER = "corner";

  /** Every parameter at one end of its limits, or typical where it has no limit there. */
  enum Corner {
    MIN(Parameter::lowest),
    TYP(Parameter::typ),
    MAX(Parameter::highest);

    @SuppressWarnings("ImmutableEnumChecker") // Method references without state.
    private final ToDoubleFunction<Parameter> value;

    Corner(ToDoubleFunction<Parameter> value) {
      this.value = value;
    }

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static ModelOptions parse(ChipModel model, String text) {
    Corner corner = Corner.TYP;
    Map<Parameter, Double> overrides = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    // A comma before a digit is a decimal comma, which the quantity's own error explains.
    for (String option : text.isBlank() ? new String[0] : text.split(",(?!\\d)", -1)) {
      String[] pair = option.split("=", 2);
      if (pair.length < 2) {
        throw new BadInputException("\"" + option + "\" is not KEY=VALUE, such as corner=min");
      }
      String key = Names.find(model.chip() + " parameter", pair[0].strip(), keys(model), k -> k);
      if (!seen.add(key)) {
        throw new BadInputException(key + " is given twice; keep one");
      }
      if (key.equals(CORNER)) {
        corner = Names.find(CORNER, pair[1].strip(), List.of(Corner.values()), Corner::key);
      } else {
        Parameter parameter = Names.find("parameter", key, model.parameters(), Parameter::name);
        overrides.put(parameter, value(parameter, pair[1]));
      }
    }
    return new ModelOptions(corner, overrides);
  }

  private static List<String> keys(ChipModel model) {
    return Stream.concat(model.parameters().stream().map(Parameter::name), Stream.of(CORNER))
        .toList();
  }

  private static double value(Parameter parameter, String text) {
    try {
      return parameter.plausible(Quantity.parseOrBare(text, parameter.unit()));
    } catch (BadInputException e) {
      throw e.at(parameter.name());
    }
  }

  double valueOf(Parameter parameter) {
    return overrides.getOrDefault(parameter, corner.value.applyAsDouble(parameter));
  }

  String describe() {
    StringBuilder text =
        new StringBuilder(corner == Corner.TYP ? "typical part" : corner.key() + " corner");
    overrides.forEach(
        (parameter, value) ->
            text.append(", ")
                .append(parameter.name())
                .append(" = ")
                .append(parameter.unit().of(value)));
    return text.toString();
  }
}
