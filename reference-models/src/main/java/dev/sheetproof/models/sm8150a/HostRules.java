package dev.sheetproof.models.sm8150a;

import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.models.blocks.HostRule;
import dev.sheetproof.models.blocks.PowerMonitor;
import dev.sheetproof.models.sim.Board;
import dev.sheetproof.models.sim.Clock;
import dev.sheetproof.models.sim.Monitor;

/** What the datasheet demands of the host, about the order of the supplies and about the strobe. */
final class HostRules {
  private static final double TORCH_AMPS = 150e-3;
  private static final long LONGEST_STROBE = 250 * Nanos.MILLISECOND;
  private static final long VEN_WAIT = Nanos.MILLISECOND;

  private final Clock clock;
  private final Monitor monitor;
  private final PowerMonitor ven;
  private final Clock.Timer strobe;
  private boolean strobing;
  private long strobeBegan;

  HostRules(Board board, PowerMonitor vin, PowerMonitor ven) {
    this.clock = board.clock();
    this.monitor = board.monitor();
    this.ven = ven;
    strobe = clock.timer(this::judgeStrobe);
    monitor.onEnd(this::onCaptureEnd);
    HostRule order = new HostRule(board, "HOST-VEN-WAIT");
    board.onCondition(
        () -> order.check(ven.volts() == 0 || vin.volts() > 0, () -> "VEN is on without VIN"));
  }

  void transferBegins(long time) {
    if (ven.inRange()) {
      monitor.judge(
          monitor.resolution().shorter(time - ven.poweredAt(), VEN_WAIT),
          time,
          monitor.id("HOST-VEN-WAIT"),
          () -> "a transfer begins less than 1 ms after VEN");
    }
  }

  void flashSetTo(double amps) {
    if (amps <= TORCH_AMPS) {
      if (strobe.running()) {
        judgeStrobe();
      }
      strobe.stop();
    } else if (!strobing) {
      strobeBegan = clock.now();
      strobe.start(LONGEST_STROBE + monitor.resolution().toBreak());
    }
    strobing = amps > TORCH_AMPS;
  }

  private void judgeStrobe() {
    monitor.judge(
        monitor.resolution().longer(clock.now() - strobeBegan, LONGEST_STROBE),
        clock.now(),
        monitor.id("HOST-STROBE"),
        () -> "DIN7 stays above 150 mA for over 250 ms");
  }

  private void onCaptureEnd() {
    if (strobe.running()) {
      strobe.stop();
      monitor.doubt(
          strobeBegan,
          monitor.id("HOST-STROBE"),
          () -> "the capture ends with DIN7 above 150 mA, which must not last over 250 ms");
    }
  }
}
