package dev.sheetproof.analysis.capture;

import dev.sheetproof.core.input.BadInputException;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Gathers the changes at each time of a file, so that a listener gets them together. */
final class Instants {
  private static final int MOST_DAYS = 30;
  private static final long LONGEST = TimeUnit.DAYS.toNanos(MOST_DAYS);

  private final Bit[] levels;
  private final Capture.Listener listener;
  private final long[] intervals;
  private int surveyed;
  private boolean begun;
  private boolean changed = true;
  private long first;
  private long now;

  /** Reads the whole file, or else just enough of it to {@code survey} that many intervals. */
  Instants(int channels, Capture.Listener listener, int survey) {
    this.levels = new Bit[channels];
    this.listener = listener;
    this.intervals = new long[survey];
    Arrays.fill(levels, Bit.UNKNOWN);
  }

  static BadInputException tooLong() {
    return new BadInputException(
        "the capture lasts over the limit of " + MOST_DAYS + " days; check its unit of time");
  }

  boolean wanted() {
    return intervals.length == 0 || surveyed < intervals.length;
  }

  long[] intervals() {
    return Arrays.copyOf(intervals, surveyed);
  }

  void set(int channel, Bit level) {
    changed |= levels[channel] != level;
    levels[channel] = level;
  }

  void moveTo(long time) {
    if (!begun) {
      begun = true;
      first = time;
    } else if (time < now) {
      throw new BadInputException("the time goes backwards; export the capture again");
    } else if (time - first > LONGEST || time - first < 0) {
      throw tooLong();
    } else {
      flush();
      // The first time may be a trigger's, and no sample's.
      if (surveyed < intervals.length && now != first) {
        intervals[surveyed++] = time - now;
      }
    }
    now = time;
  }

  /** Gives the last time. */
  long finish() {
    if (!begun) {
      throw new BadInputException("the file holds no samples; export the capture again");
    }
    flush();
    return now;
  }

  private void flush() {
    if (changed) {
      changed = false;
      listener.at(now, levels);
    }
  }
}
