package dev.sheetproof.steps.gauges;

import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.bench.Trace;
import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.steps.procedure.Gauge;
import dev.sheetproof.steps.procedure.Observation;
import dev.sheetproof.steps.procedure.Stage;

/** A signal's extremes and its mean over time. */
public final class ExtentGauges {
  private ExtentGauges() {}

  /** The highest or the lowest value since the program began. */
  public static Gauge extreme(Signal signal, boolean highest) {
    return new Gauge(
        signal,
        highest ? "at its highest" : "at its lowest",
        signal.unit(),
        new Gauge.Recorded(signal, Course.GLITCH, 0, 0),
        evidence -> {
          Course course = Course.of(evidence, signal, -1, evidence.end());
          Trace.Point found = course.extreme(highest);
          return new Observation(
              found.reading().specifiedIf(course.specified()), Math.max(0, found.time()), null);
        });
  }

  /**
   * The value that lies furthest from where the signal ends, since the program began.
   *
   * @param ignored a departure counts only if it lasts longer than this, in nanoseconds
   */
  public static Gauge furthest(Signal signal, long ignored) {
    return new Gauge(
        signal,
        "at its furthest",
        signal.unit(),
        new Gauge.Recorded(signal, Course.GLITCH, 2 * ignored, 0),
        evidence -> {
          Course course = Course.of(evidence, signal, -1, evidence.end());
          Trace.Point high = course.lastingExtreme(true, ignored);
          Trace.Point low = course.lastingExtreme(false, ignored);
          double end = evidence.settled().find(signal).orElse(low.reading()).value();
          Trace.Point found =
              high.reading().value() - end > end - low.reading().value() ? high : low;
          return new Observation(
              found.reading().specifiedIf(course.specified()), Math.max(0, found.time()), null);
        });
  }

  /** The mean from the first of these instructions to the last. */
  public static Gauge mean(Signal signal, Stage.Span during, long resolution) {
    return new Gauge(
        signal,
        "mean over the cycles",
        signal.unit(),
        new Gauge.Recorded(signal, resolution, 0, during.from()),
        evidence -> {
          Course course =
              Course.of(
                  evidence,
                  signal,
                  evidence.timeOf(during.from()),
                  evidence.timeOf(during.to() - 1));
          return new Observation(course.mean(), course.end(), null);
        });
  }

  /**
   * By how much the spread of a signal, its highest value over its lowest, differs between the
   * program's first stretch and its last. A toggle shows here whichever way it went.
   */
  public static Gauge changeOfSpread(Signal signal, long settling, long over) {
    return new Gauge(
        signal,
        "change of spread",
        Unit.RATIO,
        new Gauge.Recorded(signal, Course.GLITCH, settling + over, 0),
        evidence -> {
          Reading change =
              spread(Course.last(evidence, signal, over))
                  .minus(spread(Course.of(evidence, signal, 0, over)));
          return new Observation(change.times(Math.signum(change.value())), evidence.end(), null);
        });
  }

  /** A signal's highest value over its lowest, less one, in a stretch at the program's end. */
  public static Gauge spread(Signal signal, long settling, long over) {
    return new Gauge(
        signal,
        "spread",
        Unit.RATIO,
        new Gauge.Recorded(signal, Course.GLITCH, settling + over, 0),
        evidence ->
            new Observation(
                spread(Course.last(evidence, signal, over)).minus(Reading.exact(1)),
                evidence.end(),
                null));
  }

  private static Reading spread(Course course) {
    return course.extreme(true).reading().over(course.extreme(false).reading());
  }
}
