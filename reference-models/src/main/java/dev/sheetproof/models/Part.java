package dev.sheetproof.models;

import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.models.specimens.Change;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/** One specimen of a chip: a value for each parameter. */
@API(status = API.Status.STABLE)
public final class Part {
  private final Map<String, Parameter> parameters = new HashMap<>();
  private final Map<String, Double> values = new HashMap<>();

  private final Change change;

  /** The part that has {@code value} for each of the model's parameters. */
  @API(status = API.Status.INTERNAL)
  public Part(ChipModel model, ToDoubleFunction<Parameter> value) {
    this(model, value, Change.NONE);
  }

  /** The same, with a change to its parameters and its circuit. */
  @API(status = API.Status.INTERNAL)
  public Part(ChipModel model, ToDoubleFunction<Parameter> value, Change change) {
    this.change = change;
    for (Parameter parameter : model.parameters()) {
      parameters.put(parameter.name(), parameter);
      values.put(
          parameter.name(),
          change.values().getOrDefault(parameter.name(), value.applyAsDouble(parameter)));
    }
  }

  @API(status = API.Status.INTERNAL)
  public Change change() {
    return change;
  }

  /** The datasheet's row with this name. */
  @API(status = API.Status.INTERNAL)
  public Parameter parameter(String name) {
    return known(parameters, name);
  }

  /** A parameter's value, in base units. */
  public double get(String name) {
    return known(values, name);
  }

  @API(status = API.Status.INTERNAL)
  public double get(Parameter parameter) {
    return get(parameter.name());
  }

  @API(status = API.Status.INTERNAL)
  public long nanos(Parameter time) {
    return Nanos.of(get(time));
  }

  public long nanos(String time) {
    return Nanos.of(get(time));
  }

  /** This part's value over the typical one. */
  public double relative(String name) {
    return get(name) / parameter(name).typ();
  }

  /** Models call this at every edge, so the message is made only on a miss. */
  private static <T> T known(Map<String, T> byName, String name) {
    T found = byName.get(name);
    if (found == null) {
      throw new NullPointerException("the model has no parameter " + name);
    }
    return found;
  }
}
