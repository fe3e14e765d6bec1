package dev.sheetproof.models.sm8133b;

import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.blocks.ChargePump;
import dev.sheetproof.models.blocks.Ldo;
import dev.sheetproof.models.blocks.LogicInput;
import dev.sheetproof.models.blocks.OvercurrentLatch;
import dev.sheetproof.models.blocks.PowerMonitor;
import dev.sheetproof.models.blocks.Register;
import dev.sheetproof.models.blocks.Sink;
import dev.sheetproof.models.blocks.SupplyRange;
import dev.sheetproof.models.blocks.ThermalShutdown;
import dev.sheetproof.models.blocks.ThreeWirePort;
import dev.sheetproof.models.sim.Board;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The SM8133B's block diagram and control logic. */
final class Circuit {
  private static final double BACKLIGHT_STEP = 2e-3;
  private static final double FLASH_STEP = 10e-3;
  private static final int OVERLOADS_TO_LATCH = 12;

  private final Board board;
  private final Part part;
  private final Register grouping;
  private final Register codeA;
  private final Register codeB;
  private final Register flashCode;
  private final Register on;
  private final Register halved;
  private final PowerMonitor power;
  private final ThermalShutdown thermal;
  private final LogicInput resetb;
  private final List<Sink> backlight;
  private final Sink flash;
  private final ChargePump pump;
  private final Ldo ldo;
  private final OvercurrentLatch latch;

  Circuit(Part part, Board board) {
    this.board = board;
    this.part = part;
    grouping = new Register(board, "grouping", 4);
    codeA = new Register(board, "group-a", 4);
    codeB = new Register(board, "group-b", 4);
    flashCode = new Register(board, "flash", 4);
    on = new Register(board, "on", 4);
    halved = new Register(board, "range", 4);
    power =
        new PowerMonitor(
            board, part, new PowerMonitor.Spec("VIN", "VPOR", "TPOR", "VIN1", 0.1, 4.6));
    power.onChange(this::reset);
    thermal = new ThermalShutdown(board, part, this::drive);
    LogicInput.Thresholds logic = LogicInput.Thresholds.withHysteresis(part, part.get("VIHYS"));
    Function<String, LogicInput> input =
        pin -> new LogicInput(board, part, pin, "VIN", () -> logic).neverFloating("HOST-FLOATING");
    new ThreeWirePort(board, part, input, power).onFrame(this::write);
    resetb = input.apply("RESETB");
    resetb.onEdge(this::onResetPin);

    backlight =
        Sink.within(
            board,
            "DIN",
            6,
            part.relative("ILED1"),
            part.get("MATCH"),
            Sink.Spec.of(part, "VDIN1", 30e-3));
    flash = new Sink(board, "DIN7", part.relative("ILED7"), Sink.Spec.of(part, "VDIN7", 150e-3));
    SupplyRange range =
        new SupplyRange(
            new SupplyRange.Row(0, "VIN1"),
            new SupplyRange.Row(80e-3, "VIN2"),
            new SupplyRange.Row(200e-3, "VIN3"));
    pump =
        new ChargePump(
            board,
            part,
            new ChargePump.Spec("C1M", List.of("IDD2", "IDD3"), range),
            power,
            Stream.concat(backlight.stream(), Stream.of(flash)).toList());
    ldo = new Ldo(board, part, "LDOUT", power, this::ldoVolts);
    latch = new OvercurrentLatch(board, part, ldo, OVERLOADS_TO_LATCH, this::drive);
    pump.limitTotal("HOST-TOTAL");
    board.expose(Signal.current("VIN"), this::supplyCurrent);
    nameStates();
  }

  private void nameStates() {
    board.state(
        "standby", () -> power.powered() && resetb.high() && on.get() == 0 && !thermal.tripped());
    board.state("LDO alone", () -> on.get() == 1 && !latch.blocking() && !thermal.tripped());
    board.state("soft start", pump::softStarting);
    board.state("×1 mode", () -> pump.inMode(1));
    board.state("×1.5 mode", () -> pump.inMode(1.5));
    board.state("held in reset", () -> power.powered() && !resetb.high());
    board.state("thermal shutdown", () -> power.powered() && thermal.tripped());
    board.state("LDO stopped", () -> latch.blocking() && !thermal.tripped());
  }

  /** Each term is nil at the condition for which the datasheet states VLDO: 3.6 V and 100 mA. */
  private double ldoVolts(double setting, double vin, double amps) {
    double sag = part.get("LDOLOAD") * (amps - 100e-3) / (80e-3 - 10e-6);
    double line = part.get("LDOLINE");
    double regulated = setting * (1 + line * (vin - 3.3)) / (1 + line * (3.6 - 3.3)) - sag;
    return Math.min(regulated, vin - (3.0 - 2.85) * amps / part.get("ILDO"));
  }

