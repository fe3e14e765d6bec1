package dev.sheetproof.analysis.capture;

import java.util.Optional;

/**
 * A column, probe or variable of a capture.
 *
 * @param scope with a dot after each level
 * @param source where the file keeps its values, which aliases share
 * @param left the index of a vector's first bit
 * @param width 0 for a real
 * @param bit the bit of the source that is meant, counted from the right
 */
public record Channel(
    String scope, String name, int source, int left, int right, int width, int bit) {
  static Channel single(String name, int source) {
    return new Channel("", name, source, 0, 0, 1, 0);
  }

  public String path() {
    return scope + name;
  }

  /** One bit of it, by the index that the file declares. */
  public Optional<Channel> select(int index) {
    if (width == 0 || index < Math.min(left, right) || index > Math.max(left, right)) {
      return Optional.empty();
    }
    return Optional.of(
        new Channel(
            scope, name + "[" + index + "]", source, index, index, 1, Math.abs(index - right)));
  }

  public boolean sameWire(Channel other) {
    return source == other.source && bit == other.bit;
  }

  @Override
  public String toString() {
    if (width == 1) {
      return left == 0 || name.endsWith("]") ? path() : path() + "[" + left + "]";
    }
    return path() + (width == 0 ? " (real)" : "[" + left + ":" + right + "]");
  }
}
