package dev.sheetproof.models.sm8134a;

import dev.sheetproof.models.specimens.DerivedFaults;
import java.util.List;

/** The SM8134A's derived faults that no legal stimulus could show, and why. */
final class Unobservable {
  private Unobservable() {}

  static void mark(DerivedFaults derived) {
    for (String id : List.of("thermal-latch", "no-thermal-hysteresis")) {
      derived.actsOnlyIn(
          id, "The hysteresis only decides when a thermal shutdown ends.", "thermal shutdown");
    }
    for (String id :
        List.of(
            "always-boosts",
            "never-boosts",
            "watches-din1-only",
            "grounded-pin-boosts",
            "boosts-by-supply")) {
      derived.actsOnlyIn(
          id,
          "The low-current detector only works while a channel draws current.",
          "soft start",
          "×1 mode",
          "backlight only",
          "flash only",
          "×1.5 mode");
    }
    derived.actsOnlyIn("no-lockout-in-standby", "It needs a part in standby.", "standby");
    derived.actsOnlyIn(
        "flash-off-blanks-backlight",
        "It needs a lit backlight, with the flash on.",
        "soft start",
        "×1 mode",
        "×1.5 mode");
    derived.unobservable(
        "The registers are clear already when a lockout has begun.",
        "lockout-keeps-settings-in-lockout",
        "lockout-keeps-dimming-in-lockout",
        "thermal-loses-settings-in-lockout");
    derived.unobservable(
        "The power-on reset that follows the lockout clears the register again.",
        "wakes-enabled-in-lockout");
    derived.unobservable(
        "It moves the mode reset once. Nothing says when the first one of a boost comes.",
        "fast-mode-reset-in-standby",
        "fast-mode-reset-in-soft-start",
        "fast-mode-reset-in-x1-mode",
        "fast-mode-reset-in-thermal-shutdown");
    derived.unobservable(
        "The clock is inverted without a break, so there is no second time.",
        "falling-edge-second-time");
  }
}