  private void write(int frame) {
    if (!resetb.high()) {
      board.monitor().ignored(() -> "%02XH: ignored, since RESETB is low".formatted(frame));
      return;
    }
    switch (frame >> 4) {
      case 0x0, 0xE -> {
        board.stateKnown(true);
        reset();
      }
      case 0x1 -> grouping.set(frame);
      case 0x2 -> codeA.set(frame);
      case 0x3 -> codeB.set(frame);
      case 0x4 -> flashCode.set(frame);
      case 0x5 -> switchOn(frame);
      case 0x6 -> halved.set(frame);
      // Every other mode is one of the vendor's test modes.
      default -> board.testCode("HOST-TEST-MODES", "%02XH is a vendor test code".formatted(frame));
    }
    board.monitor().taken(() -> "%02XH: %s".formatted(frame, meaning(frame >> 4)));
    drive();
  }

  private void switchOn(int frame) {
    on.set(frame);
    if ((on.bit(3) && codeA.get() == 0)
        || (on.bit(2) && codeB.get() == 0)
        || (on.bit(1) && flashCode.get() == 0)) {
      board
          .monitor()
          .note(board.monitor().id("HOST-DIM-FIRST"), "a group is on before its dimming is set");
    }
  }

  private String meaning(int mode) {
    return switch (mode) {
      case 0x0, 0xE -> "reset";
      case 0x1 -> group(false) + ", " + group(true);
      case 0x2 -> group(false) + " to " + Unit.AMPERE.of(current(codeA, BACKLIGHT_STEP, 3));
      case 0x3 -> group(true) + " to " + Unit.AMPERE.of(current(codeB, BACKLIGHT_STEP, 2));
      case 0x4 -> "DIN7 to " + Unit.AMPERE.of(current(flashCode, FLASH_STEP, 1));
      case 0x5 ->
          "group A %s, group B %s, DIN7 %s, LDOUT %s"
              .formatted(on.state(3), on.state(2), on.state(1), on.state(0));
      case 0x6 ->
          "half current %s for group A, %s for group B, %s for DIN7"
              .formatted(halved.state(3), halved.state(2), halved.state(1));
      default -> "vendor test code";
    };
  }

  private String group(boolean b) {
    List<String> leds =
        IntStream.rangeClosed(1, backlight.size())
            .filter(led -> inB(led) == b)
            .mapToObj(String::valueOf)
            .toList();
    return "group %s (%s)"
        .formatted(b ? "B" : "A", leds.isEmpty() ? "empty" : "DIN" + String.join(", ", leds));
  }

  private boolean inB(int led) {
    return led >= 3 && grouping.bit(6 - led);
  }

  private void onResetPin() {
    if (!resetb.high()) {
      if (latch.latched()) {
        // Only the reset command is said to release the latch.
        board.stateKnown(false);
      }
      reset();
    }
  }

  void reset() {
    List.of(grouping, codeA, codeB, flashCode, on, halved).forEach(Register::clear);
    latch.release();
    drive();
  }

  private void drive() {
    boolean cool = !thermal.tripped();
    for (int led = 1; led <= backlight.size(); led++) {
      boolean inB = inB(led);
      int bit = inB ? 2 : 3;
      backlight
          .get(led - 1)
          .set(cool && on.bit(bit), current(inB ? codeB : codeA, BACKLIGHT_STEP, bit));
    }
    flash.set(cool && on.bit(1), current(flashCode, FLASH_STEP, 1));
    // The text starts the pump on any bit of 5H, yet gives the LDO a lower supply current alone.
    pump.run(cool && on.get() >> 1 != 0, on.get() != 1);
    // Nothing says whether a thermal shutdown stops the LDO.
    ldo.set(on.bit(0) && !latch.blocking(), part.get("VLDO"), cool);
  }

  /** The ON register and the system register give each group the same bit. */
  private double current(Register code, double step, int bit) {
    return code.get() * step * (halved.bit(bit) ? 0.5 : 1);
  }

  private Reading supplyCurrent() {
    if (pump.running()) {
      return pump.supplyCurrent().plus(Reading.exact(ldo.amps()));
    }
    return power
        .idle(on.bit(0) ? part.get("IDD1") + ldo.amps() : part.get("ISTB"))
        .specifiedIf(!thermal.tripped());
  }
}
