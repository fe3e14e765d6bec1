package dev.sheetproof.models.sim;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.NotTestableException;
import dev.sheetproof.core.bench.Program;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Recording;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.bench.Trace;
import dev.sheetproof.models.ChipModel;
import dev.sheetproof.models.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs programs on one modelled part, from power-off, with exact times and readings. */
public final class Simulation {
  private final Board board;

  public Simulation(ChipModel model, Part part) {
    board = new Board(model.chip());
    part.change().tampering().accept(board);
    model.build(part, board);
  }

  /** What can be measured on this part. */
  public Set<Signal> signals() {
    return Set.copyOf(board.signals());
  }

  public Recording run(Program program) {
    Clock clock = board.clock();
    long start = clock.now();
    Map<Signal, List<Trace.Point>> points = new LinkedHashMap<>();
    for (Program.Watch watch : program.watches()) {
      if (serves(watch.signal(), watch.required())) {
        points.put(watch.signal(), new ArrayList<>());
      }
    }
    Runnable record =
        () -> points.forEach((signal, trace) -> extend(trace, clock.now() - start, signal));
    record.run();

    List<Recording.Event> events = new ArrayList<>(program.instructions().size());
    for (Instruction instruction : program.instructions()) {
      Reading reading = null;
      if (instruction instanceof Instruction.Wait wait) {
        clock.advanceTo(clock.now() + wait.nanos(), record);
      } else if (instruction instanceof Instruction.Sample sample) {
        reading = serves(sample.signal(), sample.required()) ? board.read(sample.signal()) : null;
      } else {
        board.apply(instruction);
        record.run();
      }
      events.add(new Recording.Event(clock.now() - start, instruction, reading));
    }

    Map<Signal, Trace> traces = new HashMap<>();
    points.forEach((signal, trace) -> traces.put(signal, new Trace(trace, 0)));
    return new Recording(events, traces, board.takeViolations(start));
  }

  private boolean serves(Signal signal, boolean required) {
    if (required && !board.signals().contains(signal)) {
      throw new NotTestableException("the model cannot measure " + signal);
    }
    return board.signals().contains(signal);
  }

  /** Adds the present reading if it is new. Only the opening value may last no time at all. */
  private void extend(List<Trace.Point> trace, long time, Signal signal) {
    Reading reading = board.read(signal);
    if (trace.size() > 1 && trace.get(trace.size() - 1).time() == time) {
      trace.remove(trace.size() - 1);
    }
    if (trace.isEmpty() || !trace.get(trace.size() - 1).reading().equals(reading)) {
      trace.add(new Trace.Point(time, reading));
    }
  }
}
