package dev.sheetproof.models.blocks;

import dev.sheetproof.core.bench.Recording;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.models.Parameter;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.sim.Board;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Times the host's edges against the AC table, both as this part needs and as the datasheet allows.
 */
final class Stopwatch {
  static final long LONG_AGO = Long.MIN_VALUE / 2;

  private final Board board;
  private final Part part;
  private final List<Breach> breaches = new ArrayList<>();
  private final Map<String, Gap> gaps = new HashMap<>();
  private boolean legal = true;

  /** The nanoseconds that the datasheet demands between two edges, and that this part needs. */
  private record Gap(Parameter limit, long least, long needed) {}

  private record Breach(long time, Parameter limit, long elapsed, long least) {}

  Stopwatch(Board board, Part part) {
    this.board = board;
    this.part = part;
  }

  long now() {
    return board.clock().now();
  }

  /** Whether this part has had the time that it needs. Also notes a host that breaks the limit. */
  boolean waited(String symbol, long since) {
    Gap gap = gaps.get(symbol);
    if (gap == null) {
      gap = gap(part.parameter(symbol));
      gaps.put(symbol, gap);
    }
    long elapsed = now() - since;
    if (elapsed < gap.least()) {
      breach(gap, elapsed);
    }
    return elapsed >= gap.needed();
  }

  /** A limit that is given as a frequency stands for its period. */
  private Gap gap(Parameter limit) {
    return limit.unit() == Unit.HERTZ
        ? new Gap(limit, Nanos.of(1 / limit.lowest()), Nanos.of(1 / part.get(limit)))
        : new Gap(limit, Nanos.of(limit.highest()), part.nanos(limit));
  }

  private void breach(Gap gap, long elapsed) {
    legal = false;
    if (breaches.stream().noneMatch(breach -> breach.limit().equals(gap.limit()))) {
      breaches.add(new Breach(now(), gap.limit(), elapsed, gap.least()));
    }
  }

  /** Begins a new frame, which may be illegal from its start. */
  void restart(boolean legalSoFar) {
    legal = legalSoFar;
    breaches.clear();
  }

  /**
   * For a frame that a part may act on: if it broke a limit, nobody can say how the part read it.
   */
  void audit() {
    if (!legal) {
      board.stateKnown(false);
    }
    for (Breach breach : breaches) {
      board.violate(
          new Recording.Violation(
              breach.time(),
              breach.limit().requirement(),
              "%s needs at least %s, and gets %s"
                  .formatted(
                      breach.limit().name(),
                      Nanos.show(breach.least()),
                      Nanos.show(breach.elapsed()))));
    }
    breaches.clear();
  }
}
