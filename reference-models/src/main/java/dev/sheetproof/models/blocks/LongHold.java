package dev.sheetproof.models.blocks;

import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.models.sim.Board;
import dev.sheetproof.models.sim.Certainty;
import dev.sheetproof.models.sim.Monitor;

/**
 * In a replay, judges the longest data hold on I²C. That standard waives it for a host that
 * lengthens the clock's low, so that the data still has time to rise and be set up.
 */
final class LongHold {
  private static final long LONGEST = 900;

  /** What the shortest low leaves after the longest hold: the rise time, and the setup time. */
  private static final long TO_SETTLE = 400;

  private final Board board;
  private final Monitor monitor;
  private long moved;
  private long hold;

  LongHold(Board board) {
    this.board = board;
    this.monitor = board.monitor();
  }

  /** The host's data has moved, this long after the clock fell. */
  void dataMoved(long after) {
    moved = board.clock().now();
    hold = monitor.replaying() ? after : 0;
  }

  void clockMoved() {
    long held = hold;
    hold = 0;
    Certainty late = held == 0 ? Certainty.NO : monitor.resolution().longer(held, LONGEST);
    if (late == Certainty.NO) {
      return;
    }
    String rule = monitor.id("AC-THDDAT");
    Certainty hurried = monitor.resolution().shorter(board.clock().now() - moved, TO_SETTLE);
    monitor.judge(
        late.and(hurried),
        moved,
        rule,
        () ->
            "data is held for "
                + Nanos.show(held)
                + ", which is over 900 ns, and the clock does not wait for it");
    if (late == Certainty.YES && hurried == Certainty.NO) {
      monitor.note(rule, "data is held for over 900 ns, which I²C allows in a lengthened low");
    }
  }
}
