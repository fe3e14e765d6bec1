package dev.sheetproof.adapters.model;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.Identity;
import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Program;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Recording;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.bench.Trace;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.quantity.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Gives a modelled bench a real one's flaws: noisy readings, and pauses between programs. A reading
 * is off by up to half of the uncertainty that it declares, so that two together stay within
 * theirs.
 */
final class ImperfectBench implements Bench {
  private final Bench ideal;
  private final double noise;
  private final long pauses;
  private final SplittableRandom programs;

  ImperfectBench(Bench ideal, double noise, long pauses, long seed) {
    this.ideal = ideal;
    this.noise = noise;
    this.pauses = pauses;
    this.programs = new SplittableRandom(seed).split();
  }

  /** The noise on a reading of zero is that on a reading of this size. */
  static double floor(Unit unit) {
    return switch (unit) {
      case AMPERE -> 1e-6;
      case VOLT -> 0.1;
      case HERTZ -> 1e3;
      default -> 0;
    };
  }

  @Override
  public Identity connect() {
    return new Identity(
        ideal.connect().description()
            + ", with noise of "
            + Unit.RATIO.of(noise)
            + " and pauses of up to "
            + Nanos.show(pauses),
        true);
  }

  @Override
  public Optional<String> insert(int sample) {
    return ideal.insert(sample);
  }

  @Override
  public Recording run(Program program) {
    // Each trace has a stream of its own, so that drawing a diagram changes no other reading.
    long seed = programs.nextLong();
    SplittableRandom random = new SplittableRandom(seed);
    ideal.run(new Program(List.of(new Instruction.Wait(random.nextLong(pauses + 1))), List.of()));
    Recording exact = ideal.run(program);
    List<Recording.Event> events = new ArrayList<>(exact.events().size());
    for (Recording.Event event : exact.events()) {
      events.add(
          event.reading() != null && event.applied() instanceof Instruction.Sample sample
              ? new Recording.Event(
                  event.time(), sample, blur(sample.signal(), event.reading(), random))
              : event);
    }
    Map<Signal, Trace> traces = new HashMap<>();
    exact
        .traces()
        .forEach(
            (signal, trace) ->
                traces.put(
                    signal,
                    blur(
                        signal, trace, new SplittableRandom(seed + signal.toString().hashCode()))));
    return new Recording(events, traces);
  }

  private Trace blur(Signal signal, Trace trace, SplittableRandom random) {
    return new Trace(
        trace.points().stream()
            .map(point -> new Trace.Point(point.time(), blur(signal, point.reading(), random)))
            .toList(),
        trace.resolution());
  }

  private Reading blur(Signal signal, Reading exact, SplittableRandom random) {
    double uncertainty = noise * (Math.abs(exact.value()) + floor(signal.unit()));
    return Reading.of(exact.value() + uncertainty * (random.nextDouble() - 0.5), uncertainty);
  }

  @Override
  public void powerDown() {
    ideal.powerDown();
  }

  @Override
  public void close() {
    ideal.close();
  }
}
