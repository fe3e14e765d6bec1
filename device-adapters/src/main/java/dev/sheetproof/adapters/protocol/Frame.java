package dev.sheetproof.adapters.protocol;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** A line with its sequence number and checksum. */
public record Frame(int sequence, String text) {
  public static final int VERSION = 1;

  /** The most characters in any line, without its end. */
  public static final int LONGEST = 1024;

  /** The characters that framing adds to a text, at most. */
  public static final int OVERHEAD = "65535 *01234567".length();

  private static final int LAST_SEQUENCE = 0xFFFF;
  private static final Pattern LINE = Pattern.compile("((\\d{1,5}) ([ -~]*))\\*(\\p{XDigit}{8})");

  /** The frame in a line, unless that is damaged or too long. */
  public static Optional<Frame> parse(String line) {
    Matcher parts = LINE.matcher(line);
    return line.length() <= LONGEST
            && parts.matches()
            && checksum(parts.group(1)).equalsIgnoreCase(parts.group(4))
        ? Optional.of(new Frame(Integer.parseInt(parts.group(2)), parts.group(3)))
        : Optional.empty();
  }

  /** The number that follows. Zero is kept for the answer to a line that could not be read. */
  public static int after(int sequence) {
    return sequence % LAST_SEQUENCE + 1;
  }

  /** The line, without its end. */
  public String line() {
    String body = sequence + " " + text;
    return body + "*" + checksum(body);
  }

  private static String checksum(String body) {
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(StandardCharsets.ISO_8859_1));
    return HexFormat.of().withUpperCase().toHexDigits((int) crc.getValue());
  }
}
