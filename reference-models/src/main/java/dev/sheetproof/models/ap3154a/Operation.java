package dev.sheetproof.models.ap3154a;

import dev.sheetproof.models.blocks.ChargePump;
import dev.sheetproof.models.blocks.OneWirePort;
import dev.sheetproof.models.blocks.PowerMonitor;
import dev.sheetproof.models.blocks.SupplyRange;
import dev.sheetproof.models.blocks.ThermalShutdown;
import dev.sheetproof.models.sim.Board;

/** Where the AP3154A operates: its supply range, and the states of states.yaml. */
record Operation(
    PowerMonitor power,
    ThermalShutdown thermal,
    OneWirePort port,
    ChargePump pump,
    Settings settings) {
  /**
   * The datasheet's curves show 80 mA and 120 mA. The lighter load leaves room for the LEDs of 4.1
   * V that force ×2 mode at 2.7 V.
   */
  static final SupplyRange RANGE =
      new SupplyRange(
          new SupplyRange.Row(60e-3, "VIN60"),
          new SupplyRange.Row(80e-3, "VIN"),
          new SupplyRange.Row(120e-3, "VIN120"));

  void nameStates(Board board) {
    board.state("shutdown", () -> power.powered() && !port.awake());
    board.state("soft start", () -> enabled() && pump.softStarting());
    board.state("×1 mode", () -> takesCommandsIn(1));
    board.state("×1.5 mode", () -> takesCommandsIn(1.5));
    board.state("×2 mode", () -> takesCommandsIn(2));
    board.state("PWM mode", () -> enabled() && settings.pwm());
    board.state("lockout", () -> !power.powered() && power.volts() > 0);
    board.state("thermal shutdown", () -> power.powered() && thermal.tripped());
  }

  private boolean enabled() {
    return port.awake() && !thermal.tripped();
  }

  private boolean takesCommandsIn(double ratio) {
    return enabled() && !settings.pwm() && pump.inMode(ratio);
  }
}
