package dev.sheetproof.inspection.testing;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.TextFile;
import dev.sheetproof.inspection.lot.Labels;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A list of serials, as a spreadsheet or a scanner saves it.
 *
 * @param skipped the title, header and footer rows
 */
public record SerialList(List<String> serials, List<String> skipped) {
  private static final int MOST_TITLE_ROWS = 10;
  private static final Pattern LETTER_OR_DIGIT = Pattern.compile("[\\p{L}\\p{N}]");
  private static final Pattern HEADER =
      Pattern.compile(
          "(?iu)((unit|part|device|chip|sample)[ _-]?)?"
              + "(serial|ser\\.?|s/?n|bar ?code|seriennummern?|serien-?nr|序列号|序號|シリアル(番号)?)"
              + "[ _-]?(no|nr|num|number|id|#)?s?\\.?:?");

  /** A row that is neither blank nor a ruled line. */
  private record Row(long line, List<String> cells) {
    List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    int header() {
      return IntStream.range(0, cells.size())
          .filter(i -> HEADER.matcher(cells.get(i)).matches())
          .findFirst()
          .orElse(-1);
    }

    /** Its serial, or all its text. */
    String text(int column) {
      return column >= 0 && column < cells.size() && !cells.get(column).isEmpty()
          ? cells.get(column)
          : String.join(" ", filled());
    }
  }

  public static SerialList read(Path path) {
    String name = path.toString();
    if (name.matches("(?is).*\\.(xls[xmb]?|ods|numbers)")) {
      throw new BadInputException(name + ": this is a workbook; save the sheet as CSV");
    }
    return read(TextFile.read(name, path));
  }

  private static SerialList read(TextFile file) {
    List<Row> rows = rows(file);
    int header =
        IntStream.range(0, Math.min(rows.size(), MOST_TITLE_ROWS))
            .filter(i -> rows.get(i).header() >= 0)
            .reduce((a, b) -> b)
            .orElse(-1);
    int column =
        header < 0 || rows.get(header).cells().size() == 1 ? -1 : rows.get(header).header();
    List<Row> body = Headings.strip(rows.subList(header + 1, rows.size()), row -> row.text(column));
    List<String> serials = new ArrayList<>();
    Map<String, Long> lines = new HashMap<>();
    for (Row row : body) {
      try {
        for (String cell : header >= 0 ? cell(row, rows.get(header)) : unheaded(row, body)) {
          serials.add(serial(cell));
          Long earlier = lines.putIfAbsent(Labels.key(serial(cell)), row.line());
          if (earlier != null) {
            throw new BadInputException(
                "the serial \""
                    + serial(cell)
                    + "\" is a duplicate of line "
                    + earlier
                    + "; each unit is listed once");
          }
        }
      } catch (BadInputException e) {
        throw file.explain(e).at(file.name() + ":" + row.line());
      }
    }
    if (lines.isEmpty()) {
      throw new BadInputException("it has no serials; put one on each line").at(file.name());
    }
    Set<Row> kept = Set.copyOf(body);
    return new SerialList(
        serials,
        rows.stream().filter(row -> !kept.contains(row)).map(row -> row.text(-1)).toList());
  }

  private static List<String> cell(Row row, Row header) {
    int column = header.header();
    if (row.filled().equals(header.filled())) {
      return List.of();
    }
    if (column >= row.cells().size() || row.cells().get(column).isEmpty()) {
      throw new BadInputException("this row has no serial; fill it in, or delete the row");
    }
    if (row.filled().size() > 1 && header.cells().size() == 1) {
      throw new BadInputException(
          "this row has more columns than the header; put a serial with a separator in it in quotes");
    }
    return List.of(row.cells().get(column));
  }

  /** With no header, there is one column or one row. */
  private static List<String> unheaded(Row row, List<Row> body) {
    if (row.filled().size() > 1
        && (body.size() > 1 || row.filled().stream().anyMatch(Headings::prose))) {
      throw new BadInputException(
          "there are several columns; put the word Serial above the one with the serials");
    }
    return row.filled();
  }

  private static String serial(String cell) {
    if (cell.matches("(?i)\\d(E\\+|[.,]\\d+E\\+?)\\d+")) {
      throw new BadInputException(
          "\""
              + cell
              + "\" is a serial that a spreadsheet has rounded; format the column as text, and enter the serials again");
    }
    // ="007" is how a CSV file keeps Excel from dropping the zeros.
    return Labels.name("serial", cell.replaceFirst("^=\"(.*)\"$", "$1"));
  }

  private static List<Row> rows(TextFile file) {
    String text = file.text();
    Matcher declared = Pattern.compile("(?i)\"?sep=(.)\"?(?=\n)").matcher(text);
    boolean named = declared.lookingAt();
    String separator = named ? declared.group(1) : separator(text);
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setIgnoreEmptyLines(false)
            .get();
    List<Row> rows = new ArrayList<>();
    long line = 1;
    try (CSVParser parser =
        CSVParser.parse(named ? text.substring(declared.end()) : text, format)) {
      for (CSVRecord record : parser) {
        Row row = new Row(line, record.stream().map(Labels::tidy).toList());
        if (row.cells().stream().anyMatch(LETTER_OR_DIGIT.asPredicate())) {
          rows.add(row);
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException("a quotation mark is not closed, or has text after it", e)
          .at(file.name() + ":" + line);
    }
    return rows;
  }

  /** The separator that the most lines have. */
  private static String separator(String text) {
    return Stream.of(";", "\t", ",")
        .max(
            Comparator.comparingLong(
                one -> text.lines().filter(line -> line.contains(one)).count()))
        .orElseThrow();
  }
}
