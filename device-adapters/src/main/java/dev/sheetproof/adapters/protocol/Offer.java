package dev.sheetproof.adapters.protocol;

import dev.sheetproof.core.bench.Reading;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One way in which a rig can set or measure something.
 *
 * @param ticks the longest that this takes
 */
public record Offer(List<Range> values, long ticks) {
  /** From one value to another, both included. */
  public record Range(double min, double max) {
    public Range {
      if (min > max) {
        throw new IllegalArgumentException("a range runs backwards");
      }
    }

    static Range parse(String text) {
      String[] ends = text.split("\\.\\.", 2);
      return new Range(Numbers.decimal(ends[0]), Numbers.decimal(ends[ends.length - 1]));
    }

    double clamp(double value) {
      return Math.max(min, Math.min(max, value));
    }
  }

  /** What the rig can do that is nearest to a setting. */
  public Setting nearest(Setting asked) {
    return new Setting(
        asked.names(),
        IntStream.range(0, values.size())
            .mapToObj(i -> values.get(i).clamp(asked.values().get(i)))
            .toList());
  }

  /** Of a measurement: the reading with its uncertainty, if the value is in this range. */
  public Optional<Reading> reading(double value) {
    return values.get(0).clamp(value) == value
        ? Optional.of(
            Reading.of(value, values.get(1).max() * Math.abs(value) + values.get(2).max()))
        : Optional.empty();
  }
}
