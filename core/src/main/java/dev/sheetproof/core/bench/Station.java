package dev.sheetproof.core.bench;

/** The computer and the person beside a bench. Thread-safe. The defaults stand for neither. */
public interface Station {
  Station UNATTENDED = new Station() {};

  /** Adds a line to the run's wire transcript. It never throws. */
  default void log(String line) {}

  /** Whether the user has asked to stop. A bench then breaks off its program, and throws. */
  default boolean stopping() {
    return false;
  }

  /** Whether there is an operator to {@link #ask}. */
  default boolean attended() {
    return false;
  }

  /** Asks the operator to do something, and waits to hear whether it was done. */
  default boolean ask(String task) {
    return false;
  }
}
