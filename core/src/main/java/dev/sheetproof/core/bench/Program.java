package dev.sheetproof.core.bench;

import java.util.List;

/** Instructions that a bench runs in one go, with the signals that it records meanwhile. */
public record Program(List<Instruction> instructions, List<Watch> watches) {
  public Program {
    instructions = List.copyOf(instructions);
    watches = List.copyOf(watches);
  }

  /**
   * A signal to record, at least from just before the instruction {@code from} until the
   * instruction {@code to} begins.
   *
   * @param resolution the longest that a change may go unseen, in nanoseconds
   * @param required false if the trace is wanted for a diagram only, and may be left out
   */
  public record Watch(Signal signal, long resolution, boolean required, int from, int to) {}
}
