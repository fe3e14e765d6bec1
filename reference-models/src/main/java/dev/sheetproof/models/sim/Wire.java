package dev.sheetproof.models.sim;

import dev.sheetproof.core.bench.Reading;
import java.util.List;
import java.util.function.Supplier;

/**
 * A kind of connection inside a part. A good part passes its value on unchanged, and a fault alters
 * it, so that no block needs to know of any fault.
 *
 * @param <T> what it carries
 */
@SuppressWarnings("UnusedTypeParameter") // It types the functions that Wiring keeps for each wire.
public final class Wire<T> {
  /** A frame, byte, pulse or command from the port, as a list of those that are carried out. */
  public static final Wire<List<Integer>> COMMAND = event();

  /** The bits of a 3-wire frame, as its end finds them. */
  public static final Wire<List<Boolean>> FRAME = event();

  /** The first byte of an I²C transfer. */
  public static final Wire<Integer> ADDRESS = event();

  /** By pin: a logic input's level. */
  public static final Wire<Boolean> INPUT = level();

  /** By supply: whether its failing resets the part. */
  public static final Wire<Boolean> POWER_RESET = event();

  /** By register: the value that it holds. */
  public static final Wire<Integer> STORED = event();

  /** By register: whether a reset reaches it. */
  public static final Wire<Boolean> CLEAR = event();

  /** By register: its value after a reset. */
  public static final Wire<Integer> DEFAULT = event();

  /** By output: the pin that it comes out on. */
  public static final Wire<String> BOND = event();

  /** By output: whether it is on. */
  public static final Wire<Boolean> ENABLE = level();

  /** By sink: its set current. */
  public static final Wire<Double> CURRENT = level();

  /** By sink: whether it asks for a boost. */
  public static final Wire<Boolean> DETECTOR = level();

  /** By regulator: its set voltage. */
  public static final Wire<Double> VOLTAGE = level();

  public static final Wire<Boolean> PUMP_RUN = level();
  public static final Wire<Boolean> KEEP_BOOST = level();

  /** Pump modes are counted from 0, which is ×1. */
  public static final Wire<Integer> TOP_MODE = level();

  public static final Wire<Integer> START_MODE = event();
  public static final Wire<Integer> MODE_AFTER_RESET = event();

  /** The overloads in a row that latch an LDO off. */
  public static final Wire<Integer> ATTEMPTS = event();

  public static final Wire<Boolean> LATCH_RELEASE = event();

  /** A dimming level after a command, before it is held to its range. */
  public static final Wire<Integer> NEXT_LEVEL = event();

  /** Whether PWM holds the LEDs dark. */
  public static final Wire<Boolean> PWM_GATE = level();

  /** By register: the data that the host writes to it. */
  public static final Wire<Integer> WRITE = event();

  /** By name: a parameter's value, each time that the model reads it. */
  public static final Wire<Double> PARAMETER = level();

  /** By signal: what a meter on it reads. */
  public static final Wire<Supplier<Reading>> PROBE = level();

  private final boolean level;

  private Wire(boolean level) {
    this.level = level;
  }

  /** A wire whose value holds until the next one. */
  private static <T> Wire<T> level() {
    return new Wire<>(true);
  }

  /** A wire on which each value is a separate event. */
  private static <T> Wire<T> event() {
    return new Wire<>(false);
  }

  public boolean isLevel() {
    return level;
  }
}
