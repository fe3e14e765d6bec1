package dev.sheetproof.models.blocks;

import dev.sheetproof.models.Part;
import dev.sheetproof.models.sim.Board;

/** The over-temperature comparator, by TSD and TSDHYS. The die is at the bench's temperature. */
public final class ThermalShutdown {
  private boolean tripped;

  public ThermalShutdown(Board board, Part part, Runnable onChange) {

    board.onCondition(
        () -> {
          double threshold = part.get("TSD");
          boolean hot =
              tripped
                  ? board.celsius() >= threshold - part.get("TSDHYS")
                  : board.celsius() > threshold;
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
