package dev.sheetproof.models.sm8133b;

import dev.sheetproof.models.specimens.DerivedFaults;
import java.util.List;

/** The derived faults that no legal stimulus could show. */
final class Unobservable {
  private Unobservable() {}

  static void mark(DerivedFaults derived) {
    for (String id : List.of("thermal-latch", "no-thermal-hysteresis")) {
      derived.actsOnlyIn(
          id, "The hysteresis counts only once heat has stopped the part.", "thermal shutdown");
    }
    derived.unobservable(
        "No LED is lit in this state, so none can ask for a boost.",
        "always-boosts-in-standby",
        "always-boosts-in-ldo-alone");
    for (String id :
        List.of("ldo-never-retries", "ldo-fast-retry", "ldo-never-latches", "ldo-latches-at-11")) {
      derived.unobservable(
          "It acts as an overload stops the LDO, and this LDO has stopped already.",
          id + "-in-ldo-stopped");
    }
    derived.unobservable(
        "It acts at the second overload only, which is too early for any of these counts.",
        "ldo-never-latches-second-time",
        "ldo-latches-at-11-second-time");
    derived.unobservable(
        "It inverts the clock at every moment, so its first time never ends.",
        "falling-edge-second-time");
    derived.actsOnlyIn(
        "flash-off-blanks-backlight",
        "The backlight is dark already.",
        "soft start",
        "×1 mode",
        "×1.5 mode",
        "LDO stopped");
  }
}
