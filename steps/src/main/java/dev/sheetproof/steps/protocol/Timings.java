package dev.sheetproof.steps.protocol;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.quantity.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Times that a step sets by the datasheet's symbols, as in {@code tDS = 600 ns and tDH = 1 µs}. */
record Timings(Map<String, Long> given) {
  static final Timings NONE = new Timings(Map.of());

  static Timings parse(String text, List<String> symbols) {
    Map<String, Long> given = new HashMap<>();
    for (String item : text.split(" *,(?!\\d) *(?:and +)?| +and +", -1)) {
      String[] pair = item.split("=", 2);
      if (pair.length < 2) {
        throw new BadInputException(
            "\"" + item + "\" is no timing; write one like " + symbols.get(0) + " = 2 µs");
      }
      String symbol = Names.find("timing", pair[0].strip(), symbols, name -> name);
      double seconds = Quantity.parse(pair[1], Unit.SECOND);
      if (seconds < 1e-9 || seconds > 10) {
        throw new BadInputException(symbol + " must be from 1 ns to 10 s");
      }
      if (given.put(symbol, Nanos.of(seconds)) != null) {
        throw new BadInputException(symbol + " is given twice; keep one");
      }
    }
    return new Timings(given);
  }

  boolean has(String symbol) {
    return given.containsKey(symbol);
  }

  long or(String symbol, long fallback) {
    return given.getOrDefault(symbol, fallback);
  }
}
