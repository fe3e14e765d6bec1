package dev.sheetproof.reports.lot;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** One little-endian record of STDF V4, with a method for each of the format's field types. */
final class StdfRecord {
  private static final int HEADER = 4;
  private static final int LONGEST_TEXT = 255;
  private static final Map<String, String> SPELLED =
      Map.of(
          "µ", "u", "Ω", "ohm", "°", "deg", "×", "x", "±", "+/-", "≤", "<=", "≥", ">=", "−", "-");
  private static final Pattern NOT_ASCII = Pattern.compile("[^ -~]");

  /** Enough for the MIR, the longest. */
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);

  StdfRecord(int type, int subtype) {
    u2(0).u1(type, subtype);
  }

  /** Also I1, B1 and C1. */
  StdfRecord u1(int... values) {
    IntStream.of(values).forEach(value -> bytes.put((byte) value));
    return this;
  }

  /** Also I2. */
  StdfRecord u2(int... values) {
    IntStream.of(values).forEach(value -> bytes.putShort((short) value));
    return this;
  }

  /** Also I4. */
  StdfRecord u4(long... values) {
    LongStream.of(values).forEach(value -> bytes.putInt((int) value));
    return this;
  }

  StdfRecord r4(@Nullable Double value) {
    bytes.putFloat(value == null ? 0 : value.floatValue());
    return this;
  }

  /** Text, in ASCII, since that is all that some readers take. */
  StdfRecord cn(@Nullable String... texts) {
    for (String text : texts) {
      byte[] ascii =
          NOT_ASCII
              .matcher(requireNonNullElse(text, ""))
              .replaceAll(
                  c ->
                      SPELLED.getOrDefault(
                          c.group(), "[U+%04X]".formatted(c.group().codePointAt(0))))
              .getBytes(StandardCharsets.US_ASCII);
      int length = Math.min(ascii.length, LONGEST_TEXT);
      bytes.put((byte) length).put(ascii, 0, length);
    }
    return this;
  }

  void writeTo(OutputStream out) throws IOException {
    bytes.putShort(0, (short) (bytes.position() - HEADER));
    out.write(bytes.array(), 0, bytes.position());
  }
}
