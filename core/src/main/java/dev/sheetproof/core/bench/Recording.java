package dev.sheetproof.core.bench;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a bench did and saw during one program. Times are nanoseconds from the program's start.
 *
 * @param events one for each instruction, in order
 * @param violations the datasheet's rules for the host that the program broke, which only a model
 *     can tell
 */
public record Recording(List<Event> events, Map<Signal, Trace> traces, List<Violation> violations) {
  public Recording {
    events = List.copyOf(events);
    traces = Map.copyOf(traces);
    violations = List.copyOf(violations);
  }

  public Recording(List<Event> events, Map<Signal, Trace> traces) {
    this(events, traces, List.of());
  }

  /**
   * An instruction as the bench really applied it.
   *
   * @param time when it was complete
   * @param reading the result of a {@link Instruction.Sample}
   */
  public record Event(long time, Instruction applied, @Nullable Reading reading) {}

  /** A broken rule, by the id of its requirement. */
  public record Violation(long time, String requirement, String message) {}

  /** When an instruction began, which is when the one before it was complete. */
  public long startOf(int instruction) {
    return instruction == 0 ? 0 : events.get(instruction - 1).time();
  }

  public long duration() {
    return startOf(events.size());
  }
}
