package dev.sheetproof.models.sim;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Level;
import dev.sheetproof.core.bench.Load;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Recording;
import dev.sheetproof.core.bench.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Everything outside a modelled part: what the bench applies to its pins, and what can be measured
 * there. Blocks subscribe to the first and supply the second.
 */
public final class Board {
  private static final double ROOM_TEMPERATURE = 25;

  private final String chip;
  private final Clock clock = new Clock();
  private final Wiring wiring = new Wiring();
  private final Map<String, Double> supplies = new HashMap<>();
  private final Map<String, Load> loads = new HashMap<>();
  private final Map<String, Driver> drivers = new HashMap<>();
  private final Map<Signal, Supplier<Reading>> probes = new HashMap<>();
  private final List<Runnable> conditionListeners = new ArrayList<>();
  private final List<Recording.Violation> violations = new ArrayList<>();
  private double celsius = ROOM_TEMPERATURE;
  private boolean stateKnown = true;

  Board(String chip) {
    this.chip = chip;
  }

  public Wiring wiring() {
    return wiring;
  }

  public Clock clock() {
    return clock;
  }

  public double supply(String pin) {
    return supplies.getOrDefault(pin, 0.0);
  }

  public Load load(String pin) {
    return loads.getOrDefault(pin, new Load.Open());
  }

  public double celsius() {
    return celsius;
  }

  /** Whether the bench drives a logic pin to anything but low. */
  public boolean drivenHigh(String pin) {
    return driver(pin).level != Level.LOW;
  }

  /** The voltage on a logic pin whose levels are bounded by {@code supply}. */
  public double logicVolts(String pin, String supply) {
    Driver driver = driver(pin);
    if (driver.pulledLow || floating(pin)) {
      return 0;
    }
    return Math.min(supply(supply), driver.level == Level.LOW ? driver.low : driver.high);
  }

  /** Whether nothing outside the part holds a logic pin. */
  public boolean floating(String pin) {
    return driver(pin).level == Level.RELEASED && !(load(pin) instanceof Load.PullUp);
  }

  /** The part's own open-drain output on a logic pin. */
  public void pullLow(String pin, boolean low) {
    Driver driver = driver(pin);
    if (driver.pulledLow != low) {
      driver.pulledLow = low;
      driver.listeners.forEach(Runnable::run);
    }
  }

  /** Runs after each change of a supply, a load or the temperature, in the order of subscribing. */
  public void onCondition(Runnable listener) {
    conditionListeners.add(listener);
  }

  /** Runs after each change of what drives a logic pin. */
  public void onDrive(String pin, Runnable listener) {
    driver(pin).listeners.add(listener);
  }

  /** Makes a signal measurable. */
  public void expose(Signal signal, Supplier<Reading> probe) {
    probes.put(signal, probe);
  }

  /** Says whether the datasheet tells what state the part is in. If not, nothing is specified. */
  public void stateKnown(boolean known) {
    stateKnown = known;
  }

  /**
   * Notes that the host breaks a rule now. The rule is a requirement's id without the chip's name.
   */
  public void violate(String rule, String message) {
    violate(new Recording.Violation(clock.now(), chip + "-" + rule, message));
  }

  public void violate(Recording.Violation violation) {
    violations.add(violation);
  }

  /** The host has sent a code that the vendor keeps for itself. */
  public void testCode(String rule, String message) {
    violate(rule, message);
    stateKnown(false);
  }

  /** The violations since the last call, with their times counted from {@code start}. */
  List<Recording.Violation> takeViolations(long start) {
    List<Recording.Violation> taken =
        violations.stream()
            .map(v -> new Recording.Violation(v.time() - start, v.requirement(), v.message()))
            .toList();
    violations.clear();
    return taken;
  }

  Set<Signal> signals() {
    return probes.keySet();
  }

  Reading read(Signal signal) {
    return requireNonNull(probes.get(signal)).get().specifiedIf(stateKnown);
  }

  /** Applies an instruction that sets something. */
  void apply(Instruction instruction) {
    List<Runnable> listeners = conditionListeners;
    if (instruction instanceof Instruction.Drive drive) {
      driver(drive.pin()).level = drive.level();
      listeners = driver(drive.pin()).listeners;
    } else if (instruction instanceof Instruction.LogicVoltage logic) {
      driver(logic.pin()).set(logic.level(), logic.volts());
      listeners = driver(logic.pin()).listeners;
    } else if (instruction instanceof Instruction.Supply supply) {
      supplies.put(supply.pin(), supply.volts());
    } else if (instruction instanceof Instruction.Connect connect) {
      loads.put(connect.pin(), connect.load());
    } else if (instruction instanceof Instruction.Temperature temperature) {
      celsius = temperature.celsius();
    } else {
      throw new IllegalArgumentException(instruction + " sets nothing");
    }
    listeners.forEach(Runnable::run);
  }

  private Driver driver(String pin) {
    return drivers.computeIfAbsent(pin, unused -> new Driver());
  }

  /** The bench's output on one logic pin. */
  private static final class Driver {
    private final List<Runnable> listeners = new ArrayList<>();
    private Level level = Level.LOW;
    private boolean pulledLow;
    private double low;
    private double high = Double.POSITIVE_INFINITY;

    void set(Level which, double volts) {
      if (which == Level.HIGH) {
        high = volts;
      } else {
        low = volts;
      }
    }
  }
}
