package dev.sheetproof.core.bench;

/** Makes the bench behind {@code --device SCHEME:OPTIONS}. Found with {@link ServiceLoader}. */
public interface DeviceAdapter {
  String scheme();

  /** Checks the options and prepares a bench for this chip, without touching any equipment. */
  Bench bench(String chip, String options);

  /** Whether stress scenarios run without being asked for: only where nothing can be harmed. */
  default boolean toleratesStress() {
    return false;
  }
}
