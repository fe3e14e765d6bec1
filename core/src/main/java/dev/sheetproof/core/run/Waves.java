package dev.sheetproof.core.run;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.quantity.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's signals against time. The programs are laid end to end, without the unknown pauses
 * between them.
 *
 * @param logic the logic pins as driven, 0 or 1
 * @param conditions the supplies and the temperature as set
 * @param measured what the bench saw
 * @param reference what the reference model did
 */
public record Waves(
    List<Wave> logic, List<Wave> conditions, List<Wave> measured, List<Wave> reference) {

  /**
   * Values that each hold from their time, in seconds, until the next.
   *
   * @param onAbove the level that parts "on" from "off", where there is one
   */
  public record Wave(
      String name, Unit unit, @Nullable Double onAbove, List<Double> times, List<Double> values) {
    public Wave {
      if (times.isEmpty() || times.size() != values.size()) {
        throw new BadInputException("the wave " + name + " needs one value for each time");
      }
    }
  }
}
