package dev.sheetproof.steps.procedure;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.quantity.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * A condition stepped through levels, with a settled reading at each.
 *
 * @param name what is swept, as the datasheet calls it
 */
public record Sweep(
    String name, Unit unit, List<Double> levels, DoubleFunction<List<Instruction>> set) {
  private static final int MAX_STEPS = 1000;

  /** This sweep, with more to do at each level. */
  Sweep followedBy(List<Instruction> more) {
    return new Sweep(
        name,
        unit,
        levels,
        level -> Stream.concat(set.apply(level).stream(), more.stream()).toList());
  }

  /** From one level to another, both included. */
  public static Sweep of(
      String name,
      Unit unit,
      double from,
      double to,
      double step,
      DoubleFunction<List<Instruction>> set) {
    double steps = Math.ceil(Math.abs(to - from) / step - 1e-9);
    if (!(steps >= 1 && steps <= MAX_STEPS)) {
      throw new BadInputException(
          "a sweep needs 1 to " + MAX_STEPS + " steps; change its ends or the size of its steps");
    }
    BigDecimal stride = BigDecimal.valueOf(Math.copySign(step, to - from));
    List<Double> levels = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      levels.add(
          BigDecimal.valueOf(from).add(stride.multiply(BigDecimal.valueOf(i))).doubleValue());
    }
    levels.add(to);
    return new Sweep(name, unit, levels, set);
  }
}
