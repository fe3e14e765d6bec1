package dev.sheetproof.adapters.instruments;

import dev.sheetproof.adapters.rig.Rig;
import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Load;
import dev.sheetproof.core.bench.NotTestableException;
import dev.sheetproof.core.bench.Station;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.quantity.Unit;
import java.util.HashMap;
import java.util.Map;

/** The person at the bench, as an instrument. They are asked only for what has to change. */
public final class Operator {
  /** The time that a plan allows for one task. */
  public static final long TIME = Nanos.of(600);

  /** Where a scenario starts. */
  public static final Instruction.Temperature ROOM = new Instruction.Temperature(25);

  private final Station station;
  private final Map<String, Instruction> done = new HashMap<>(Map.of("", ROOM));

  public Operator(Station station) {
    this.station = station;
  }

  /** The work of setting a temperature or fitting a load. Making it asks nothing yet. */
  public Runnable task(Instruction change) {
    String subject = change instanceof Instruction.Connect connect ? connect.pin() : "";
    if (!station.attended() && !change.equals(ROOM)) {
      throw new NotTestableException(
          "there is no terminal to ask the operator to " + words(change));
    }
    return () -> {
      if (!change.equals(done.get(subject))) {
        done.remove(subject);
        station.log("operator > " + words(change));
        boolean yes = station.ask(words(change));
        station.log("operator < " + (yes ? "done" : "not done"));
        if (!yes) {
          throw station.stopping()
              ? Rig.interrupted()
              : new NotTestableException("the operator did not " + words(change));
        }
        done.put(subject, change);
      }
    };
  }

  private static String words(Instruction change) {
    if (change instanceof Instruction.Connect connect) {
      return connect.load() instanceof Load.Open
          ? "leave " + connect.pin() + " open"
          : "fit " + connect.load() + " on " + connect.pin();
    }
    return "set the chamber to "
        + Unit.CELSIUS.of(((Instruction.Temperature) change).celsius())
        + ", and let the part reach it";
  }
}
