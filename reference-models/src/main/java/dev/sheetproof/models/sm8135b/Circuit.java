package dev.sheetproof.models.sm8135b;

import dev.sheetproof.core.bench.Load;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.blocks.ChargePump;
import dev.sheetproof.models.blocks.HostRule;
import dev.sheetproof.models.blocks.LogicInput;
import dev.sheetproof.models.blocks.OneWirePort;
import dev.sheetproof.models.blocks.PowerMonitor;
import dev.sheetproof.models.blocks.Ramp;
import dev.sheetproof.models.blocks.Register;
import dev.sheetproof.models.blocks.Sink;
import dev.sheetproof.models.blocks.SupplyRange;
import dev.sheetproof.models.blocks.ThermalShutdown;
import dev.sheetproof.models.sim.Board;
import dev.sheetproof.models.sim.Clock;
import dev.sheetproof.models.sim.Monitor;
import dev.sheetproof.models.sim.Resolution;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;

/** The SM8135B's block diagram and control logic. */
final class Circuit implements OneWirePort.Listener {
  /** Table 1, as shares of the highest current. */
  private static final List<Double> LEVELS =
      DoubleStream.of(20, 14, 10, 7, 5, 3.5, 2.5, 1.8, 1.27, 0.91, 0.64, 0.45, 0.32, 0.23, 0, 0)
          .mapToObj(milliamps -> milliamps / 20)
          .toList();

  private static final double SET_VOLTS = 2400;
  private static final double LOWEST_RSET = 60e3;

  private final Board board;
  private final Part part;
  private final Register counter;
  private final PowerMonitor power;
  private final ThermalShutdown thermal;
  private final OneWirePort port;
  private final List<Sink> sinks;
  private final ChargePump pump;
  private final IntConsumer decoder;
  private final Clock.Timer surelyPulse;
  private final Clock.Timer surelyOff;
  private final HostRule resistor;
  private final Monitor monitor;
  private final long longestPulse;
  private final long shortestShutdown;
  private long fell = -1;
  private double setting;

  Circuit(Part part, Board board) {
    this.board = board;
    this.part = part;
    monitor = board.monitor();
    longestPulse = Nanos.of(part.parameter("TCEH").lowest());
    shortestShutdown = Nanos.of(part.parameter("TCEH").highest()) + 1;
    resistor = new HostRule(board, "HOST-RSET");
    counter = new Register(board, "count", 4);
    counter.clear();
    power =
        new PowerMonitor(
            board, part, new PowerMonitor.Spec("VIN", "VPOR", "TPOR", "VIN0", 0.1, 4.6));
    thermal = new ThermalShutdown(board, part, this::drive);
    Ramp.Times softStart = new Ramp.Times(part.nanos("TSS"), part.nanos("TRISE"), 0);
    sinks =
        Sink.within(
            board,
            "DIN",
            4,
            part.relative("ILED"),
            part.get("MATCH"),
            new Sink.Spec(part.get("VDIN") / 20e-3, softStart, part.get("ILEAK")));
    SupplyRange range =
        new SupplyRange(new SupplyRange.Row(0, "VIN0"), new SupplyRange.Row(80e-3, "VIN"));
    pump =
        new ChargePump(
            board,
            part,
            new ChargePump.Spec("C1M", List.of("IDD1", "IDD2", "IDD3"), range),
            power,
            sinks);
    LogicInput.Thresholds logic = LogicInput.Thresholds.of(part, "VIH", "VIL");
    LogicInput enable = new LogicInput(board, part, "EN", "VIN", () -> logic).pulledDown();
    port = new OneWirePort(board, part, enable, power, new OneWirePort.Spec("TENL", "TENH"), this);
    decoder = board.wiring().decodeWith(this::count);
    surelyPulse = board.clock().timer(() -> {});
    surelyOff = board.clock().timer(() -> board.stateKnown(true));
    enable.onEdge(() -> timeLow(enable.high()));
    board.onCondition(this::drive);
    monitor.onEnd(this::onCaptureEnd);
    pump.limitTotal("HOST-TOTAL");
    board.expose(Signal.current("VIN"), this::supplyCurrent);
    nameStates();
  }

  private void nameStates() {
    board.state("standby", () -> power.powered() && !port.awake());
    board.state("soft start", pump::softStarting);
    board.state("×1 mode", () -> pump.inMode(1) && !dimmedToOff());
    board.state("×1.5 mode", () -> pump.inMode(1.5) && !dimmedToOff());
    board.state("×2 mode", () -> pump.inMode(2) && !dimmedToOff());
    board.state("dimmed to off", () -> pump.running() && !pump.softStarting() && dimmedToOff());
    board.state("thermal shutdown", () -> port.awake() && thermal.tripped());
  }

  private boolean dimmedToOff() {
    return LEVELS.get(counter.get()) == 0;
  }

  /** Between the limits of the hold time, one legal part has shut down and another has not. */
  private void timeLow(boolean high) {
    if (high) {
      if (fell >= 0 && !power.surelyOff()) {
        long low = board.clock().now() - fell;
        Resolution known = monitor.resolution();
        monitor.judge(
            known.longer(low, longestPulse).and(known.shorter(low, shortestShutdown)),
            board.clock().now(),
            monitor.id("HOST-PULSE"),
            () -> "a low on EN is too long for a pulse and too short for a shutdown");
      }
      if (surelyOff.running() && !surelyPulse.running()) {
        board.stateKnown(false);
      }
      surelyPulse.stop();
      surelyOff.stop();
    } else {
      fell = board.clock().now();
      monitor.frameBegins();
      surelyPulse.start(longestPulse + 1);
      surelyOff.start(shortestShutdown);
    }
  }

  private void onCaptureEnd() {
    if (surelyOff.running()) {
      monitor.note(null, "the capture ends early in a low, which is taken for a shutdown");
    }
  }

  @Override
  public long shutdownTime() {
    // The low must be longer than the hold time.
    return part.nanos("TCEH") + 1;
  }

  @Override
  public void onEnable(boolean awake) {
    if (!awake) {
      counter.clear();
    }
    drive();
    if (awake) {
      monitor.frameBegins();
    }
    monitor.taken(() -> awake ? "EN high: DIN1–4 on at " + Unit.AMPERE.of(setting) : "shutdown");
  }

  @Override
  public void onFall(long high, boolean taken) {
    if (taken) {
      decoder.accept(1);
    }
  }

  @Override
  public void onRise(long low, boolean lost) {
    if (lost) {
      count(-1);
    }
    monitor.taken(
        () -> "pulse: count %s, DIN1–4 to %s".formatted(counter.get(), Unit.AMPERE.of(setting)));
  }

  private void count(int pulses) {
    counter.set(counter.get() + pulses);
    drive();
  }

  void drive() {
    boolean on = port.awake() && !thermal.tripped();
    Load iset = board.load("ISET");
    double rset = iset instanceof Load.Resistor fitted ? fitted.ohms() : Double.NaN;
    resistor.check(!on || rset >= LOWEST_RSET, () -> "ISET has " + iset + " on it");
    double highest = Double.isNaN(rset) ? 0 : SET_VOLTS / Math.max(rset, LOWEST_RSET);
    setting = highest * LEVELS.get(counter.get());
    sinks.forEach(sink -> sink.set(on, setting, rset >= LOWEST_RSET));
    boolean starting = on && !pump.running();
    pump.run(on);
    if (starting) {
      pump.prime(part.nanos("TSS"));
    }
  }

  private Reading supplyCurrent() {
    return pump.running()
        ? pump.supplyCurrent()
        : power.idle(part.get("ISTB")).specifiedIf(!port.awake());
  }
}
