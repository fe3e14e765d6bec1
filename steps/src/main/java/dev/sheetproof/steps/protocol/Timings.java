package dev.sheetproof.steps.protocol;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.quantity.Unit;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Times that a step sets by the datasheet's symbols, as in {@code tDS = 600 ns and TENL ≤ 500 µs}.
 * A bench rounds {@code =} up and {@code ≤} down. A symbol that starts with f takes a frequency.
 */
record Timings(Map<String, Instruction.Wait> given) {
  private static final Pattern ITEM = Pattern.compile("(.+?)(≤|<=|=)(.+)");

  /** An empty text sets nothing. */
  static Timings parse(String text, Collection<String> symbols) {
    Map<String, Instruction.Wait> given = new HashMap<>();
    for (String item :
        text.isEmpty() ? new String[0] : text.split(" *,(?!\\d) *(?:and +)?| +and +", -1)) {
      Matcher parts = ITEM.matcher(item);
      if (!parts.matches()) {
        throw new BadInputException(
            "\""
                + item
                + "\" is no timing; write one like "
                + symbols.iterator().next()
                + " = 2 µs");
      }
      String symbol = Names.find("timing", parts.group(1).strip(), symbols, name -> name);
      boolean rate = symbol.startsWith("f");
      double value = Quantity.parse(parts.group(3), rate ? Unit.HERTZ : Unit.SECOND);
      double seconds = rate ? 1 / value : value;
      if (seconds < 1e-9 || seconds > 10) {
        throw new BadInputException(symbol + " must come to a time from 1 ns to 10 s");
      }
      boolean atMost = !rate && !parts.group(2).equals("=");
      if (given.put(symbol, new Instruction.Wait(Nanos.of(seconds), atMost)) != null) {
        throw new BadInputException(symbol + " is given twice; keep one");
      }
    }
    return new Timings(given);
  }

  boolean has(String symbol) {
    return given.containsKey(symbol);
  }

  long or(String symbol, long fallback) {
    return or(symbol, new Instruction.Wait(fallback)).nanos();
  }

  Instruction.Wait or(String symbol, Instruction.Wait fallback) {
    return given.getOrDefault(symbol, fallback);
  }
}
