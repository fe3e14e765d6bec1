package dev.sheetproof.models.blocks;

import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.models.Parameter;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.sim.Board;
import java.util.ArrayList;
import java.util.List;

/** A logic input: its thresholds and its leakage. Between the thresholds it keeps its level. */
public final class LogicInput {
  private final List<Runnable> listeners = new ArrayList<>();
  private boolean high;

  /**
   * An input's rows of the datasheet.
   *
   * @param supply the pin that bounds its levels
   * @param high the lowest voltage that the part reads as high
   * @param low the highest voltage that the part reads as low
   */
  public record Spec(
      String supply, Parameter high, Parameter low, Parameter highAmps, Parameter lowAmps) {}

  public LogicInput(Board board, Part part, String pin, Spec spec) {
    Runnable sense = () -> sense(board, part, spec, board.logicVolts(pin, spec.supply()));
    board.onDrive(pin, sense);
    board.onCondition(sense);
    board.expose(Signal.voltage(pin), () -> Reading.exact(board.logicVolts(pin, spec.supply())));
    board.expose(
        Signal.current(pin),
        () -> Reading.exact(part.get(high ? spec.highAmps() : spec.lowAmps())));
  }

  public boolean high() {
    return high;
  }

  public void onEdge(Runnable listener) {
    listeners.add(listener);
  }

  private void sense(Board board, Part part, Spec spec, double volts) {
    // A high that only follows a failing supply down is the power monitor's business.
    if (volts > spec.low().lowest()
        && volts < Math.min(spec.high().highest(), board.supply(spec.supply()))) {
      board.stateKnown(false);
    }
    boolean next = volts >= part.get(spec.high()) || (high && volts > part.get(spec.low()));
    if (next != high) {
      high = next;
      listeners.forEach(Runnable::run);
    }
  }
}
