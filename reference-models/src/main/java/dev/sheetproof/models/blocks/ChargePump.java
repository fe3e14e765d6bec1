package dev.sheetproof.models.blocks;

import dev.sheetproof.core.bench.Load;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.models.Parameter;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.sim.Board;
import dev.sheetproof.models.sim.Clock;
import java.util.List;

/**
 * The charge pump and the sinks that it feeds. It steps up while any sink is starved. The periodic
 * mode reset steps it down, and holds it there for a moment before it may step up again.
 */
public final class ChargePump {
  private static final String OUTPUT = "VOUT";
  private static final int BISECTIONS = 40;

  private final Board board;
  private final Part part;
  private final Spec spec;
  private final PowerMonitor power;
  private final List<Sink> sinks;
  private final Clock.Timer modeReset;
  private final Clock.Timer hold;
  private boolean running;
  private boolean stated = true;
  private int mode;
  private double vout;

  /** A conversion ratio, with the pump's output resistance and own current in it. */
  public record Mode(double ratio, Parameter ohms, Parameter quiescent) {}

  /**
   * The datasheet's rows.
   *
   * @param modes by rising ratio, from ×1
   * @param clamp the highest output voltage in a boost mode
   * @param capacity the most current that it delivers in a boost mode
   */
  public record Spec(
      String switchingPin,
      List<Mode> modes,
      Parameter clamp,
      Parameter capacity,
      Parameter frequency,
      Parameter resetPeriod,
      Parameter holdTime,
      SupplyRange range) {}

  public ChargePump(Board board, Part part, Spec spec, PowerMonitor power, List<Sink> sinks) {
    this.board = board;
    this.part = part;
    this.spec = spec;
    this.power = power;
    this.sinks = sinks;
    this.modeReset = board.clock().timer(this::resetMode);
    this.hold = board.clock().timer(this::regulate);
    board.onCondition(this::regulate);
    // No datasheet says whether a stopped pump discharges its output.
    board.expose(Signal.voltage(OUTPUT), () -> output(vout).specifiedIf(running));
    board.expose(Signal.current(OUTPUT), () -> output(amps(vout)));
    board.expose(
        Signal.frequency(spec.switchingPin()),
        () -> output(mode > 0 ? part.get(spec.frequency()) : 0));
    for (Sink sink : sinks) {
      sink.onStarted(this::regulate);
      board.expose(Signal.current(sink.pin()), () -> sinkCurrent(sink));
      board.expose(Signal.voltage(sink.pin()), () -> output(sink.volts(vout)));
    }
  }

  /**
   * Starts or stops the pump, and takes up the sinks' present settings.
   *
   * @param stated whether the datasheet says that the pump runs, or does not, in this state
   */
  public void run(boolean on, boolean stated) {
    this.stated = stated;
    if (!on) {
      modeReset.stop();
      hold.stop();
      mode = 0;
    } else if (!running) {
      awaitModeReset();
    }
    running = on;
    regulate();
  }

  public boolean running() {
    return running;
  }

  /** What the running pump takes from the supply. */
  public Reading supplyCurrent() {
    Mode now = spec.modes().get(mode);
    return output(part.get(now.quiescent()) + now.ratio() * amps(vout));
  }

  private void awaitModeReset() {
    // The floor keeps a period of zero from stopping time.
    modeReset.start(Math.max(Nanos.MILLISECOND, part.nanos(spec.resetPeriod())));
  }

  private void resetMode() {
    if (mode > 0) {
      mode--;
      hold.start(part.nanos(spec.holdTime()));
    }
    awaitModeReset();
    regulate();
  }

  private void regulate() {
    vout = running ? solve() : 0;
    while (running && !hold.running() && mode < spec.modes().size() - 1 && anyStarved()) {
      mode++;
      vout = solve();
    }
  }

  private boolean anyStarved() {
    return sinks.stream().anyMatch(sink -> sink.starved(vout));
  }

  /** The highest output voltage at which the pump can deliver what the loads then draw. */
  private double solve() {
    Mode now = spec.modes().get(mode);
    double unloaded = now.ratio() * power.volts();
    double ohms = part.get(now.ohms());
    double ceiling = mode == 0 ? unloaded : Math.min(unloaded, part.get(spec.clamp()));
    double capacity = capacity();
    double high = Math.max(0, Math.min(ceiling, unloaded - ohms * amps(ceiling)));
    if (amps(high) == amps(ceiling) && amps(high) <= capacity) {
      return high;
    }
    double low = 0;
    high = ceiling;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (amps(middle) <= capacity && middle <= unloaded - ohms * amps(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double capacity() {
    if (mode == 0) {
      return Double.POSITIVE_INFINITY;
    }
    // Below the supply that this part needs for a load, it manages only half of that load.
    double load = setLoad();
    return spec.range().carries(part, power.volts(), load) ? part.get(spec.capacity()) : load / 2;
  }

  private double amps(double volts) {
    double total = volts > 0 ? externalLoad() : 0;
    for (Sink sink : sinks) {
      total += sink.ledAmps(volts);
    }
    return total;
  }

  private double setLoad() {
    double total = externalLoad();
    for (Sink sink : sinks) {
      total += sink.setting();
    }
    return total;
  }

  private double externalLoad() {
    return board.load(OUTPUT) instanceof Load.Current load ? load.amps() : 0;
  }

  private Reading output(double value) {
    return Reading.exact(value)
        .specifiedIf(stated)
        .specifiedIf(!running || (covered() && sinks.stream().noneMatch(Sink::floating)));
  }

  private Reading sinkCurrent(Sink sink) {
    return Reading.exact(sink.amps(vout)).specifiedIf(sink.setting() == 0 || covered());
  }

  /** Whether the datasheet promises anything at this supply and load. */
  private boolean covered() {
    return power.inRange() && spec.range().covers(power.volts(), setLoad());
  }
}
