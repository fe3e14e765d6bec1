package dev.sheetproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LotTagsTest {
  @TempDir Path temp;

  @Test
  void onlyTheExtendedScreenRejectsALeakyPart() throws IOException {
    Dock dock = new Dock(temp);
    assertThat(open(dock, "quick").exitCode()).isZero();
    assertThat(open(dock, "longer", "--tags", "@inspection-extended").exitCode()).isZero();

    assertThat(dock.lot("test", "quick", "--device", "model:ISTB=50uA").exitCode()).isZero();
    Invocation extended = dock.lot("test", "longer", "--device", "model:ISTB=50uA");
    assertThat(extended.exitCode()).isEqualTo(1);
    assertThat(extended.out()).contains("measured 50 µA");
    assertThat(dock.status("quick").get("tags").asText()).isEqualTo("@inspection");
    assertThat(dock.status("longer").get("tags").asText()).isEqualTo("@inspection-extended");
  }

  @Test
  void theExtendedScreenIncludesTheQuickOne() {
    Dock dock = new Dock(temp);
    open(dock, "L", "--tags", "@inspection-extended");
    assertThat(dock.lot("test", "L", "--device", "model:ILED1=21.5mA").exitCode()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "@inspection-extnded, did you mean @inspection-extended?",
    "@stress, never gets a stress scenario",
    "@slow and, is no tag expression",
    "' ', is empty"
  })
  void badTagsOpenNoLot(String tags, String message) {
    Invocation opened = open(new Dock(temp), "L", "--tags", tags);
    assertThat(opened.exitCode()).isEqualTo(2);
    assertThat(opened.err()).contains(message);
    assertThat(temp.resolve("lots.db")).doesNotExist();
  }

  private static Invocation open(Dock dock, String name, Object... more) {
    return dock.lot(
        Stream.concat(
                Stream.of("open", name, "--chip", "sm8134a", "--size", 100, "--n", 1, "--c", 0),
                Stream.of(more))
            .toArray());
  }
}
