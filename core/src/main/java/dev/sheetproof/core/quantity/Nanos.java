package dev.sheetproof.core.quantity;

/** Bench time is counted in whole nanoseconds. */
public final class Nanos {
  public static final long MICROSECOND = 1_000;
  public static final long MILLISECOND = 1_000_000;

  private Nanos() {}

  public static long of(double seconds) {
    return Math.round(seconds * 1e9);
  }

  public static long of(Quantity time) {
    return of(time.in(Unit.SECOND));
  }

  public static double seconds(long nanos) {
    return nanos / 1e9;
  }

  /** The time as people read it. */
  public static Quantity show(long nanos) {
    return Unit.SECOND.of(seconds(nanos));
  }
}
