package dev.sheetproof.analysis.capture;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A text file of any size, a line at a time. It makes no string of a line unless asked to. */
final class Lines {
  private static final int LONGEST = 1 << 20;
  private static final int BLOCK = 1 << 16;
  private static final int QUOTED = 40;

  private final Reader reader;
  private char[] buffer = new char[BLOCK];
  private int filled;
  private int start;
  private int end;
  private int next;
  private long number;
  private boolean afterReturn;
  private boolean abrupt;

  /** Something that reads lines. */
  interface Parser<T> {
    T parse(Lines lines) throws IOException;
  }

  private Lines(Reader reader) {
    this.reader = reader;
  }

  /** Runs a parser, and puts the file and the line in front of its complaints. */
  static <T> T read(Path file, Parser<T> parser) throws IOException {
    try (Reader reader = new InputStreamReader(Files.newInputStream(file), charset(file))) {
      Lines lines = new Lines(reader);
      try {
        return parser.parse(lines);
      } catch (BadInputException e) {
        String place = lines.number == 0 ? file.toString() : file + ":" + lines.number;
        throw e.at(lines.abrupt ? place + ": the file seems cut short" : place);
      }
    }
  }

  private static Charset charset(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(BLOCK);
      int whole = head.length;
      // The block may end inside a character.
      while (head.length == BLOCK && whole > 0 && head[whole - 1] < 0) {
        whole--;
      }
      return TextFile.detect(Arrays.copyOf(head, whole));
    }
  }

  /** A piece of a file, fit for a message. */
  static String quote(String text) {
    String shown = text.length() > QUOTED ? text.substring(0, QUOTED) + "…" : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  boolean next() throws IOException {
    start = next;
    if (afterReturn && (start < filled || refill()) && buffer[start] == '\n') {
      start++;
    }
    int length = 0;
    while (start + length < filled || refill()) {
      char c = buffer[start + length];
      if (c <= '\r' && (c == '\n' || c == '\r' || c == 0)) {
        afterReturn = c == '\r';
        return take(length, c);
      }
      length++;
    }
    next = start;
    afterReturn = false;
    // DOS marks the end of a file with 1AH.
    if (length == 0 || buffer[start] == 0x1A) {
      return false;
    }
    abrupt = true;
    take(length, '\n');
    next = end;
    return true;
  }

  private boolean take(int length, char terminator) {
    if (terminator == 0) {
      abrupt = false;
      throw new BadInputException(
          "this is binary data; export the capture as VCD, as CSV or as a sigrok session");
    }
    end = start + length;
    next = end + 1;
    if (number++ == 0 && length > 0 && buffer[start] == 0xFEFF) {
      start++;
    }
    return true;
  }

  private boolean refill() throws IOException {
    filled -= start;
    System.arraycopy(buffer, start, buffer, 0, filled);
    start = 0;
    if (filled > LONGEST) {
      number++;
      throw new BadInputException(
          "the line is over the limit of " + LONGEST + " characters; is this a capture?");
    }
    if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * filled, LONGEST + 1));
    }
    int read = reader.read(buffer, filled, buffer.length - filled);
    filled += Math.max(0, read);
    return read > 0;
  }

  /** Holds the present line from {@link #start} up to {@link #end}. */
  char[] chars() {
    return buffer;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  String text() {
    return text(start, end);
  }

  String text(int from, int to) {
    return new String(buffer, from, to - from);
  }

  long number() {
    return number;
  }

  /** Whether the file has ended in the middle of a line. */
  boolean abrupt() {
    return abrupt;
  }
}
