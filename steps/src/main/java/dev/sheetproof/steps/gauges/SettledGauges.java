package dev.sheetproof.steps.gauges;

import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.Pin;
import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.steps.procedure.Evidence;
import dev.sheetproof.steps.procedure.Gauge;
import dev.sheetproof.steps.procedure.Observation;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values worked out from several settled readings. */
public final class SettledGauges {
  private SettledGauges() {}

  /** How far one channel lies from the mean of its group, as a share of that mean. */
  public static Gauge mismatch(Signal channel, List<Signal> group) {
    return gauge(
        channel,
        "against the mean",
        Unit.RATIO,
        group,
        null,
        settled -> {
          Reading mean = sum(settled, group).times(1.0 / group.size());
          return settled.of(channel).over(mean).minus(Reading.exact(1));
        });
  }

  /** The part's own supply current, where only a load makes it boost. */
  public static Gauge quiescent(Signal supply, double ratio, List<Signal> loads) {
    return gauge(
        supply,
        "less the load's share",
        Unit.AMPERE,
        Stream.concat(Stream.of(supply), loads.stream()).toList(),
        "a departure from the datasheet, which states it with no load",
        settled -> settled.of(supply).minus(sum(settled, loads).times(ratio)));
  }

  /** The pump's ratio. A pump that switches is boosting, and one that does not passes VIN on. */
  public static Gauge pumpMode(Catalogue catalogue) {
    Pin switching = catalogue.pins().first(Pin.Role.SWITCHING);
    Pin output = catalogue.pins().first(Pin.Role.PUMP);
    double boost = Collections.max(catalogue.pumpRatios());
    return gauge(
        switching.activity(),
        Measurement.PUMP_MODE,
        Unit.RATIO,
        List.of(switching.activity(), output.activity()),
        null,
        settled -> {
          Reading frequency = settled.of(switching.activity());
          Reading volts = settled.of(output.activity());
          double running = switching.isOn(frequency) ? boost : 1;
          return new Reading(
              output.isOn(volts) ? running : 0, 0, frequency.specified() && volts.specified());
        });
  }

  private static Reading sum(Evidence.Snapshot settled, List<Signal> signals) {
    return signals.stream().map(settled::of).reduce(Reading.exact(0), Reading::plus);
  }

  private static Gauge gauge(
      Signal signal,
      String aspect,
      Unit unit,
      List<Signal> sampled,
      @Nullable String note,
      Function<Evidence.Snapshot, Reading> read) {
    return new Gauge(
        signal,
        aspect,
        unit,
        new Gauge.Settled(sampled),
        evidence -> new Observation(read.apply(evidence.settled()), evidence.end(), note));
  }
}
