package dev.sheetproof.core.bench;

import java.util.List;

/**
 * A signal against time. Each point holds until the next, and the first is the value before the
 * recording began.
 *
 * @param resolution the uncertainty of each time, in nanoseconds
 */
public record Trace(List<Point> points, long resolution) {
  public Trace {
    points = List.copyOf(points);
  }

  /** A reading, and the time from which it held. */
  public record Point(long time, Reading reading) {}
}
