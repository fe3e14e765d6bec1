package dev.sheetproof.adapters.instruments;

import dev.sheetproof.core.bench.BenchException;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.quantity.Unit;
import java.util.List;

/**
 * A supply or a meter. Each call but the first three throws {@link BenchException} if it breaks.
 */
public interface Instrument extends AutoCloseable {
  /** One output of a supply, with its greatest values and its steps. */
  record Outlet(String name, Quantity volts, Quantity amps, Quantity voltStep, Quantity ampStep) {
    public Outlet {
      volts.in(Unit.VOLT);
      amps.in(Unit.AMPERE);
      if (voltStep.in(Unit.VOLT) <= 0 || ampStep.in(Unit.AMPERE) <= 0) {
        throw new BadInputException("the steps of " + name + " must be above zero");
      }
    }
  }

  /**
   * How slow it is, in nanoseconds.
   *
   * @param call the longest that one setting or reading takes
   * @param lag how old a reading may be
   */
  record Pace(long call, long lag) {}

  /** None, on a meter. */
  List<Outlet> outlets();

  boolean measures(Unit unit);

  Pace pace();

  /** Opens its port, and gives its identity. */
  String connect();

  /** Sets the current limit, and then the voltage. */
  void set(String outlet, double volts, double amps);

  void enable(String outlet, boolean on);

  /** One reading, which is infinite on an overload. A meter ignores the outlet. */
  double read(String outlet, Unit unit);

  /** Whether it says that an output is off or in current limit. Not all can tell. */
  default boolean limiting(String outlet) {
    return false;
  }

  @Override
  void close();
}
