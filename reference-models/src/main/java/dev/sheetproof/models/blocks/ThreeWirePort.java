package dev.sheetproof.models.blocks;

import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.models.Parameter;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.sim.Board;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The 3-wire serial port. It reads data on each rising clock edge while enable is high, and hands
 * over the first eight bits when enable falls. An edge that comes sooner than the part needs is
 * missed, or reads the wrong data. What it needs are the parameters named after the AC table.
 */
public final class ThreeWirePort {
  private static final int FRAME_BITS = 8;
  private static final long LONG_AGO = Long.MIN_VALUE / 2;

  private final Board board;
  private final Part part;
  private final PowerMonitor power;
  private final List<Boolean> bits = new ArrayList<>();
  private IntConsumer onFrame = frame -> {};
  private boolean enabled;
  private boolean receiving;
  private boolean clockTaken;
  private boolean legal;
  private int clocks;
  private long enableMoved = LONG_AGO;
  private long clockRose = LONG_AGO;
  private long clockFell = LONG_AGO;
  private long dataMoved = LONG_AGO;

  /** Wires the port to the pins EN, SCK and SDA. */
  public ThreeWirePort(Board board, Part part, LogicInput.Spec logic, PowerMonitor power) {
    this.board = board;
    this.part = part;
    this.power = power;
    LogicInput enable = new LogicInput(board, part, "EN", logic);
    LogicInput clock = new LogicInput(board, part, "SCK", logic);
    LogicInput data = new LogicInput(board, part, "SDA", logic);
    enable.onEdge(() -> onEnable(enable.high()));
    clock.onEdge(() -> onClock(clock.high(), data.high()));
    data.onEdge(this::onData);
    power.onChange(() -> receiving = false);
  }

  public void onFrame(IntConsumer listener) {
    onFrame = listener;
  }

  private void onEnable(boolean high) {
    enabled = high;
    clockTaken = false;
    if (high) {
      bits.clear();
      clocks = 0;
      legal = power.surelyListening();
      receiving = waited("TCR", enableMoved) && power.listening();
    } else {
      endFrame();
    }
    enableMoved = board.clock().now();
  }

  private void endFrame() {
    boolean held = waited("TCH", Math.max(clockRose, clockFell));
    if (receiving && held && bits.size() >= FRAME_BITS) {
      int frame = 0;
      for (boolean bit : bits.subList(0, FRAME_BITS)) {
        frame = frame << 1 | (bit ? 1 : 0);
      }
      onFrame.accept(frame);
    }
    if (!legal && clocks >= FRAME_BITS && !power.surelyOff()) {
      board.stateKnown(false);
    }
  }

  private void onClock(boolean high, boolean data) {
    if (high) {
      if (enabled) {
        take(data);
      }
      clockRose = board.clock().now();
    } else {
      if (clockTaken && !waited("TWH", clockRose)) {
        bits.remove(bits.size() - 1);
        clockTaken = false;
      }
      clockFell = board.clock().now();
    }
  }

  private void take(boolean data) {
    clocks++;
    clockTaken =
        waited("TCS", enableMoved) && waited("TWL", clockFell) && waited("TSCK", clockRose);
    if (clockTaken) {
      bits.add(waited("TDS", dataMoved) ? data : !data);
    }
  }

  private void onData() {
    if (clockTaken && !waited("TDH", clockRose)) {
      bits.set(bits.size() - 1, !bits.get(bits.size() - 1));
    }
    dataMoved = board.clock().now();
  }

  /** Whether this part has had the time that it needs. Also notes a host that breaks the limit. */
  private boolean waited(String symbol, long since) {
    Parameter need = part.parameter(symbol);
    long elapsed = board.clock().now() - since;
    legal &= elapsed >= Nanos.of(need.highest());
    return elapsed >= part.nanos(need);
  }
}
