package dev.sheetproof.core.bench;

/** One line of a program. Only {@link Wait} needs to take time. */
public sealed interface Instruction {
  /**
   * Lets time pass. A bench that cannot hit the time rounds it by up to 5 % to the legal side: down
   * if it is {@code atMost}, and otherwise up.
   */
  record Wait(long nanos, boolean atMost) implements Instruction {
    public Wait(long nanos) {
      this(nanos, false);
    }
  }

  /** Drives a logic pin. */
  record Drive(String pin, Level level) implements Instruction {}

  /**
   * Sets the voltage that stands for a level on a logic pin. By default a low is 0 V and a high is
   * the logic supply. Either way, no level is ever above that supply.
   */
  record LogicVoltage(String pin, Level level, double volts) implements Instruction {}

  /** Sets a supply voltage. */
  record Supply(String pin, double volts) implements Instruction {}

  /** Brings the part to a temperature. */
  record Temperature(double celsius) implements Instruction {}

  /** Connects a load to a pin, in place of the one before. */
  record Connect(String pin, Load load) implements Instruction {}

  /** Takes one reading. A bench that cannot may leave it out, unless it is required. */
  record Sample(Signal signal, boolean required) implements Instruction {}
}
