package dev.sheetproof.models.blocks;

import dev.sheetproof.models.sim.Board;
import java.util.function.Supplier;

/** A rule about a state that the host must not bring about. It is broken once each time it does. */
public final class HostRule {
  private final Board board;
  private final String rule;
  private boolean broken;

  /** The rule is a requirement's id without the chip's name. */
  public HostRule(Board board, String rule) {
    this.board = board;
    this.rule = rule;
  }

  public void check(boolean kept, Supplier<String> otherwise) {
    if (!kept && !broken) {
      board.violate(rule, otherwise.get());
    }
    broken = !kept;
  }
}
