package dev.sheetproof.models.sm8134a;

import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.blocks.ChargePump;
import dev.sheetproof.models.blocks.LogicInput;
import dev.sheetproof.models.blocks.PowerMonitor;
import dev.sheetproof.models.blocks.Register;
import dev.sheetproof.models.blocks.Sink;
import dev.sheetproof.models.blocks.SupplyRange;
import dev.sheetproof.models.blocks.ThermalShutdown;
import dev.sheetproof.models.blocks.ThreeWirePort;
import dev.sheetproof.models.sim.Board;
import java.util.List;
import java.util.stream.Stream;

/** The SM8134A's block diagram and control logic. */
final class Circuit {
  private static final double BACKLIGHT_STEP = 2e-3;
  private static final double FLASH_STEP = 10e-3;

  private final Board board;
  private final Part part;
  private final Register backlightCode;
  private final Register flashCode;
  private final Register on;
  private final PowerMonitor power;
  private final ThermalShutdown thermal;
  private final List<Sink> backlight;
  private final Sink flash;
  private final ChargePump pump;

  Circuit(Part part, Board board) {
    this.board = board;
    this.part = part;
    backlightCode = new Register(board, "backlight", 4);
    flashCode = new Register(board, "flash", 4);
    on = new Register(board, "on", 4);
    power =
        new PowerMonitor(
            board, part, new PowerMonitor.Spec("VIN", "VUV", "TPOR", "VIN1", 1.6, 4.6));
    power.onChange(this::reset);
    thermal = new ThermalShutdown(board, part, this::drive);
    LogicInput.Thresholds logic = LogicInput.Thresholds.of(part, "VIH", "VIL");
    new ThreeWirePort(
            board,
            part,
            pin ->
                new LogicInput(board, part, pin, "VIN", () -> logic).neverFloating("HOST-FLOATING"),
            power)
        .onFrame(this::write);

    backlight =
        Sink.within(
            board,
            "DIN",
            4,
            part.relative("ILED1"),
            part.get("MATCH"),
            Sink.Spec.of(part, "VDIN1", 20e-3));
    flash = new Sink(board, "DIN5", part.relative("ILED5"), Sink.Spec.of(part, "VDIN5", 150e-3));
    SupplyRange range =
        new SupplyRange(
            new SupplyRange.Row(0, "VIN1"),
            new SupplyRange.Row(80e-3, "VIN2"),
            new SupplyRange.Row(180e-3, "VIN3"),
            new SupplyRange.Row(200e-3, "VIN4"));
    pump =
        new ChargePump(
            board,
            part,
            new ChargePump.Spec("C1M", List.of("IDD1", "IDD2"), range),
            power,
            Stream.concat(backlight.stream(), Stream.of(flash)).toList());
    pump.limitTotal("HOST-TOTAL");
    board.expose(Signal.current("VIN"), this::supplyCurrent);
    nameStates();
  }

  private void nameStates() {
    board.state("standby", () -> power.powered() && on.get() == 0);
    board.state("soft start", pump::softStarting);
    board.state("×1 mode", () -> pump.inMode(1));
    board.state("backlight only", () -> lit() && on.bit(3) && !on.bit(1));
    board.state("flash only", () -> lit() && on.bit(1) && !on.bit(3));
    board.state("×1.5 mode", () -> pump.inMode(1.5));
    board.state("thermal shutdown", () -> power.powered() && thermal.tripped());
    board.state("lockout", () -> !power.powered() && power.volts() > 0);
  }

  private boolean lit() {
    return pump.running() && !pump.softStarting();
  }

  private void write(int frame) {
    switch (frame >> 4) {
      case 0x0, 0xE -> {
        board.stateKnown(true);
        reset();
      }
      case 0x2 -> backlightCode.set(frame);
      case 0x4 -> flashCode.set(frame);
      case 0x5 -> switchOn(frame);
      // Every other mode is one of the vendor's test modes.
      default -> board.testCode("HOST-TEST-MODES", "%02XH is a vendor test code".formatted(frame));
    }
    board.monitor().taken(() -> "%02XH: %s".formatted(frame, meaning(frame >> 4)));
    drive();
  }

  private void switchOn(int frame) {
    on.set(frame);
    if ((on.bit(3) && backlightCode.get() == 0) || (on.bit(1) && flashCode.get() == 0)) {
      board
          .monitor()
          .note(board.monitor().id("HOST-DIM-FIRST"), "a channel is on before its dimming is set");
    }
  }

  private String meaning(int mode) {
    return switch (mode) {
      case 0x0, 0xE -> "reset";
      case 0x2 -> "DIN1–4 to " + Unit.AMPERE.of(backlightCode.get() * BACKLIGHT_STEP);
      case 0x4 -> "DIN5 to " + Unit.AMPERE.of(flashCode.get() * FLASH_STEP);
      case 0x5 -> "DIN1–4 %s, DIN5 %s".formatted(on.state(3), on.state(1));
      default -> "vendor test code";
    };
  }

  void reset() {
    List.of(backlightCode, flashCode, on).forEach(Register::clear);
    drive();
  }

  private void drive() {
    boolean cool = !thermal.tripped();
    backlight.forEach(sink -> sink.set(cool && on.bit(3), backlightCode.get() * BACKLIGHT_STEP));
    flash.set(cool && on.bit(1), flashCode.get() * FLASH_STEP);
    // The text starts the pump on any bit of 5H, but the register defines only two.
    pump.run(cool && on.get() != 0, on.get() == 0 || on.bit(3) || on.bit(1));
  }

  private Reading supplyCurrent() {
    return pump.running()
        ? pump.supplyCurrent()
        : power.idle(part.get("ISTB")).specifiedIf(!thermal.tripped());
  }
}
