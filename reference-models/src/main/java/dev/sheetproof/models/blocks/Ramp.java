package dev.sheetproof.models.blocks;

import dev.sheetproof.models.sim.Clock;

/** A soft start and stop: after a delay, a share that climbs from 0 to 1 in even steps. */
public final class Ramp {
  private static final int STEPS = 10;

  private final Times times;
  private final Clock.Timer timer;
  private final Runnable onChange;
  private boolean on;
  private int step;
  private double share;

  /** In nanoseconds. A rise or fall of zero is one step. */
  public record Times(long delay, long rise, long fall) {
    static Times after(long delay) {
      return new Times(delay, 0, 0);
    }
  }

  Ramp(Clock clock, Times times, Runnable onChange) {
    this.times = times;
    this.onChange = onChange;
    this.timer = clock.timer(this::advance);
  }

  void set(boolean next) {
    if (next == on) {
      return;
    }
    on = next;
    timer.stop();
    if (on) {
      moveTo(0);
      timer.start(times.delay());
    } else if (times.fall() == 0) {
      moveTo(0);
    } else if (step > 0) {
      timer.start(times.fall() / STEPS);
    }
  }

  boolean on() {
    return on;
  }

  double share() {
    return share;
  }

  private void moveTo(int next) {
    step = next;
    share = (double) step / STEPS;
  }

  private void advance() {
    moveTo(!on ? step - 1 : times.rise() == 0 ? STEPS : step + 1);
    if (step > 0 && step < STEPS) {
      timer.start(on ? times.rise() / (STEPS - 1) : times.fall() / STEPS);
    }
    onChange.run();
  }
}
