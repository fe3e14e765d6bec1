package dev.sheetproof.steps.gauges;

import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.bench.Trace;
import dev.sheetproof.core.catalogue.Pin;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.steps.procedure.Gauge;
import dev.sheetproof.steps.procedure.Observation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Values taken from a signal's course in time. */
public final class TimeGauges {
  /** Fine enough to see the shortest mode hold, of 80 µs. */
  private static final long GLITCH = 20 * Nanos.MICROSECOND;

  private static final int STEPS_PER_WINDOW = 100;

  private TimeGauges() {}

  /** The time from the last change until a pin turns on, or off. */
  public static Gauge delay(Pin pin, boolean on, long window) {
    String state = on ? "on" : "off";
    return new Gauge(
        pin.activity(),
        "time to turn " + state,
        Unit.SECOND,
        new Gauge.Recorded(pin.activity(), window / STEPS_PER_WINDOW, window),
        evidence -> {
          Trace trace = evidence.trace(pin.activity());
          long mark = evidence.mark();
          // From just before the change: a part may follow it at once.
          List<Trace.Point> points = since(trace, mark - 1);
          boolean specified = specified(points);
          if (pin.isOn(points.get(0).reading()) == on) {
            return Observation.absent(specified, mark, "it was " + state + " already");
          }
          String never = "it did not turn " + state + " in " + time(evidence.end() - mark);
          return points.stream()
              .filter(point -> pin.isOn(point.reading()) == on)
              .findFirst()
              .map(point -> span(trace, point.time() - mark, point.time(), specified))
              .orElse(Observation.absent(specified, evidence.end(), never));
        });
  }

  /** The highest value in the whole program. */
  public static Gauge peak(Signal signal) {
    return new Gauge(
        signal,
        "at its highest",
        signal.unit(),
        new Gauge.Recorded(signal, GLITCH, 0),
        evidence -> {
          List<Trace.Point> points = evidence.trace(signal).points();
          Trace.Point peak =
              Collections.max(points, Comparator.comparingDouble(point -> point.reading().value()));
          return new Observation(peak.reading().specifiedIf(specified(points)), peak.time(), null);
        });
  }

  /** The longest time for which a pin is off during {@code over}: zero if it never is. */
  public static Gauge longestPause(Pin pin, long settling, long over) {
    return pauses(
        pin,
        "longest pause",
        settling,
        over,
        pauses ->
            pauses.stream()
                .max(Comparator.comparingLong(Pause::length))
                .or(() -> Optional.of(new Pause(0, 0, true))));
  }

  /** The shortest pause that begins and ends during {@code over}. */
  public static Gauge shortestPause(Pin pin, long settling, long over) {
    return pauses(
        pin,
        "shortest pause",
        settling,
        over,
        pauses ->
            pauses.stream().filter(Pause::whole).min(Comparator.comparingLong(Pause::length)));
  }

  /** The mean time from one pause to the next. */
  public static Gauge pausePeriod(Pin pin, long settling, long over) {
    return pauses(
        pin,
        "time between pauses",
        settling,
        over,
        pauses -> {
          long[] starts = pauses.stream().filter(Pause::whole).mapToLong(Pause::start).toArray();
          int gaps = starts.length - 1;
          return gaps < 1
              ? Optional.empty()
              : Optional.of(new Pause(starts[0], (starts[gaps] - starts[0]) / gaps, true));
        });
  }

  /** A stretch of time. It is whole unless the window cut it short. */
  private record Pause(long start, long length, boolean whole) {}

  private static Gauge pauses(
      Pin pin,
      String aspect,
      long settling,
      long over,
      Function<List<Pause>, Optional<Pause>> pick) {
    return new Gauge(
        pin.activity(),
        aspect,
        Unit.SECOND,
        new Gauge.Recorded(pin.activity(), GLITCH, settling + over),
        evidence -> {
          Trace trace = evidence.trace(pin.activity());
          List<Trace.Point> points = since(trace, evidence.end() - over);
          boolean specified = specified(points);
          return pick.apply(pausesIn(points, pin, evidence.end()))
              .map(pause -> span(trace, pause.length(), pause.start(), specified))
              .orElse(
                  Observation.absent(specified, evidence.end(), "too few pauses in " + time(over)));
        });
  }

  private static List<Pause> pausesIn(List<Trace.Point> points, Pin pin, long end) {
    List<Pause> pauses = new ArrayList<>();
    long start = -1;
    for (Trace.Point point : points) {
      boolean on = pin.isOn(point.reading());
      if (!on && start < 0) {
        start = point.time();
      } else if (on && start >= 0) {
        pauses.add(new Pause(start, point.time() - start, start > points.get(0).time()));
        start = -1;
      }
    }
    if (start >= 0) {
      pauses.add(new Pause(start, end - start, false));
    }
    return pauses;
  }

  /** The trace from a time on, beginning with the value that held then. */
  private static List<Trace.Point> since(Trace trace, long time) {
    List<Trace.Point> points = new ArrayList<>(List.of(trace.points().get(0)));
    for (Trace.Point point : trace.points()) {
      if (point.time() <= time) {
        points.set(0, new Trace.Point(time, point.reading()));
      } else {
        points.add(point);
      }
    }
    return points;
  }

  private static boolean specified(List<Trace.Point> points) {
    return points.stream().allMatch(point -> point.reading().specified());
  }

  private static Observation span(Trace trace, long length, long at, boolean specified) {
    return new Observation(
        new Reading(Nanos.seconds(length), Nanos.seconds(trace.resolution()), specified), at, null);
  }

  private static Quantity time(long nanos) {
    return Unit.SECOND.of(Nanos.seconds(nanos));
  }
}
