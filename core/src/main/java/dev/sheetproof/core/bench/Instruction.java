package dev.sheetproof.core.bench;

/**
 * One line of a program. A {@link Drive} takes no time, so that drives with no wait between them
 * are simultaneous. Any other instruction may.
 */
public sealed interface Instruction {
  /** Whether this changes anything at the part's pins. */
  default boolean acts() {
    return !(this instanceof Wait || this instanceof Sample);
  }

  /** Lets time pass. A bench that cannot hit the time rounds it to the legal side. */
  record Wait(long nanos, Fit fit) implements Instruction {
    public Wait(long nanos) {
      this(nanos, Fit.AT_LEAST);
    }

    public Wait(long nanos, boolean atMost) {
      this(nanos, atMost ? Fit.AT_MOST : Fit.AT_LEAST);
    }

    /** A wait for the part to settle. */
    public static Wait loose(long nanos) {
      return new Wait(nanos, Fit.LOOSE);
    }

    /** How far the real time may be from the one asked for. */
    public enum Fit {
      /** Up to 5 % more. */
      AT_LEAST,
      /** Up to 5 % less. */
      AT_MOST,
      /** Any amount more, so that slow equipment can act here. */
      LOOSE
    }
  }

  /** Drives a logic pin. */
  record Drive(String pin, Level level) implements Instruction {}

  /**
   * Sets the voltage that stands for a level on a logic pin. By default a low is 0 V and a high is
   * the logic supply. Either way, no level is ever above that supply.
   */
  record LogicVoltage(String pin, Level level, double volts) implements Instruction {}

  /**
   * Sets a supply's current limit, and then its voltage. Only a bench that tolerates stress is ever
   * given an infinite limit.
   */
  record Supply(String pin, double volts, double limitAmps) implements Instruction {
    public Supply(String pin, double volts) {
      this(pin, volts, Double.POSITIVE_INFINITY);
    }
  }

  /** Brings the part to a temperature. */
  record Temperature(double celsius) implements Instruction {}

  /** Connects a load to a pin, in place of the one before. */
  record Connect(String pin, Load load) implements Instruction {}

  /** Takes one reading. A bench that cannot may leave it out, unless it is required. */
  record Sample(Signal signal, boolean required) implements Instruction {}
}
