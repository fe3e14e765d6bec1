package dev.sheetproof.adapters.instruments;

import java.util.concurrent.locks.LockSupport;

/** Waits on the host's clock. */
final class Delay {
  private Delay() {}

  /** Until this value of {@link System#nanoTime}. */
  static void until(long deadline) {
    while (System.nanoTime() < deadline) {
      LockSupport.parkNanos(deadline - System.nanoTime());
    }
  }

  static void of(long nanos) {
    until(System.nanoTime() + nanos);
  }
}
