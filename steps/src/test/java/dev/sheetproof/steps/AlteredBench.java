package dev.sheetproof.steps;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.Identity;
import dev.sheetproof.core.bench.Program;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Recording;
import java.util.function.UnaryOperator;

/** A bench whose answers are changed on their way back. */
final class AlteredBench implements Bench {
  boolean powered;

  private final Bench inner;
  private final UnaryOperator<Recording.Event> change;

  AlteredBench(Bench inner, UnaryOperator<Recording.Event> change) {
    this.inner = inner;
    this.change = change;
  }

  static AlteredBench readings(Bench inner, UnaryOperator<Reading> change) {
    return new AlteredBench(
        inner,
        e ->
            e.reading() == null
                ? e
                : new Recording.Event(e.time(), e.applied(), change.apply(e.reading())));
  }

  @Override
  public Identity connect() {
    return inner.connect();
  }

  @Override
  public Recording run(Program program) {
    powered = true;
    Recording recording = inner.run(program);
    return new Recording(recording.events().stream().map(change).toList(), recording.traces());
  }

  @Override
  public void powerDown() {
    powered = false;
    inner.powerDown();
  }

  @Override
  public void close() {
    inner.close();
  }
}
