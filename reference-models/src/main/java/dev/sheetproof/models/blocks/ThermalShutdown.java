package dev.sheetproof.models.blocks;

import dev.sheetproof.models.sim.Board;

/** The over-temperature comparator. The die is taken to be at the bench's temperature. */
public final class ThermalShutdown {
  private boolean tripped;

  public ThermalShutdown(Board board, double threshold, double hysteresis, Runnable onChange) {
    board.onCondition(
        () -> {
          boolean hot =
              tripped ? board.celsius() >= threshold - hysteresis : board.celsius() > threshold;
          if (hot != tripped) {
            tripped = hot;
            onChange.run();
          }
        });
  }

  public boolean tripped() {
    return tripped;
  }
}
