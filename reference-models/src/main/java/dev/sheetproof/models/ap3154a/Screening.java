package dev.sheetproof.models.ap3154a;

import dev.sheetproof.models.specimens.SpecimenList;

/** The faults that the extended screen must catch, and those that no bench could see. */
final class Screening {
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
  }
}
