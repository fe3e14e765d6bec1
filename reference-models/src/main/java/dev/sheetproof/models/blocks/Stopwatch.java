package dev.sheetproof.models.blocks;

import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.sim.Clock;

/**
 * Times the host's edges against the AC table, both as this part needs and as the datasheet allows.
 */
final class Stopwatch {
  static final long LONG_AGO = Long.MIN_VALUE / 2;

  private final Clock clock;
  private final Part part;
  private boolean legal = true;

  Stopwatch(Clock clock, Part part) {
    this.clock = clock;
    this.part = part;
  }

  long now() {
    return clock.now();
  }

  /** Whether this part has had the time that it needs. Also notes a host that breaks the limit. */
  boolean waited(String symbol, long since) {
    long elapsed = clock.now() - since;
    legal &= elapsed >= Nanos.of(part.parameter(symbol).highest());
    return elapsed >= part.nanos(symbol);
  }

  /** As {@link #waited}, for a limit that is given as a frequency. */
  boolean slowEnough(String symbol, long since) {
    long elapsed = clock.now() - since;
    legal &= elapsed >= Nanos.of(1 / part.parameter(symbol).lowest());
    return elapsed >= Nanos.of(1 / part.get(symbol));
  }

  /** Begins a new frame, which may be illegal from its start. */
  void restart(boolean legalSoFar) {
    legal = legalSoFar;
  }

  /** Whether the host has kept every limit since the restart. */
  boolean legal() {
    return legal;
  }
}
