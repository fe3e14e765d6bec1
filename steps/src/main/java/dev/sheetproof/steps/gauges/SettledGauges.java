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
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values worked out from several settled readings. */
public final class SettledGauges {
  /** From this load on, no legal quiescent current makes ×1.5 draw as much as ×2. */
  private static final double TELLING_LOAD = 40e-3;

  private SettledGauges() {}

  /** The mean of a group of channels. It is filed under the first of them. */
  public static Gauge average(List<Signal> group) {
    return gauge(
        group.get(0),
        "to " + group.get(group.size() - 1) + ", on average",
        Unit.AMPERE,
        group,
        null,
        settled -> sum(settled, group).times(1.0 / group.size()));
  }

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

  /** The part's own supply current under a load, without which it would not boost. */
  public static Gauge quiescent(Signal supply, double ratio, List<Signal> loads) {
    return gauge(
        supply,
        "less the load's share",
        Unit.AMPERE,
        Stream.concat(Stream.of(supply), loads.stream()).toList(),
        ratio > 1 ? "a departure from the datasheet, which states it with no load" : null,
        settled -> {
          // The load is only taken off, so it does not matter whether the datasheet promises it.
          Reading load = sum(settled, loads);
          return settled
              .of(supply)
              .minus(Reading.of(load.value(), load.uncertainty()).times(ratio));
        });
  }

  /**
   * The pump's ratio. One that does not switch passes VIN on. One that does is in ×1.5, unless its
   * output voltage or its supply current is more than that mode could give or take.
   */
  public static Gauge pumpMode(Catalogue catalogue) {
    Pin switching = catalogue.pins().first(Pin.Role.SWITCHING);
    Pin output = catalogue.pins().first(Pin.Role.PUMP);
    String supply = catalogue.pins().first(Pin.Role.SUPPLY).name();
    List<Signal> leds = catalogue.pins().with(Pin.Role.SINK).stream().map(Pin::activity).toList();
    boolean canDouble = catalogue.pumpRatios().contains(2.0);
    List<Signal> sampled = new ArrayList<>(List.of(switching.activity(), output.activity()));
    if (canDouble) {
      sampled.addAll(List.of(Signal.voltage(supply), Signal.current(supply)));
      sampled.addAll(leds);
    }
    return gauge(
        switching.activity(),
        Measurement.PUMP_MODE,
        Unit.RATIO,
        sampled,
        null,
        settled -> {
          Reading frequency = settled.of(switching.activity());
          Reading volts = settled.of(output.activity());
          double ratio = OnOff.isOn(output, volts) ? 1 : 0;
          if (ratio > 0 && OnOff.isOn(switching, frequency)) {
            ratio =
                canDouble && doubles(settled, supply, volts.value(), sum(settled, leds).value())
                    ? 2
                    : 1.5;
          }
          return new Reading(ratio, 0, frequency.specified() && volts.specified());
        });
  }

  private static boolean doubles(
      Evidence.Snapshot settled, String supply, double vout, double load) {
    return vout > 1.55 * settled.of(Signal.voltage(supply)).value()
        || (load >= TELLING_LOAD && settled.of(Signal.current(supply)).value() > 1.75 * load);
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
