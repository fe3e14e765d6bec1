package dev.sheetproof.models.blocks;

import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.models.Parameter;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.sim.Board;
import dev.sheetproof.models.sim.Clock;
import java.util.ArrayList;
import java.util.List;

/** The power-on reset and the under-voltage lockout. */
public final class PowerMonitor {
  private final Board board;
  private final Part part;
  private final Spec spec;
  private final List<Runnable> listeners = new ArrayList<>();
  private final Clock.Timer resetPulse;
  private boolean powered;
  private long poweredAt;

  /**
   * The datasheet's rows.
   *
   * @param lockout below this supply voltage the part is held in reset
   * @param resetTime from power to the end of the reset
   * @param lowestSupply the lowest supply at which the part takes commands
   * @param highestSupply the top of the recommended range
   */
  public record Spec(
      String supply,
      Parameter lockout,
      Parameter resetTime,
      Parameter lowestSupply,
      double highestSupply) {}

  public PowerMonitor(Board board, Part part, Spec spec) {
    this.board = board;
    this.part = part;
    this.spec = spec;
    this.resetPulse = board.clock().timer(() -> listeners.forEach(Runnable::run));
    board.onCondition(this::sense);
    board.expose(Signal.voltage(spec.supply()), () -> Reading.exact(volts()));
  }

  /** Runs when the part goes into reset, and when it comes out. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  public double volts() {
    return board.supply(spec.supply());
  }

  public boolean inReset() {
    return !powered || resetPulse.running();
  }

  /** Whether this part takes a command now. */
  public boolean listening() {
    return !inReset() && volts() >= part.get(spec.lowestSupply());
  }

  /** Whether every legal part takes a command now. */
  public boolean surelyListening() {
    return inRange() && board.clock().now() - poweredAt >= Nanos.of(spec.resetTime().highest());
  }

  /** Whether the supply is in the recommended range. */
  public boolean inRange() {
    return volts() >= spec.lowestSupply().highest() && volts() <= spec.highestSupply();
  }

  /** Whether every legal part is locked out. */
  public boolean surelyOff() {
    return volts() < spec.lockout().lowest();
  }

  private void sense() {
    // Between the lockout's limits, one legal part resets and another does not.
    if (volts() < spec.lockout().highest()) {
      board.stateKnown(surelyOff());
    }
    boolean above = volts() >= part.get(spec.lockout());
    if (above != powered) {
      powered = above;
      if (powered) {
        poweredAt = board.clock().now();
        resetPulse.start(part.nanos(spec.resetTime()));
      } else {
        resetPulse.stop();
        listeners.forEach(Runnable::run);
      }
    }
  }
}
