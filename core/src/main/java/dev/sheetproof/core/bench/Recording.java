package dev.sheetproof.core.bench;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a bench did and saw during one program. Times are nanoseconds from the program's start.
 *
 * @param events one for each instruction, in order
 */
public record Recording(List<Event> events, Map<Signal, Trace> traces) {
  public Recording {
    events = List.copyOf(events);
    traces = Map.copyOf(traces);
  }

  /**
   * An instruction as the bench really applied it.
   *
   * @param time when it was complete
   * @param reading the result of a {@link Instruction.Sample}
   */
  public record Event(long time, Instruction applied, @Nullable Reading reading) {}

  public long duration() {
    return events.isEmpty() ? 0 : events.get(events.size() - 1).time();
  }
}
