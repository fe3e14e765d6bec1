package dev.sheetproof.analysis.capture;

import static dev.sheetproof.analysis.capture.Samples.changes;
import static dev.sheetproof.analysis.capture.Samples.open;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random captures of two channels at 1 MHz: whole, cut short and mangled. */
class CapturePropertiesTest {
  private static final int TRIES = 200;
  private static final String HARM = "01xz#$b,;.-e\"\n\r \t9[:\0\377";

  @TempDir private Path folder;

  private record Sample(byte[] file, List<String> changes) {}

  private static Sample sample(String format, Random random, int length) throws IOException {
    StringBuilder vcd =
        new StringBuilder(
            "$timescale 1 us $end\n$scope module t $end\n$var wire 1 ! A $end\n$var wire 1 ab B [0] $end\n$upscope $end\n$enddefinitions $end\n");
    StringBuilder csv = new StringBuilder("Time [s],A,B\r\n");
    byte[] samples = new byte[length];
    List<String> changes = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      samples[i] = (byte) random.nextInt(4);
      int a = samples[i] & 1;
      int b = samples[i] >> 1;
      if (i == 0 || samples[i] != samples[i - 1]) {
        changes.add(i * 1000L + ":" + a + b);
        vcd.append("#" + i + "\n" + a + "!\nb" + b + " ab\n");
        csv.append("0." + String.valueOf(1_000_000 + i).substring(1) + "," + a + "," + b + "\r\n");
      }
    }
    byte[] file =
        format.equals("sr")
            ? Samples.session(
                "2",
                "capturefile=logic-1\nsamplerate=1 MHz\nprobe1=A\nprobe2=B\nunitsize=1\n",
                Map.of("logic-1-1", samples))
            : (format.equals("vcd") ? vcd : csv).toString().getBytes(StandardCharsets.UTF_8);
    return new Sample(file, changes);
  }

  /** Empty if the file is refused. Any other exception fails the test. */
  private Optional<List<String>> read(byte[] file) throws IOException {
    try {
      return Optional.of(changes(open(folder, file)));
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageStartingWith(folder.toString());
      return Optional.empty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"vcd", "csv", "sr"})
  void aFileOfManyBlocksReadsAsItWasWritten(String format) throws IOException {
    Sample sample = sample(format, new Random(1), 70_000);
    assertThat(read(sample.file())).contains(sample.changes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"vcd", "csv", "sr"})
  void aCutFileIsRefusedOrGivesOnlyItsStart(String format) throws IOException {
    Random random = new Random(2);
    for (int i = 0; i < TRIES; i++) {
      Sample sample = sample(format, random, 30);
      Optional<List<String>> read =
          read(Arrays.copyOf(sample.file(), random.nextInt(sample.file().length)));
      if (format.equals("sr")) {
        assertThat(read).isEmpty();
      } else if (read.isPresent()) {
        // The cut may part the changes of the last time.
        int whole = read.get().size() - 1;
        assertThat(read.get().subList(0, whole)).isEqualTo(sample.changes().subList(0, whole));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"vcd", "csv", "sr"})
  void aMangledFileIsRefusedOrReadInOrder(String format) throws IOException {
    Random random = new Random(3);
    for (int i = 0; i < TRIES; i++) {
      Sample sample = sample(format, random, 30);
      for (int harms = 1 + random.nextInt(3); harms > 0; harms--) {
        sample.file()[random.nextInt(sample.file().length)] =
            (byte) HARM.charAt(random.nextInt(HARM.length()));
      }
      read(sample.file())
          .ifPresent(
              changes -> {
                assertThat(
                        changes.stream().map(change -> Long.valueOf(change.split(":")[0])).toList())
                    .isSorted();
                if (format.equals("sr")) {
                  assertThat(changes).isEqualTo(sample.changes());
                }
              });
    }
  }
}
