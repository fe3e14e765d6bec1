package dev.sheetproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ReportFilesTest {
  @TempDir Path temp;

  @Test
  void reportRebuildsTheSameFilesFromTheRecordsAlone() throws IOException {
    Invocation.run(
        "sm8134a", temp.resolve("a"), "--tags", "@inspection", "--device", "model:ILED1=21.5mA");
    for (Path file : files(temp.resolve("a"), ".*(results\\.json|SHA256SUMS|/suite/.*)")) {
      Path copy = temp.resolve("b").resolve(temp.resolve("a").relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    assertThat(Invocation.of("report", temp.resolve("b")).exitCode()).isZero();
    assertThat(temp.resolve("b/sm8134a/allure/index.html")).isNotEmptyFile();
    // Allure's own page holds random ids.
    for (Path file : files(temp.resolve("a"), "^(?!.*(allure.index|SHA256SUMS)).*")) {
      assertThat(temp.resolve("b").resolve(temp.resolve("a").relativize(file)))
          .hasSameBinaryContentAs(file);
    }
  }

  @Test
  void aPartialRunDoesNotLookLikeAWholeOne() throws IOException {
    Invocation.run("sm8134a", temp, "--tags", "@SM8134A-REG-ON and @inspection");
    assertThat(temp.resolve("index.html"))
        .content(StandardCharsets.UTF_8)
        .contains("<b>0 of ", "partial run", "1 partly run", "no evidence about a physical part");
  }

  @Test
  void junitXmlPassesOnlyWhatPassed() throws Exception {
    Invocation.run(
        "sm8134a",
        temp,
        "--device",
        "model:ILED1=21.5mA,TRESET=0.9s",
        "--tags",
        "@SM8134A-DC-ILED1 or @SM8134A-MODE-PERIOD or @SM8134A-SER-LATCH-DELAY or @SM8134A-DC-FOSC");
    Document xml = parse(temp.resolve("sm8134a/junit.xml"));
    assertThat(
            Stream.of("testcase", "failure", "skipped")
                .map(tag -> xml.getElementsByTagName(tag).getLength()))
        .containsExactly(4, 2, 1);
    assertThat(
            Stream.of("tests", "failures", "errors", "skipped")
                .map(xml.getDocumentElement()::getAttribute))
        .containsExactly("4", "2", "0", "1");
  }

  @Test
  void usersTextStaysTextInXmlAndSvg() throws Exception {
    String name = "]]><x a=\"1\">&amp; ${y} \u0007 ../z";
    String feature = "Feature: F\nScenario: " + name + "\nGiven VIN is 3.6 V\nThen VOUT is on";
    Invocation.run(
        "sm8134a",
        temp.resolve("out"),
        "--features",
        Invocation.features(temp, "a&b.feature", feature),
        "--serial",
        name);
    String shown = name.replace('\u0007', '\uFFFD');
    assertThat(
            parse(temp.resolve("out/sm8134a/junit.xml"))
                .getElementsByTagName("testcase")
                .item(0)
                .getAttributes()
                .getNamedItem("name")
                .getNodeValue())
        .isEqualTo(shown);
    assertThat(
            parse(files(temp, ".*\\.svg").get(0))
                .getElementsByTagName("title")
                .item(0)
                .getTextContent())
        .isEqualTo(shown);
    assertThat(files(temp.resolve("out/sm8134a/waves"), ".*\\.vcd")).hasSize(1);
  }

  @Test
  void aDimmingTableIsPlottedWithEveryChannelOfEveryRow() throws Exception {
    Invocation.run("sm8134a", temp, "--tags", "@SM8134A-DIM-BACKLIGHT-TABLE");
    List<Path> plots = files(temp, ".*plot.*\\.svg");
    assertThat(plots).hasSize(1);
    int legend = 1;
    assertThat(parse(plots.get(0)).getElementsByTagName("circle").getLength())
        .isEqualTo(16 * 4 + legend);
  }

  @Test
  void aTableInsideOneScenarioIsPlottedWithItsCodes() throws Exception {
    Invocation.run("sm8150a", temp, "--tags", "@SM8150A-DIM-MAIN-TABLE and @inspection-extended");
    List<Path> plots = files(temp, ".*plot.*\\.svg");
    assertThat(plots).hasSize(1);
    assertThat(Files.readString(plots.get(0))).contains(">start<", ">1EH<", ">02H<");
  }

  static List<Path> files(Path folder, String pattern) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.filter(Files::isRegularFile)
          .filter(path -> path.toString().matches(pattern))
          .sorted()
          .toList();
    }
  }

  private static Document parse(Path file) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
  }
}
