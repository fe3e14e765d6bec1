package dev.sheetproof.analysis.capture;

import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/**
 * What comes before the rows of a CSV.
 *
 * @param lines how many lines that is
 * @param time the first column's label, or null if each row is one sample
 * @param rate the sample rate that sigrok's comments give
 */
record CsvHeader(
    long lines,
    char separator,
    int columns,
    @Nullable String time,
    @Nullable Double rate,
    List<Channel> channels) {
  private static final int MOST_LINES = 1000;
  private static final int MOST_COLUMNS = 4096;
  private static final Pattern RATE =
      Pattern.compile("(?i)(?:;|META) *sample ?rate: *([^,;\"]+).*");
  private static final Pattern NAMES = Pattern.compile("; *Channels \\(\\d+/\\d+\\): *(.+)");
  private static final Pattern TIME =
      Pattern.compile("(?i)time(stamp)? *([\\[(].*)?|samples?|(milli|micro|nano|pico)?seconds");
  private static final Pattern DECODED =
      Pattern.compile(
          "(?i)start_time|packet id|analyzer name|decoded protocol result|(parity|framing) error");

  static CsvHeader read(Lines lines) throws IOException {
    Double rate = null;
    List<String> names = List.of();
    while (lines.next() && lines.number() <= MOST_LINES) {
      String line = lines.text().strip();
      Matcher stated = RATE.matcher(line);
      Matcher listed = NAMES.matcher(line);
      if (stated.matches()) {
        rate = Sampling.rate(stated.group(1));
      } else if (listed.matches()) {
        names = List.of(listed.group(1).split(" *, *", 0));
      } else if (!line.matches("([;#]|META |sep=).*|[,;\\s\"]*")) {
        return of(line, lines.number(), rate, names);
      }
    }
    throw new BadInputException("there are no column names; export the capture as VCD or raw CSV");
  }

  private static CsvHeader of(String line, long number, @Nullable Double rate, List<String> names) {
    char separator =
        line.contains("\t")
            ? '\t'
            : line.split(";", -1).length > line.split(",", -1).length ? ';' : ',';
    List<String> cells = cells(line, separator);
    if (cells.stream().anyMatch(cell -> DECODED.matcher(cell).matches())) {
      throw new BadInputException(
          "this is a decoded table, the wrong kind of export; export the raw digital data instead");
    }
    if (cells.stream().skip(1).anyMatch(cell -> TIME.matcher(cell).matches())) {
      throw new BadInputException(
          "only the first column can be a time; export one time column for all channels");
    }
    boolean labelled =
        !cells.stream().allMatch(cell -> cell.matches("\\d+"))
            || (names.isEmpty() && !line.matches("[01\\W]*"));
    String time = TIME.matcher(cells.get(0)).matches() ? cells.get(0) : null;
    if (!labelled && !names.isEmpty() && cells.size() == names.size() + 1) {
      time = "Time";
    }
    List<Channel> channels = channels(cells, time == null ? 0 : 1, labelled, names);
    return new CsvHeader(
        labelled ? number : number - 1, separator, cells.size(), time, rate, channels);
  }

  /** By default sigrok labels each column "logic", and names the channels in a comment. */
  private static List<Channel> channels(
      List<String> cells, int first, boolean labelled, List<String> names) {
    boolean listed = names.size() == cells.size() - first;
    return IntStream.range(first, cells.size())
        .mapToObj(
            column -> {
              String label = cells.get(column);
              if (!labelled || label.equals("logic")) {
                label = listed ? names.get(column - first) : String.valueOf(column - first);
              }
              return Channel.single(label, column);
            })
        .toList();
  }

  private static List<String> cells(String line, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    List<String> cells = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      parser.forEach(
          row -> row.forEach(cell -> cells.add(cell.replaceAll("\\p{Zs}", " ").strip())));
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          "the column names' quotes do not pair up; export the capture again", e);
    }
    while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (cells.size() > MOST_COLUMNS) {
      throw new BadInputException(
          "there are over " + MOST_COLUMNS + " columns; export the chip's pins only");
    }
    return cells;
  }
}
