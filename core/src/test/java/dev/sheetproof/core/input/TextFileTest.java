package dev.sheetproof.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static final String TEXT = "Feature: 1 µA at 25 °C\n  ×1.5\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void readsTheSameHoweverItWasSaved(String charset, boolean mark) throws IOException {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      String saved = (mark ? "\uFEFF" : "") + TEXT.replace("\n", ending);
      assertThat(read(saved.getBytes(charset))).isEqualTo(TEXT);
    }
  }

  @Test
  void takesNoBreakSpacesAsSpaces() throws IOException {
    assertThat(read("20\u00A0mA, 3\u202FV".getBytes(StandardCharsets.UTF_8)))
        .isEqualTo("20 mA, 3 V");
  }

  @Test
  void refusesABinaryFile() {
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0, 0}))
        .hasMessage("f: this is not a text file; save it as UTF-8 text");
  }

  @Test
  void refusesAFilePastTheLimit() {
    assertThatThrownBy(() -> read(new byte[(2 << 20) + 1])).hasMessageContaining("limit of 2 MiB");
  }

  private String read(byte[] bytes) throws IOException {
    return TextFile.read("f", Files.write(folder.resolve("f"), bytes)).text();
  }
}
