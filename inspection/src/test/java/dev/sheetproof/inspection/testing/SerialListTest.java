package dev.sheetproof.inspection.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerialListTest {
  @TempDir Path folder;

  private List<String> read(String text, Charset charset) throws IOException {
    return SerialList.read(Files.writeString(folder.resolve("serials.csv"), text, charset))
        .serials();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "007\n0080\nA-9",
        "\uFEFF007\r\n0080\r\nA-9\r\n",
        "007\r0080\rA-9\r",
        "\n 007 \n\n\t0080\u00A0\n;;\nA-9;\n",
        "007;0080;A-9",
        "Serial\n------\n007\n0080\nA-9\n------",
        "Teilenummer\n007\n0080\nA-9",
        "Reel 12 from Acme, week 40\n\nS/N\n007\n0080\nA-9",
        "Reel 12 from Acme\n007\n0080\nA-9",
        "2026-12-20\n4711 Acme reel\n007\n0080\nA-9",
        "Serial numbers\nLot 42\n20.12.2026\n007\n0080\nA-9\nTotal: 3",
        "Delivery 4711;;\nNo.;Serial number;Price\n1;007;0,30\n2;0080;0,30\n3;A-9;0,30\n;;",
        "time\tBarcode\n10:01\t007\n10:02\t0080\n10:03\tA-9",
        "sep=|\nn|serial_no\n1|007\n2|0080\n3|A-9",
        "\"007\"\n=\"0080\"\n\"A-9\""
      })
  void aListReadsTheSameHoweverItWasSaved(String text) throws IOException {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      assertThat(read(text, charset)).containsExactly("007", "0080", "A-9");
    }
  }

  @Test
  void oddSerialsAreKept() throws IOException {
    assertThat(read("Reel 42 from Acme\nSN 001\nSN 002", StandardCharsets.UTF_8))
        .containsExactly("SN 001", "SN 002");
    assertThat(read("SN 001\nSN002\nSN 003", StandardCharsets.UTF_8)).hasSize(3);
    assertThat(read("alpha\nbeta", StandardCharsets.UTF_8)).hasSize(2);
    assertThat(read("ABCDEF\nA1B2C3\n=cmd|x\n<b>\n../x\n7\n07", StandardCharsets.UTF_8))
        .containsExactly("ABCDEF", "A1B2C3", "=cmd|x", "<b>", "../x", "7", "07");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A1/A2// a1            | serials.csv:4: the serial "a1" is a duplicate of line 1
      Serial/1.23457E+11    | serials.csv:2: "1.23457E+11" is a serial that a spreadsheet has rounded
      A1;2026-12-20 10:00   | serials.csv:1: there are several columns
      1;A1/2;A2             | serials.csv:1: there are several columns
      n;Serial/1;A1/2;      | serials.csv:3: this row has no serial
      Serial/A1/A,2         | serials.csv:3: this row has more columns than the header
      A1/"A2                | serials.csv:2: a quotation mark
      Serial//              | it has no serials
      """)
  void whatIsAmbiguousIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n'), StandardCharsets.UTF_8))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aWorkbookIsNamedAsOne() {
    assertThatThrownBy(() -> SerialList.read(Path.of("serials.xlsx")))
        .hasMessageContaining("save the sheet as CSV");
  }
}
