package dev.sheetproof.steps.run;

import dev.sheetproof.core.bench.BenchException;
import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.NotTestableException;
import dev.sheetproof.core.bench.Program;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Recording;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.bench.Trace;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.quantity.Unit;
import java.util.List;

/** Holds a bench to its contract, so that no part is judged on a stimulus that it never got. */
final class RecordingAudit {
  private static final double TIME_TOLERANCE = 0.05;

  private RecordingAudit() {}

  static void verify(Program program, Recording recording) {
    List<Instruction> asked = program.instructions();
    if (recording.events().size() != asked.size()) {
      throw new BenchException(
          "the bench answered "
              + recording.events().size()
              + " of "
              + asked.size()
              + " instructions");
    }
    for (int i = 0; i < asked.size(); i++) {
      verify(asked.get(i), recording.events().get(i));
    }
    for (Program.Watch watch : program.watches()) {
      Trace trace = recording.traces().get(watch.signal());
      if (trace != null) {
        verify(watch.signal(), trace);
      }
      if (watch.required() && (trace == null || trace.resolution() > watch.resolution())) {
        throw new NotTestableException(
            "the bench cannot record " + watch.signal() + " every " + time(watch.resolution()));
      }
    }
  }

  private static void verify(Instruction asked, Recording.Event event) {
    if (asked instanceof Instruction.Wait wait
        && event.applied() instanceof Instruction.Wait made) {
      long slack = (made.nanos() - wait.nanos()) * (wait.atMost() ? -1 : 1);
      if (slack < 0 || slack > wait.nanos() * TIME_TOLERANCE) {
        throw new NotTestableException(
            "the bench cannot time " + time(wait.nanos()) + "; it made " + time(made.nanos()));
      }
    } else if (asked.getClass() != event.applied().getClass()) {
      throw new BenchException("the bench answered " + asked + " with " + event.applied());
    } else if (asked instanceof Instruction.Sample sample) {
      if (event.reading() != null) {
        verify(sample.signal(), event.reading());
      } else if (sample.required()) {
        throw new NotTestableException("the bench cannot measure " + sample.signal());
      }
    }
  }

  private static void verify(Signal signal, Trace trace) {
    if (trace.points().isEmpty()) {
      throw new BenchException("the bench returned an empty recording of " + signal);
    }
    trace.points().forEach(point -> verify(signal, point.reading()));
  }

  private static void verify(Signal signal, Reading reading) {
    if (!Double.isFinite(reading.value() + reading.uncertainty()) || reading.uncertainty() < 0) {
      throw new BenchException(
          "the bench gave no valid reading of %s: %s ± %s"
              .formatted(signal, reading.value(), reading.uncertainty()));
    }
  }

  private static Quantity time(long nanos) {
    return Unit.SECOND.of(Nanos.seconds(nanos));
  }
}
