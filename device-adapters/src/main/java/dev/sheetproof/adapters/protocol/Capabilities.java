package dev.sheetproof.adapters.protocol;

import dev.sheetproof.core.bench.Level;
import dev.sheetproof.core.quantity.Nanos;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a rig declares that it can do. A bad item throws {@link IllegalArgumentException}. */
public final class Capabilities {
  private static final Set<String> LIMITS = Set.of("line", "tick", "wait", "program", "watchdog");
  private static final Set<String> OFFERS =
      Set.of("supply", "high", "low", "load", "temperature", "select", "measure", "record");
  private static final int SHORTEST_LINE = 80;

  private final Map<String, List<String>> limits = new HashMap<>();
  private final Map<String, String> logic = new LinkedHashMap<>();
  private final Map<List<String>, List<Offer>> offers = new LinkedHashMap<>();
  private final Limits sizes;

  /**
   * The sizes that every rig declares. Times are in ticks, unless they are the tick or the
   * watchdog, which are in nanoseconds.
   */
  public record Limits(
      int line,
      double tick,
      long shortestWait,
      long longestWait,
      long words,
      long results,
      long watchdog) {
    public Limits {
      if (line < SHORTEST_LINE
          || tick < 1
          || longestWait < 2 * shortestWait
          || longestWait < 1
          || watchdog < Nanos.of(1)) {
        throw new IllegalArgumentException("line, tick, wait or watchdog is out of range");
      }
    }
  }

  public Capabilities(List<String> items) {
    for (String item : items) {
      try {
        add(List.of(item.split(":", -1)));
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new IllegalArgumentException("the capability " + item + " is malformed", e);
      }
    }
    sizes =
        new Limits(
            (int) Math.min(Frame.LONGEST, Numbers.whole(limit("line", 1))),
            Numbers.decimal(limit("tick", 1)),
            Numbers.whole(limit("wait", 1)),
            Numbers.whole(limit("wait", 2)),
            Numbers.whole(limit("program", 1)),
            Numbers.whole(limit("program", 2)),
            Nanos.of(Numbers.decimal(limit("watchdog", 1))));
  }

  private void add(List<String> fields) {
    String kind = fields.get(0);
    if (LIMITS.contains(kind)) {
      limits.put(kind, fields);
    } else if (kind.equals("logic")) {
      logic.put(fields.get(1), fields.get(2));
    } else if (OFFERS.contains(kind)) {
      List<String> names = fields.stream().takeWhile(Setting::isName).toList();
      int last = fields.size() - 1;
      List<Offer.Range> values =
          fields.subList(names.size(), last).stream().map(Offer.Range::parse).toList();
      boolean measures = kind.equals("measure") || kind.equals("record");
      if (measures && (values.size() != 3 || values.get(1).min() < 0 || values.get(2).min() < 0)) {
        throw new IllegalArgumentException("it needs a range and two uncertainties");
      }
      offers
          .computeIfAbsent(names, unused -> new ArrayList<>())
          .add(new Offer(values, Numbers.whole(fields.get(last))));
    }
  }

  private String limit(String kind, int field) {
    List<String> fields = limits.getOrDefault(kind, List.of());
    if (fields.size() <= field) {
      throw new IllegalArgumentException("the capability " + kind + " is missing or incomplete");
    }
    return fields.get(field);
  }

  public Limits limits() {
    return sizes;
  }

  /** The word that drives a pin, if the rig can. */
  public Optional<String> edge(String pin, Level level) {
    char symbol = "01z".charAt(level == Level.RELEASED ? 2 : level == Level.HIGH ? 1 : 0);
    return logic.getOrDefault(pin, "").indexOf(symbol) < 0
        ? Optional.empty()
        : Optional.of(pin + "=" + symbol);
  }

  /** The ways of making a setting like this one. */
  public List<Offer> offers(Setting setting) {
    return offers.getOrDefault(setting.names(), List.of()).stream()
        .filter(offer -> offer.values().size() == setting.values().size())
        .toList();
  }

  /** The way of making exactly this setting. */
  public Optional<Offer> exactly(Setting setting) {
    return offers(setting).stream()
        .filter(offer -> offer.nearest(setting).equals(setting))
        .findFirst();
  }

  /** The ranges in which the rig samples a signal, or records it against time. */
  public List<Offer> ranges(String signal, boolean recorded) {
    return offers.getOrDefault(List.of(recorded ? "record" : "measure", signal), List.of());
  }

  /** The signals or the switches that the rig declares under a kind, such as "measure". */
  public List<String> names(String kind) {
    return offers.keySet().stream()
        .filter(names -> names.size() == 2 && names.get(0).equals(kind))
        .map(names -> names.get(1))
        .toList();
  }

  public long nanos(long ticks) {
    return (long) (ticks * sizes.tick());
  }
}
