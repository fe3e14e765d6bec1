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
import dev.sheetproof.steps.procedure.Stage;
import java.util.List;

/** Holds a bench to its contract, so that no part is judged on a stimulus that it never got. */
final class RecordingAudit {
  private RecordingAudit() {}

  static void verifyReadings(Stage stage, Recording recording) {
    for (Recording.Event event : recording.events()) {
      if (event.applied() instanceof Instruction.Sample sample) {
        if (event.reading() != null) {
          verify(sample.signal(), event.reading());
        } else if (sample.required()) {
          throw new NotTestableException("the bench cannot measure " + sample.signal());
        }
      }
    }
    for (Program.Watch watch : stage.program().watches()) {
      Trace trace = recording.traces().get(watch.signal());
      if (trace != null) {
        verify(watch.signal(), trace);
      }
      if (watch.required() && (trace == null || trace.resolution() > watch.resolution())) {
        throw new NotTestableException(
            "the bench cannot record "
                + watch.signal()
                + " every "
                + Nanos.show(watch.resolution()));
      }
    }
  }

  /** The part of the audit that a plan, which has no readings, must pass too. */
  static void verifyStimulus(Stage stage, Recording recording) {
    List<Instruction> asked = stage.program().instructions();
    if (recording.events().size() != asked.size()) {
      throw new BenchException(
          "the bench answered "
              + recording.events().size()
              + " of "
              + asked.size()
              + " instructions");
    }
    for (int i = 0; i < asked.size(); i++) {
      Instruction applied = recording.events().get(i).applied();
      if (!stands(asked.get(i), applied)) {
        throw new BenchException("the bench answered " + asked.get(i) + " with " + applied);
      }
    }
    TimingAudit.verify(stage, recording);
  }

  private static boolean stands(Instruction asked, Instruction applied) {
    if (asked instanceof Instruction.Connect wanted
        && applied instanceof Instruction.Connect made) {
      return made.pin().equals(wanted.pin()) && made.load().meets(wanted.load());
    }
    if (asked instanceof Instruction.Supply wanted && applied instanceof Instruction.Supply made) {
      return made.pin().equals(wanted.pin())
          && made.volts() == wanted.volts()
          && made.limitAmps() <= wanted.limitAmps();
    }
    return asked instanceof Instruction.Wait
        ? applied instanceof Instruction.Wait
        : asked.equals(applied);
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
}
