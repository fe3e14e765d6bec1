package dev.sheetproof.models.sim;

import java.util.List;

/**
 * A kind of connection inside a part. A good part passes its value on unchanged, and a fault alters
 * it, so that no block needs to know of any fault.
 *
 * @param <T> what it carries
 */
@SuppressWarnings("UnusedTypeParameter") // It types the functions that Wiring keeps for each wire.
public final class Wire<T> {
  /** A frame, byte, pulse or command from the port, as a list of those that are carried out. */
  public static final Wire<List<Integer>> COMMAND = new Wire<>();

  /** The bits of a 3-wire frame, as its end finds them. */
  public static final Wire<List<Boolean>> FRAME = new Wire<>();

  /** The first byte of an I²C transfer. */
  public static final Wire<Integer> ADDRESS = new Wire<>();

  /** By pin: a logic input's level. */
  public static final Wire<Boolean> INPUT = new Wire<>();

  /** By supply: whether its failing resets the part. */
  public static final Wire<Boolean> POWER_RESET = new Wire<>();

  /** By register: the value that it holds. */
  public static final Wire<Integer> STORED = new Wire<>();

  /** By register: whether a reset reaches it. */
  public static final Wire<Boolean> CLEAR = new Wire<>();

  /** By register: its value after a reset. */
  public static final Wire<Integer> DEFAULT = new Wire<>();

  /** By output: the pin that it comes out on. */
  public static final Wire<String> BOND = new Wire<>();

  /** By output: whether it is on. */
  public static final Wire<Boolean> ENABLE = new Wire<>();

  /** By sink: its set current. */
  public static final Wire<Double> CURRENT = new Wire<>();

  /** By sink: whether it asks for a boost. */
  public static final Wire<Boolean> DETECTOR = new Wire<>();

  /** By regulator: its set voltage. */
  public static final Wire<Double> VOLTAGE = new Wire<>();

  public static final Wire<Boolean> PUMP_RUN = new Wire<>();
  public static final Wire<Boolean> KEEP_BOOST = new Wire<>();

  /** Pump modes are counted from 0, which is ×1. */
  public static final Wire<Integer> TOP_MODE = new Wire<>();

  public static final Wire<Integer> START_MODE = new Wire<>();
  public static final Wire<Integer> MODE_AFTER_RESET = new Wire<>();

  /** The overloads in a row that latch an LDO off. */
  public static final Wire<Integer> ATTEMPTS = new Wire<>();

  public static final Wire<Boolean> LATCH_RELEASE = new Wire<>();

  /** A dimming level after a command, before it is held to its range. */
  public static final Wire<Integer> NEXT_LEVEL = new Wire<>();

  /** Whether PWM holds the LEDs dark. */
  public static final Wire<Boolean> PWM_GATE = new Wire<>();

  private Wire() {}
}
