package dev.sheetproof.models.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The wires of one part, and what has been done to them. */
public final class Wiring {
  /** In place of a pin or a register: every one of them. */
  private static final String ALL = "*";

  private final List<Cut> cuts = new ArrayList<>();
  private IntConsumer decoder = command -> {};
  private boolean decodes;

  private record Cut(Wire<?> wire, String name, UnaryOperator<?> change) {}

  /** Alters a wire. It must come before the part is built. */
  public <T> void alter(Wire<T> wire, String name, UnaryOperator<T> change) {
    cuts.add(new Cut(wire, name, change));
  }

  /** Alters every wire of this kind. */
  public <T> void alter(Wire<T> wire, UnaryOperator<T> change) {
    alter(wire, ALL, change);
  }

  /** What comes out of the wire of this pin or register, given what goes in. */
  @SuppressWarnings("unchecked") // alter() takes only a function of the wire's own type.
  public <T> UnaryOperator<T> at(Wire<T> wire, String name) {
    for (Cut cut : cuts) {
      if (cut.wire().equals(wire) && (cut.name().equals(ALL) || cut.name().equals(name))) {
        return (UnaryOperator<T>) cut.change();
      }
    }
    return UnaryOperator.identity();
  }

  /** The same, for a wire of which a part has only one. */
  public <T> UnaryOperator<T> at(Wire<T> wire) {
    return at(wire, ALL);
  }

  /** Connects the control logic, and gives the port's end of {@link Wire#COMMAND}. */
  public IntConsumer decodeWith(IntConsumer logic) {
    decoder = logic;
    decodes = true;
    UnaryOperator<List<Integer>> wire = at(Wire.COMMAND);
    return command -> wire.apply(List.of(command)).forEach(logic::accept);
  }

  /** Whether the model has connected any control logic. */
  boolean decodes() {
    return decodes;
  }

  /** Has the control logic carry out commands that no host sent. */
  public void inject(int... commands) {
    IntStream.of(commands).forEach(decoder);
  }
}
