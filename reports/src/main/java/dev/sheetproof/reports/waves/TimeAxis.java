package dev.sheetproof.reports.waves;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;

/**
 * A time axis on which a 2 µs clock and a 4 s wait can both be read. Short intervals are to scale,
 * and longer ones grow only with their logarithm.
 */
final class TimeAxis {
  private static final double TO_SCALE = 20e-6;

  private final NavigableMap<Double, Double> positions = new TreeMap<>();
  private final double left;
  private final double scale;

  /** An axis through these times, from {@code left} to {@code right} on the page. */
  TimeAxis(NavigableSet<Double> times, double left, double right) {
    double position = 0;
    double previous = times.first();
    for (double time : times) {
      position += width(time - previous);
      positions.put(time, position);
      previous = time;
    }
    this.left = left;
    this.scale = (right - left) / position;
  }

  private static double width(double interval) {
    double units = interval / TO_SCALE;
    return units <= 1 ? units : 1 + Math.log(units) / 3;
  }

  double x(double time) {
    Map.Entry<Double, Double> before = positions.floorEntry(time);
    return before == null ? left : left + scale * before.getValue();
  }

  /** The intervals that are not to scale, each as its start and its end. */
  List<Interval> squeezed() {
    List<Interval> intervals = new ArrayList<>();
    double previous = positions.firstKey();
    for (double time : positions.keySet()) {
      if (time - previous > 2 * TO_SCALE) {
        intervals.add(new Interval(previous, time));
      }
      previous = time;
    }
    return intervals;
  }

  record Interval(double from, double to) {}
}
