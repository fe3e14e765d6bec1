package dev.sheetproof.models.ap3154a;

import dev.sheetproof.models.specimens.DerivedFaults;
import dev.sheetproof.models.specimens.SpecimenList;
import java.util.List;

/** The faults that the extended screen must catch, and those that no bench could see. */
final class Screening {
  private static final String SOFT_START = "soft start";
  private static final String X1 = "×1 mode";
  private static final String X15 = "×1.5 mode";
  private static final String X2 = "×2 mode";
  private static final String PWM = "PWM mode";
  private static final String HOT = "thermal shutdown";

  private Screening() {}

  static void list(SpecimenList list) {
    list.screenExtended(
        "ISHDN-high",
        "IIH-low",
        "IIH-high",
        "IIL-low",
        "IIL-high",
        "VIL-low",
        "VIH-high",
        "VIN-high",
        "no-lockout",
        "slow-clock",
        "never-boosts",
        "always-boosts",
        "no-x2",
        "linear-steps",
        "small-steps",
        "command-6-wrong",
        "unused-sink-draws",
        "wakes-on-30-ma",
        "shutdown-keeps-scale",
        "shutdown-keeps-pwm",
        "pwm-has-no-exit");
    list.unobservable(
        "no-soft-start",
        "The part wakes dark, and no command can light it before the soft start is over."
            + " A legal part may pass VIN to VOUT at once.");
    confined(list.derived());
    unobservable(list.derived());
  }

  private static void confined(DerivedFaults derived) {
    derived.actsOnlyIn("thermal-latch", "Only a hot part has to resume.", HOT);
    for (String id : List.of("scale", "spread", "selection")) {
      derived.actsOnlyIn(
          "shutdown-keeps-" + id,
          "In the other states the register still has its default.",
          X1,
          X15,
          X2,
          PWM,
          HOT);
    }
    derived.actsOnlyIn("shutdown-keeps-pwm", "In the other states PWM mode is off.", PWM, HOT);
    for (String id : List.of("wakes-at-8", "one-wakes-lit", "wakes-on-30-ma")) {
      derived.actsOnlyIn(
          id,
          "The defaults are loaded as a running part shuts down.",
          SOFT_START,
          X1,
          X15,
          X2,
          PWM,
          HOT);
    }
    for (String id : List.of("never-boosts", "watches-d1-only", "no-x2")) {
      derived.actsOnlyIn(
          id, "The pump steps up only once it runs and its soft start is over.", X1, X15, X2, PWM);
    }
    derived.actsOnlyIn(
        "no-lockout",
        "A part that is down cannot be woken at so low a supply.",
        SOFT_START,
        X1,
        X15,
        X2,
        PWM,
        HOT);
  }

  private static void unobservable(DerivedFaults derived) {
    derived.unobservable(
        "Its first time lasts while any sink has headroom, and the pump boosts until each has.",
        "always-boosts-second-time");
    derived.unobservable("Its first time never ends.", "no-x2-second-time");
    for (String register :
        List.of(
            "level1", "level2", "level3", "level4", "selection", "scale", "frequency", "spread")) {
      derived.unobservable(
          "That register takes a write only while PWM mode is off.", register + "-clears-pwm");
    }
    derived.unobservable(
        "No selection writes these two levels in this order, so a new selection comes between them.",
        "level1-lost-after-level3",
        "level2-lost-after-level3",
        "level3-lost-after-level1",
        "level4-lost-after-level1",
        "level4-lost-after-level2");
  }
}
