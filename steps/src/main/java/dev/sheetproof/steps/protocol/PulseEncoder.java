package dev.sheetproof.steps.protocol;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Level;
import dev.sheetproof.core.catalogue.Control;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.quantity.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Low pulses on a pin that rests high. */
public final class PulseEncoder {
  private static final int MOST_PULSES = 1000;

  private final String pin;
  private final List<Instruction.Wait> times;

  public PulseEncoder(Control control, String text) {
    pin = control.require(Control.Protocol.PULSES).pins().get(0);
    Map<String, Quantity> usual = requireNonNull(control.pulse());
    Timings timings = Timings.parse(text, usual.keySet());
    times =
        usual.entrySet().stream()
            .map(time -> timings.or(time.getKey(), new Instruction.Wait(Nanos.of(time.getValue()))))
            .toList();
  }

  /** Each pulse is a high and then a low, and the pin ends high. */
  public List<Instruction> pulses(int count) {
    if (count < 0 || count > MOST_PULSES) {
      throw new BadInputException("a step sends 0 to " + MOST_PULSES + " pulses");
    }
    List<Instruction> pulse =
        List.of(
            times.get(1),
            new Instruction.Drive(pin, Level.LOW),
            times.get(0),
            new Instruction.Drive(pin, Level.HIGH));
    return Collections.nCopies(count, pulse).stream().flatMap(List::stream).toList();
  }

  /** Each command is that many pulses, and the pause that ends it. */
  public List<Instruction> commands(List<Integer> commands) {
    if (times.size() < 3) {
      throw new BadInputException(
          "this chip counts pulses, and has no commands; use \"I send 3 pulses\"");
    }
    List<Instruction> all = new ArrayList<>();
    for (int command : commands) {
      if (command == 0) {
        throw new BadInputException("there is no command 0");
      }
      // After the first command, the pause takes the place of the leading high.
      pulses(command).stream().skip(all.isEmpty() ? 0 : 1).forEach(all::add);
      all.add(times.get(2));
    }
    return all;
  }
}
