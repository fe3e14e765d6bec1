package dev.sheetproof.models.sim;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.models.ChipModel;
import dev.sheetproof.models.Parameter;
import dev.sheetproof.models.Part;

/** A typical part that takes a capture edge by edge, and keeps none of it. */
public final class LivePart {
  private final Board board;

  public LivePart(ChipModel model) {
    board = new Board(model.chip());
    model.build(new Part(model, Parameter::typ), board);
    if (!board.wiring().decodes()) {
      throw new BadInputException(
          model.chip() + " cannot be replayed: its model does not decode frames");
    }
  }

  /** Sets something, or waits. */
  public void apply(Instruction instruction) {
    if (instruction instanceof Instruction.Wait wait) {
      board.clock().advanceTo(board.clock().now() + wait.nanos(), () -> {});
    } else {
      board.apply(instruction);
    }
  }

  /** Makes this moment the start of the capture, and time zero. */
  public void begin(Log log, Resolution resolution) {
    board.monitor().begin(log, resolution);
  }

  public long now() {
    return board.clock().now() - board.monitor().start();
  }

  /** Moves on to a time, and runs {@code afterEach} wherever an output may change on the way. */
  public void advanceTo(long time, Runnable afterEach) {
    board.clock().advanceTo(board.monitor().start() + time, afterEach);
  }

  /** Makes this moment the end of the capture. Time may go on, for the part to settle. */
  public void end() {
    board.monitor().end();
  }

  public Reading read(Signal signal) {
    return board.read(requireNonNull(board.probe(signal)));
  }
}
