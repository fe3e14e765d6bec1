package dev.sheetproof.models.sm8150a;

import dev.sheetproof.models.specimens.DerivedFaults;
import java.util.List;

/** The SM8150A's derived faults that no legal stimulus could show. */
final class Unobservable {
  private Unobservable() {}

  static void list(DerivedFaults derived) {
    for (String id : List.of("thermal-latch", "no-thermal-hysteresis")) {
      derived.actsOnlyIn(
          id, "The hysteresis only decides when a thermal shutdown ends.", "thermal shutdown");
    }
    derived.unobservable(
        "The registers are clear already while the other supply holds the part in reset.",
        "ven-keeps-settings-in-held-in-reset",
        "lockout-keeps-settings-in-held-in-reset",
        "reset-keeps-strobe-in-held-in-reset");
    derived.unobservable(
        "The power-on reset at the supply's return clears the register before any LED or LDO runs.",
        "wakes-with-3-volts-in-held-in-reset",
        "reset-keeps-strobe-in-regulators-only",
        "reset-keeps-strobe-in-soft-start",
        "reset-keeps-strobe-in-x1-mode",
        "reset-keeps-strobe-in-x1.5-mode",
        "reset-keeps-strobe-in-x2-mode",
        "reset-keeps-strobe-in-strobe",
        "reset-keeps-strobe-second-time");
    derived.unobservable(
        "From ×1.5, a good part's mode reset goes to ×1 too.", "x2-to-x1-in-x1.5-mode");
    derived.unobservable(
        "The backlight is dark already, so it cannot blink.",
        "flash-off-blinks-backlight-in-standby",
        "flash-off-blinks-backlight-in-regulators-only");
    derived.unobservable(
        "The fault acts without a break, so there is no second time.",
        "sbn-inverted-second-time",
        "no-x2-second-time");
  }
}
