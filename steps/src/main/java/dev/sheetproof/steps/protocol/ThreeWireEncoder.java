package dev.sheetproof.steps.protocol;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.catalogue.Control;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.quantity.Nanos;
import java.util.List;

/**
 * Frames for the 3-wire port. A time that a step does not set is relaxed, so that a scenario puts
 * only its own timing to the test.
 */
public final class ThreeWireEncoder implements ByteEncoder {
  private static final List<String> SYMBOLS =
      List.of("tSCK", "tWH", "tWL", "tCS", "tCH", "tCR", "tDS", "tDH");
  private static final long RELAXED = 5 * Nanos.MICROSECOND;

  private final String enable;
  private final String clock;
  private final String data;
  private final Timings timings;
  private final long high;
  private final long cycle;
  private final long setup;

  public ThreeWireEncoder(Control control, String text) {
    List<String> pins = control.require(Control.Protocol.THREE_WIRE).pins();
    enable = pins.get(0);
    clock = pins.get(1);
    data = pins.get(2);
    timings = Timings.parse(text, SYMBOLS);
    cycle = timings.or("tSCK", timings.or("tWH", RELAXED) + timings.or("tWL", RELAXED));
    high = timings.or("tWH", cycle - timings.or("tWL", cycle / 2));
    long low = timings.or("tWL", cycle - high);
    setup =
        timings.or(
            "tDS",
            timings.has("tDH") ? cycle - timings.or("tDH", 0) : Math.min(cycle, RELAXED) / 2);
    if (high <= 0 || low <= 0 || high + low != cycle) {
      throw new BadInputException("tWH and tWL must add up to tSCK");
    }
    if (setup <= 0 || setup + timings.or("tDH", 1) > cycle) {
      throw new BadInputException("tDS and tDH must fit into one clock cycle");
    }
  }

  @Override
  public List<Instruction> send(List<Bits> bytes) {
    return bytes.stream().flatMap(bits -> frame(bits).stream()).toList();
  }

  /** A whole frame. It ends with the fall of enable. */
  public List<Instruction> frame(Bits bits) {
    return encode(bits, true, true);
  }

  /** A frame that leaves enable high. */
  public List<Instruction> openFrame(Bits bits) {
    return encode(bits, true, false);
  }

  /** Clocks and data, with enable left alone. */
  public List<Instruction> clocks(Bits bits) {
    return encode(bits, false, false);
  }

  private List<Instruction> encode(Bits bits, boolean raiseEnable, boolean lowerEnable) {
    Edges edges = new Edges();
    long start = timings.or("tCR", RELAXED);
    long firstRise = start + timings.or("tCS", RELAXED);
    long lastFall = bits.size() == 0 ? firstRise : firstRise + (bits.size() - 1) * cycle + high;
    long end = lastFall + timings.or("tCH", RELAXED);
    if (raiseEnable) {
      edges.add(start, enable, true);
    }
    for (int i = 0; i < bits.size(); i++) {
      long rise = firstRise + i * cycle;
      edges.add(Math.max(0, rise - setup), data, bits.get(i));
      edges.add(rise, clock, true);
      edges.add(rise + high, clock, false);
      // A set hold time ends with the wrong value, whether or not the next bit differs.
      long spoiled = rise + timings.or("tDH", 0);
      if (timings.has("tDH") && spoiled < (i + 1 < bits.size() ? rise + cycle - setup : end)) {
        edges.add(spoiled, data, !bits.get(i));
      }
    }
    if (lowerEnable) {
      edges.add(end, enable, false);
    }
    return edges.instructions();
  }
}
