package dev.sheetproof.core.input;

import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;

/** Finds the chips and the adapters on the class path, the built-in ones too. */
public final class Plugins {
  private Plugins() {}

  /**
   * Every provider of a service, in the order of their names.
   *
   * @throws ServiceConfigurationError if one cannot be made, or two have one name
   */
  public static <T> List<T> load(Class<T> service, Function<T, String> name) {
    Map<String, T> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (T provider : ServiceLoader.load(service)) {
      T other = found.put(name.apply(provider), provider);
      if (other != null) {
        throw new ServiceConfigurationError(
            "%s and %s are both called %s; rename or remove one"
                .formatted(
                    other.getClass().getName(),
                    provider.getClass().getName(),
                    name.apply(provider)));
      }
    }
    return List.copyOf(found.values());
  }
}
