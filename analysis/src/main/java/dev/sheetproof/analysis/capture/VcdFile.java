package dev.sheetproof.analysis.capture;

import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value change dump. */
final class VcdFile implements Format {
  private final Path file;
  private final VcdHeader header;

  VcdFile(Path file) throws IOException {
    this.file = file;
    header = Lines.read(file, lines -> new VcdHeader(new Words(lines)));
  }

  @Override
  public List<Channel> channels() {
    return header.channels();
  }

  @Override
  public @Nullable Sampling sampling() {
    return header.sampling();
  }

  @Override
  public Capture.End scan(List<Channel> wanted, Instants instants) throws IOException {
    return Lines.read(
        file,
        lines -> {
          new Changes(new Words(lines), wanted, instants).read();
          return new Capture.End(instants.finish(), lines.abrupt());
        });
  }

  /** One pass over what follows the header. */
  private final class Changes {
    private final Words words;
    private final Channel[] wanted;
    private final Instants instants;
    private long ticks = -1;
    private boolean inDump;
    private boolean early;

    Changes(Words words, List<Channel> wanted, Instants instants) {
      this.words = words;
      this.wanted = wanted.toArray(Channel[]::new);
      this.instants = instants;
    }

    void read() throws IOException {
      do {
        words.require("$enddefinitions");
      } while (!words.text(0).equals("$enddefinitions"));
      words.section();
      while (instants.wanted() && words.next()) {
        switch (words.at(0)) {
          case '#' -> time();
          case '$' -> keyword();
          case 'b', 'B' -> vector();
          case 'r', 'R', 's', 'S' -> {
            words.require("a value's identifier");
            source(0);
          }
          default -> scalar();
        }
      }
      if (inDump && instants.wanted()) {
        throw new BadInputException("the file ends before a section's $end; export it again");
      }
    }

    private void time() {
      long next = 0;
      for (int i = 1; i < words.length(); i++) {
        int digit = words.at(i) - '0';
        if (digit < 0 || digit > 9 || next > (Long.MAX_VALUE - digit) / 10) {
          throw unknown("time");
        }
        next = next * 10 + digit;
      }
      if (words.length() == 1) {
        throw unknown("time");
      }
      if (next < ticks) {
        throw new BadInputException("the time goes backwards; export the capture again");
      }
      if (early && ticks < 0 && next > 0) {
        // Values that come before any time are those of time zero.
        instants.moveTo(0);
      }
      if (next > ticks) {
        instants.moveTo(header.nanos(next));
      }
      ticks = next;
      // Some simulators never close their $dumpvars.
      inDump = false;
    }

    private void keyword() throws IOException {
      switch (words.text(0)) {
        case "$dumpvars", "$dumpall", "$dumpon" -> inDump = true;
        case "$dumpoff" -> {
          inDump = true;
          for (int i = 0; i < wanted.length; i++) {
            instants.set(i, Bit.UNKNOWN);
          }
        }
        case "$end" -> inDump = false;
        case "$comment" -> words.section();
        default -> throw unknown("VCD command");
      }
    }

    private void scalar() throws IOException {
      Bit level = bit(words.at(0));
      boolean apart = words.length() == 1;
      if (apart) {
        words.require("a value's identifier");
      }
      int source = source(apart ? 0 : 1);
      for (int i = 0; i < wanted.length; i++) {
        if (wanted[i].source() == source) {
          instants.set(i, wanted[i].bit() == 0 ? level : extension(level));
        }
      }
    }

    private void vector() throws IOException {
      String digits = words.text(1);
      if (digits.isEmpty()) {
        throw unknown("value");
      }
      words.require("a value's identifier");
      int source = source(0);
      for (int i = 0; i < wanted.length; i++) {
        if (wanted[i].source() == source) {
          int place = digits.length() - 1 - wanted[i].bit();
          instants.set(i, place < 0 ? extension(bit(digits.charAt(0))) : bit(digits.charAt(place)));
        }
      }
    }

    /** A short vector is filled on the left with 0, or with the x or z that it starts with. */
    private Bit extension(Bit leftmost) {
      return leftmost == Bit.HIGH ? Bit.LOW : leftmost;
    }

    private Bit bit(char symbol) {
      Bit level = Bit.of(symbol);
      if (level == null) {
        throw unknown("value change");
      }
      return level;
    }

    private int source(int from) {
      Integer source = header.sources().get(words.text(from));
      if (source == null) {
        throw unknown("change of a declared variable");
      }
      early |= ticks < 0;
      return source;
    }

    private BadInputException unknown(String what) {
      return new BadInputException(
          Lines.quote(words.text(0)) + " is no " + what + "; export the capture again");
    }
  }
}
