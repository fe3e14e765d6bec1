package dev.sheetproof.models.sm8150a;

import dev.sheetproof.core.bench.Load;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.blocks.HostRule;
import dev.sheetproof.models.blocks.PowerMonitor;
import dev.sheetproof.models.sim.Board;
import dev.sheetproof.models.sim.Clock;

/**
 * The step-down converter, by its averages. With a divider on FB it regulates. With FB forced, one
 * of its switches stays on, which is how a bench reaches them.
 */
final class Buck {
  private static final double EFFICIENCY = 0.9;

  private final Board board;
  private final Part part;
  private final PowerMonitor power;
  private final Clock.Timer softStart;
  private final HostRule loads;
  private boolean stated;
  private boolean on;
  private boolean charged;

  Buck(Board board, Part part, PowerMonitor power) {
    this.board = board;
    this.part = part;
    this.power = power;
    this.softStart = board.clock().timer(() -> charged = true);
    loads = new HostRule(board, "MAX-ELECTRICAL");
    board.onCondition(this::followLoads);
    board.expose(
        Signal.voltage("DCOUT"), () -> output(volts()).specifiedIf(on ? regulating() : empty()));
    board.expose(Signal.current("DCOUT"), () -> output(regulating() ? load("DCOUT") : 0));
    board.expose(Signal.voltage("FB"), () -> output(feedbackVolts()));
    board.expose(Signal.frequency("LX"), () -> output(regulating() ? part.get("FBUCK") : 0));
    board.expose(Signal.voltage("LX"), () -> output(switchVolts()));
    board.expose(Signal.current("LX"), () -> output(on ? load("LX") : part.get("ILEAKLX")));
  }

  void set(boolean enabled, boolean known) {
    stated = known;
    if (!enabled) {
      softStart.stop();
    } else if (!on) {
      softStart.start(part.nanos("TBUCK"));
    }
    on = enabled;
    followLoads();
  }

  boolean on() {
    return on;
  }

  double supplyAmps() {
    double converted = volts() * load("DCOUT") / (EFFICIENCY * power.volts());
    return on ? part.get("IDDBUCK") + converted + (highSideOn() ? load("LX") : 0) : 0;
  }

  private void followLoads() {
    // Nothing is said to discharge the output capacitor, unless a load does.
    charged &= on || load("DCOUT") == 0;
    loads.check(
        !on || (bounded("LX") && bounded("DCOUT")),
        () -> "the running buck has a load that does not set its current");
  }

  /** The coil passes a voltage that is forced on LX to the output. */
  private boolean empty() {
    return !charged && !(board.load("LX") instanceof Load.Force);
  }

  private boolean bounded(String pin) {
    return board.load(pin) instanceof Load.Current || board.load(pin) instanceof Load.Open;
  }

  private boolean regulating() {
    return on && board.load("FB") instanceof Load.Divider;
  }

  private double volts() {
    double amps = load("DCOUT");
    if (!on
        || softStart.running()
        || amps > part.get("IDCO")
        || !(board.load("FB") instanceof Load.Divider divider)) {
      return 0;
    }
    double regulated =
        part.get("VFB") * (divider.upper() + divider.lower()) / divider.lower()
            + part.get("BUCKLINE") * (power.volts() - 3.6) / (4.6 - 2.7)
            - part.get("BUCKLOAD") * (amps - 1e-3) / (300e-3 - 1e-3);
    return Math.min(regulated, power.volts() - amps * part.get("RONP"));
  }

  private double feedbackVolts() {
    if (board.load("FB") instanceof Load.Divider divider) {
      return volts() * divider.lower() / (divider.upper() + divider.lower());
    }
    return board.load("FB") instanceof Load.Force force ? force.volts() : 0;
  }

  private boolean highSideOn() {
    return on && !regulating() && feedbackVolts() < part.get("VFB");
  }

  private double switchVolts() {
    double amps = load("LX");
    if (!on || regulating()) {
      return board.load("LX") instanceof Load.Force force ? force.volts() : volts();
    }
    if (highSideOn()) {
      return amps > part.get("ILIMIT") ? 0 : power.volts() - amps * part.get("RONP");
    }
    return -amps * part.get("RONN");
  }

  private double load(String pin) {
    return board.load(pin) instanceof Load.Current current ? current.amps() : 0;
  }

  private Reading output(double value) {
    return Reading.exact(value).specifiedIf(!on || (stated && power.inRange()));
  }
}
