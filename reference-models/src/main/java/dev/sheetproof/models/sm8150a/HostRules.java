package dev.sheetproof.models.sm8150a;

import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.models.blocks.HostRule;
import dev.sheetproof.models.blocks.PowerMonitor;
import dev.sheetproof.models.sim.Board;
import dev.sheetproof.models.sim.Clock;

/** What the datasheet demands of the host, about the order of the supplies and about the strobe. */
final class HostRules {
  private static final double TORCH_AMPS = 150e-3;
  private static final long LONGEST_STROBE = 250 * Nanos.MILLISECOND;

  private final Board board;
  private final PowerMonitor ven;
  private final Clock.Timer strobe;
  private boolean strobing;

  HostRules(Board board, PowerMonitor vin, PowerMonitor ven) {
    this.board = board;
    this.ven = ven;
    strobe =
        board
            .clock()
            .timer(() -> board.violate("HOST-STROBE", "DIN7 stays above 150 mA for over 250 ms"));
    HostRule order = new HostRule(board, "HOST-VEN-WAIT");
    board.onCondition(
        () -> order.check(ven.volts() == 0 || vin.volts() > 0, () -> "VEN is on without VIN"));
  }

  void transferBegins() {
    if (ven.inRange() && !ven.surelyListening()) {
      board.violate("HOST-VEN-WAIT", "a transfer begins less than 1 ms after VEN");
    }
  }

  void flashSetTo(double amps) {
    if (amps <= TORCH_AMPS) {
      strobe.stop();
    } else if (!strobing) {
      strobe.start(LONGEST_STROBE + 1);
    }
    strobing = amps > TORCH_AMPS;
  }
}
