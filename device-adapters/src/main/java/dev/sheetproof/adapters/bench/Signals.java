package dev.sheetproof.adapters.bench;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.adapters.protocol.Capabilities;
import dev.sheetproof.adapters.rig.Channel;
import dev.sheetproof.adapters.rig.Move;
import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.NotTestableException;
import dev.sheetproof.core.bench.Program;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Routes samples and recordings to the rig's inputs and to meters. */
final class Signals {
  private final Fixture fixture;
  private final Capabilities rig;
  private final Map<Signal, Optional<Channel>> sampled = new HashMap<>();

  Signals(Fixture fixture, Capabilities rig) {
    this.fixture = fixture;
    this.rig = rig;
  }

  /**
   * A required sample goes to a meter if it has one, as the finer of the two. An optional one is
   * taken only where its time does no harm.
   *
   * @param leisure whether the wait before it may be stretched
   * @param last whether the program changes nothing after it
   */
  Move route(Instruction.Sample sample, boolean leisure, boolean last) {
    Signal signal = sample.signal();
    Optional<Move> onRig =
        sampled
            .computeIfAbsent(signal, unused -> channel(signal, false))
            .filter(channel -> sample.required() || leisure || channel.ticks() == 0)
            .map(channel -> new Move.Measure(sample, channel));
    Optional<Move> onMeter = fixture.entry(signal, false).map(entry -> metered(sample, entry));
    if (sample.required()) {
      return onMeter.or(() -> onRig).orElseThrow(() -> Router.cannot("measure " + signal));
    }
    return onRig.or(() -> onMeter.filter(unused -> leisure && last)).orElse(new Move.Idle(sample));
  }

  private Move metered(Instruction.Sample sample, BenchFile.SignalEntry entry) {
    Rack.Meter meter = fixture.rack().meter(sample.signal());
    return new Move.Hosted(
        sample,
        meter.nanos(),
        () -> {
          double value = meter.read().getAsDouble();
          if (Double.isInfinite(value)) {
            throw new NotTestableException(sample.signal() + " overloads " + entry.instrument());
          }
          return Optional.of(entry.conversion().apply(Reading.exact(value)));
        });
  }

  /** The input for each watch. One for a diagram is recorded only where that costs nothing. */
  Map<Program.Watch, Channel> recorders(List<Program.Watch> watches, List<Move> moves) {
    Map<Program.Watch, Channel> recorders = new LinkedHashMap<>();
    List<Integer> hosted =
        IntStream.range(0, moves.size())
            .filter(i -> moves.get(i) instanceof Move.Hosted)
            .boxed()
            .toList();
    for (Program.Watch watch : watches) {
      Optional<Channel> channel = channel(watch.signal(), true);
      boolean unbroken = hosted.stream().noneMatch(i -> watch.from() <= i && i < watch.to());
      if (watch.required() && (channel.isEmpty() || !unbroken)) {
        throw Router.cannot(
            "record "
                + watch.signal()
                + (channel.isEmpty()
                    ? " against time"
                    : " while an instrument or the operator acts"));
      }
      channel
          .filter(found -> watch.required() || (unbroken && found.ticks() == 0))
          .ifPresent(found -> recorders.put(watch, found));
    }
    return recorders;
  }

  Optional<Channel> channel(Signal signal, boolean recorded) {
    Optional<BenchFile.SignalEntry> entry = fixture.entry(signal, true);
    String name =
        entry
            .map(found -> Signal.parse(requireNonNull(found.rig())))
            .orElseGet(() -> new Signal(signal.unit(), fixture.rigPin(signal.pin())))
            .toString();
    return Optional.of(rig.ranges(name, recorded))
        .filter(ranges -> !ranges.isEmpty())
        .map(
            ranges ->
                new Channel(
                    signal,
                    name,
                    ranges,
                    entry.map(BenchFile.SignalEntry::conversion).orElse(UnaryOperator.identity())));
  }
}
