package dev.sheetproof.analysis.capture;

import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Raw levels as Saleae Logic and sigrok export them. The rows hold only numbers, so they are split
 * in place, with no object for a cell.
 */
final class CsvFile implements Format {
  private final Path file;
  private final @Nullable Double givenRate;
  private final CsvHeader header;

  CsvFile(Path file, @Nullable Double givenRate) throws IOException {
    this.file = file;
    this.givenRate = givenRate;
    header = Lines.read(file, CsvHeader::read);
  }

  @Override
  public List<Channel> channels() {
    return header.channels();
  }

  @Override
  public @Nullable Sampling sampling() {
    Double rate = header.rate();
    return rate == null ? null : Sampling.stated(rate);
  }

  @Override
  public Capture.End scan(List<Channel> wanted, Instants instants) throws IOException {
    return Lines.read(
        file,
        lines -> {
          for (long i = 0; i < header.lines(); i++) {
            lines.next();
          }
          CsvClock clock = new CsvClock(header, givenRate);
          Row row = new Row(lines, wanted);
          long sample = 0;
          while (instants.wanted() && lines.next()) {
            if (row.split()) {
              row.play(
                  header.time() == null
                      ? clock.ofSample(sample++)
                      : clock.of(lines, row.starts[0], row.ends[0]),
                  instants);
            }
          }
          return new Capture.End(instants.finish(), lines.abrupt());
        });
  }

  /** The present line, and where its cells are. */
  private final class Row {
    private final Lines lines;
    private final int[] starts = new int[header.columns()];
    private final int[] ends = new int[header.columns()];
    private final List<Channel> wanted;
    private final Bit[] levels;
    private final long[] changed;
    private long last = Long.MIN_VALUE;

    Row(Lines lines, List<Channel> wanted) {
      this.lines = lines;
      this.wanted = wanted;
      levels = new Bit[wanted.size()];
      changed = new long[wanted.size()];
      Arrays.fill(changed, Long.MIN_VALUE);
    }

    /** Rows of one time are one sample, in which no channel can change twice. */
    void play(long time, Instants instants) {
      if (time != last) {
        instants.moveTo(time);
      }
      last = time;
      for (int i = 0; i < levels.length; i++) {
        Bit level = level(wanted.get(i));
        if (level != levels[i]) {
          if (changed[i] == time) {
            throw new BadInputException(
                wanted.get(i).name()
                    + " changes twice at one time; export the times with all their digits");
          }
          changed[i] = time;
          levels[i] = level;
          instants.set(i, level);
        }
      }
    }

    /** False for a comment or an empty row. */
    boolean split() {
      char[] chars = lines.chars();
      char separator = header.separator();
      int end = lines.end();
      int at = lines.start();
      while (end > at && (chars[end - 1] == separator || isPadding(chars[end - 1]))) {
        end--;
      }
      if (at == end || (chars[at] == ';' && separator != ';')) {
        return false;
      }
      int count = 0;
      for (; at <= end; count++, at++) {
        int from = at;
        while (at < end && chars[at] != separator) {
          at++;
        }
        keep(count, from, at);
      }
      if (count != starts.length) {
        throw new BadInputException(
            "the row has %s cells and the header has %s; export the capture again"
                .formatted(count, starts.length));
      }
      return true;
    }

    private void keep(int cell, int from, int to) {
      if (cell < starts.length) {
        char[] chars = lines.chars();
        int start = from;
        int end = to;
        while (start < end && isPadding(chars[start])) {
          start++;
        }
        while (end > start && isPadding(chars[end - 1])) {
          end--;
        }
        starts[cell] = start;
        ends[cell] = end;
      }
    }

    private boolean isPadding(char c) {
      return c <= ' ' || c == '"' || c == 0xA0;
    }

    private Bit level(Channel channel) {
      int start = starts[channel.source()];
      int end = ends[channel.source()];
      char digit = end - start == 1 ? lines.chars()[start] : '?';
      if (digit != '0' && digit != '1') {
        throw new BadInputException(
            "%s under %s is neither 0 nor 1; export the raw digital data, not analog or decoded values"
                .formatted(Lines.quote(lines.text(start, end)), channel.name()));
      }
      return digit == '1' ? Bit.HIGH : Bit.LOW;
    }
  }
}
