package dev.sheetproof.models.specimens;

import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.models.sim.Board;
import dev.sheetproof.models.sim.Clock;
import java.util.function.Supplier;

/** A signal that approaches each new value exponentially, as one with a capacitor on it does. */
final class Lag implements Supplier<Reading> {
  /** After this many time constants it has arrived. */
  private static final int SETTLED = 12;

  private final Clock clock;
  private final Supplier<Reading> ideal;
  private final TimeConstant timeConstant;
  private final Clock.Timer nextPoint;
  private double from;
  private double to;
  private long since;
  private long nanos = 1;

  /** How slowly a signal moves. */
  interface TimeConstant {
    /** In seconds, for a move that begins {@code rested} seconds after the one before began. */
    double of(double from, double to, double rested);
  }

  Lag(Board board, Supplier<Reading> ideal, TimeConstant timeConstant) {
    this.clock = board.clock();
    this.ideal = ideal;
    this.timeConstant = timeConstant;
    // A recording takes a point at each timer, so this one draws the curve.
    this.nextPoint = clock.timer(this::continueCurve);
    board.afterEachEvent(this::follow);
  }

  @Override
  public Reading get() {
    return Reading.exact(value()).specifiedIf(ideal.get().specified());
  }

  private double value() {
    return moving() ? to + (from - to) * Math.exp((double) (since - clock.now()) / nanos) : to;
  }

  private boolean moving() {
    return clock.now() - since < SETTLED * nanos;
  }

  private void follow() {
    double target = ideal.get().value();
    if (target != to) {
      from = value();
      nanos =
          Math.max(2, Nanos.of(timeConstant.of(from, target, Nanos.seconds(clock.now() - since))));
      to = target;
      since = clock.now();
      continueCurve();
    }
  }

  private void continueCurve() {
    if (moving()) {
      nextPoint.start(nanos / 2);
    }
  }
}
