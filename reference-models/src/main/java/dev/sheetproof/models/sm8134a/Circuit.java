package dev.sheetproof.models.sm8134a;

import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.models.Parameter;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.blocks.ChargePump;
import dev.sheetproof.models.blocks.LogicInput;
import dev.sheetproof.models.blocks.PowerMonitor;
import dev.sheetproof.models.blocks.Sink;
import dev.sheetproof.models.blocks.SupplyRange;
import dev.sheetproof.models.blocks.ThermalShutdown;
import dev.sheetproof.models.blocks.ThreeWirePort;
import dev.sheetproof.models.sim.Board;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The SM8134A's block diagram and control logic. */
final class Circuit {
  private static final double BACKLIGHT_STEP = 2e-3;
  private static final double FLASH_STEP = 10e-3;
  private static final int BACKLIGHT_ON = 0b1000;
  private static final int FLASH_ON = 0b0010;

  private final Board board;
  private final Part part;
  private final PowerMonitor power;
  private final ThermalShutdown thermal;
  private final List<Sink> backlight = new ArrayList<>();
  private final Sink flash;
  private final ChargePump pump;
  private int backlightCode;
  private int flashCode;
  private int onBits;

  Circuit(Part part, Board board) {
    this.board = board;
    this.part = part;
    power =
        new PowerMonitor(
            board, part, new PowerMonitor.Spec("VIN", row("VUV"), row("TPOR"), row("VIN1"), 4.6));
    power.onChange(this::reset);
    thermal = new ThermalShutdown(board, part.get("TSD"), part.get("TSDHYS"), this::drive);
    LogicInput.Spec logic =
        new LogicInput.Spec("VIN", row("VIH"), row("VIL"), row("IIH"), row("IIL"));
    new ThreeWirePort(board, part, logic, power).onFrame(this::write);

    for (double gain : Sink.gains(4, part.relative("ILED1"), part.get("MATCH"))) {
      backlight.add(sink("DIN" + (backlight.size() + 1), gain, part.get("VDIN1") / 20e-3));
    }
    flash = sink("DIN5", part.relative("ILED5"), part.get("VDIN5") / 150e-3);
    List<Sink> sinks = Stream.concat(backlight.stream(), Stream.of(flash)).toList();
    pump = new ChargePump(board, part, pumpSpec(), power, sinks);
    board.expose(Signal.current("VIN"), this::supplyCurrent);
  }

  private Sink sink(String pin, double gain, double tripOhms) {
    return new Sink(
        board, pin, new Sink.Spec(gain, tripOhms, part.nanos(row("TSS")), part.get("ILEAK")));
  }

  private ChargePump.Spec pumpSpec() {
    return new ChargePump.Spec(
        "C1M",
        List.of(
            new ChargePump.Mode(1, row("ROUT1"), row("IDD1")),
            new ChargePump.Mode(1.5, row("ROUT15"), row("IDD2"))),
        row("VOUT"),
        row("IOUT"),
        row("FOSC"),
        row("TRESET"),
        row("THOLD"),
        new SupplyRange(
            List.of(
                new SupplyRange.Row(0, row("VIN1")),
                new SupplyRange.Row(80e-3, row("VIN2")),
                new SupplyRange.Row(180e-3, row("VIN3")),
                new SupplyRange.Row(200e-3, row("VIN4")))));
  }

  private Parameter row(String name) {
    return part.parameter(name);
  }

  private void write(int frame) {
    int data = frame & 0xF;
    switch (frame >> 4) {
      case 0x0, 0xE -> {
        board.stateKnown(true);
        reset();
      }
      case 0x2 -> backlightCode = data;
      case 0x4 -> flashCode = data;
      case 0x5 -> onBits = data;
      // Every other mode is one of the vendor's test modes.
      default -> board.stateKnown(false);
    }
    drive();
  }

  void reset() {
    backlightCode = 0;
    flashCode = 0;
    onBits = 0;
    drive();
  }

  private void drive() {
    int active = thermal.tripped() ? 0 : onBits;
    backlight.forEach(
        sink -> sink.set((active & BACKLIGHT_ON) != 0, backlightCode * BACKLIGHT_STEP));
    flash.set((active & FLASH_ON) != 0, flashCode * FLASH_STEP);
    // The text starts the pump on any bit of 5H, but the register defines only two.
    pump.run(active != 0, active == 0 || (active & (BACKLIGHT_ON | FLASH_ON)) != 0);
  }

  private Reading supplyCurrent() {
    if (pump.running()) {
      return pump.supplyCurrent();
    }
    return Reading.exact(power.volts() > 0 ? part.get("ISTB") : 0)
        .specifiedIf(power.inRange() && !thermal.tripped());
  }
}
