package dev.sheetproof.reports.page;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** A CSV file that Excel opens as UTF-8, and in which no text can become a formula. */
public final class Csv implements Closeable {
  /** Where lists are separated by semicolons, Excel starts a cell after each of those too. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=\\s*[-=+@])");

  private final CSVPrinter printer;

  public Csv(Path file, String... header) throws IOException {
    Writer out = Files.newBufferedWriter(file);
    out.write(0xFEFF);
    printer = new CSVPrinter(out, CSVFormat.EXCEL);
    printer.printRecord(List.of(header));
  }

  /** Writes numbers as numbers, null as nothing, and all else as text. */
  public void row(@Nullable Object... cells) throws IOException {
    for (Object cell : cells) {
      if (cell instanceof Double number) {
        printer.print(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
      } else {
        printer.print(cell == null || cell instanceof Number ? cell : harmless(cell.toString()));
      }
    }
    printer.println();
  }

  private static String harmless(String text) {
    boolean plain =
        text.isEmpty() || (Character.isLetterOrDigit(text.charAt(0)) && text.indexOf(';') < 0);
    return plain ? text : FORMULA.matcher(text).replaceAll("$1'");
  }

  @Override
  public void close() throws IOException {
    printer.close();
  }
}
