package dev.sheetproof.core.bench;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A rig or an instrument, for the record. Dates are ISO 8601.
 *
 * @param name its part in the bench
 * @param identity what it says it is
 * @param due the last day on which its calibration holds
 * @param expired whether that day had passed when it was used
 */
public record Equipment(
    String name,
    String identity,
    @Nullable String serial,
    @Nullable String calibrated,
    @Nullable String due,
    boolean expired) {

  /** Equipment in use today. With no due date, a calibration holds for a year. */
  public static Equipment of(
      String name,
      String identity,
      @Nullable String serial,
      @Nullable LocalDate calibrated,
      @Nullable LocalDate due) {
    LocalDate last = due == null && calibrated != null ? calibrated.plusYears(1) : due;
    return new Equipment(
        name,
        identity,
        serial,
        Objects.toString(calibrated, null),
        Objects.toString(last, null),
        last != null && last.isBefore(LocalDate.now(ZoneOffset.UTC)));
  }

  /** Its identity, serial number and calibration, in one line. */
  public String describe() {
    return identity
        + (serial == null ? "" : ", serial " + serial)
        + (calibrated == null ? ", no calibration date" : ", calibrated " + calibrated)
        + (due == null ? "" : (expired ? ", EXPIRED after " : ", due ") + due);
  }
}
