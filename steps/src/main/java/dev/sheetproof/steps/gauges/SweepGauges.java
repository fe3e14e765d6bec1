package dev.sheetproof.steps.gauges;

import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.catalogue.Pin;
import dev.sheetproof.steps.procedure.Evidence;
import dev.sheetproof.steps.procedure.Gauge;
import dev.sheetproof.steps.procedure.Observation;
import dev.sheetproof.steps.procedure.Sweep;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Values at the point in a sweep where a pin turns on or off. That point lies somewhere between two
 * levels, so half a step is part of the uncertainty. A sweep looks for a threshold, so it is judged
 * although it passes through levels at which the outputs are unspecified.
 */
public final class SweepGauges {
  private SweepGauges() {}

  /** The swept level at which the pin turns. */
  public static Gauge level(Sweep sweep, Pin pin, boolean on) {
    return new Gauge(
        pin.activity(),
        "turns " + Pin.state(on) + " at " + sweep.name(),
        sweep.unit(),
        new Gauge.Swept(List.of(pin.activity())),
        evidence ->
            atTurn(
                evidence,
                pin,
                on,
                turn -> {
                  double before = sweep.levels().get(turn - 1);
                  double after = sweep.levels().get(turn);
                  return Reading.of((before + after) / 2, Math.abs(after - before) / 2);
                }));
  }

  /** Another signal's value as the pin turns, carried on from the last two levels before. */
  public static Gauge valueAtTurn(Sweep sweep, Signal signal, Pin pin, boolean on) {
    return new Gauge(
        signal,
        "as " + sweep.name() + " turns " + pin.name() + " " + Pin.state(on),
        signal.unit(),
        new Gauge.Swept(List.of(pin.activity(), signal)),
        evidence ->
            atTurn(
                evidence,
                pin,
                on,
                turn -> {
                  Reading last = at(evidence, turn - 1).of(signal);
                  Reading earlier = at(evidence, Math.max(0, turn - 2)).of(signal);
                  double halfStep = (last.value() - earlier.value()) / 2;
                  return last.plus(Reading.of(halfStep, Math.abs(halfStep)));
                }));
  }

  private static Observation atTurn(
      Evidence evidence, Pin pin, boolean on, IntFunction<Reading> value) {
    for (int i = 0; i < evidence.stage().sweep().size(); i++) {
      Evidence.Snapshot snapshot = at(evidence, i);
      Reading reading = snapshot.of(pin.activity());
      if (OnOff.isOn(pin, reading) == on) {
        return i == 0
            ? Observation.absent(
                true, snapshot.time(), pin.name() + " was " + Pin.state(on) + " from the start")
            : new Observation(value.apply(i), snapshot.time(), null);
      }
    }
    return Observation.absent(
        true, evidence.end(), pin.name() + " did not turn " + Pin.state(on) + " in the sweep");
  }

  private static Evidence.Snapshot at(Evidence evidence, int index) {
    return evidence.snapshot(evidence.stage().sweep().get(index));
  }
}
