package dev.sheetproof.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sheetproof.core.input.TextFile;
import dev.sheetproof.models.ChipModel;
import dev.sheetproof.steps.suite.ChipFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QualifyCommandTest {
  @TempDir Path temp;

  static List<String> chips() {
    return ChipModel.all().stream().map(ChipModel::chip).toList();
  }

  @ParameterizedTest
  @MethodSource("chips")
  void theBuiltInSuiteCatchesEveryBadPartAndPassesEveryGoodOne(String chip) throws IOException {
    Invocation qualify = Invocation.of("qualify", chip, "--json", "--out", temp);
    JsonNode result = new ObjectMapper().readTree(qualify.out()).at("/chips/0");
    for (String list :
        List.of("/survivors", "/falseRejects", "/unchallenged", "/inspection/problems")) {
      assertThat(result.requiredAt(list)).as(list).isEmpty();
    }
    assertThat(qualify.exitCode()).isZero();
    assertThat(result.get("caught")).isEqualTo(result.get("faults"));
    assertThat(result.get("legalParts").asInt()).isGreaterThan(200);
    assertThat(result.get("matrix"))
        .filteredOn(fault -> fault.get("written").asBoolean())
        .hasSizeGreaterThanOrEqualTo(20);
    assertThat(result.get("matrix"))
        .extracting(fault -> fault.get("id"))
        .containsExactlyElementsOf(
            new ObjectMapper()
                .readTree(Invocation.of("chips", chip, "--json").out())
                .get("faults")
                .findValues("id"));
    // The manual's figures are this run's.
    assertThat(Path.of("../docs/qualification.md"))
        .content(StandardCharsets.UTF_8)
        .contains(row(result));
  }

  private static String row(JsonNode r) {
    return Stream.of(
            r.get("chip").asText(),
            r.get("caught") + " of " + r.get("faults"),
            r.get("unobservable").size(),
            r.get("legalParts"),
            r.at("/inspection/caught"),
            r.at("/inspection/scenarios"),
            Math.round(r.at("/inspection/benchTime").asDouble() * 1000) + " ms")
        .map(String::valueOf)
        .collect(joining(" | ", "| ", " |"));
  }

  @Test
  void removingAScenarioLeavesASurvivor() throws IOException {
    Invocation qualify = qualifyWith("", "(?s)  @SM8134A-DC-IOUT\\n.*?\\n\\n", "");
    assertThat(qualify.exitCode()).isEqualTo(1);
    assertThat(qualify.out().lines().filter(line -> line.contains("SURVIVOR")))
        .singleElement()
        .asString()
        .contains("IOUT-low", "SM8134A-DC-IOUT");
  }

  @Test
  void tighteningALimitMakesFalseRejectsThatRunRepeats() throws IOException {
    Invocation qualify = qualifyWith("dc-supply", "between 650 kHz", "between 660 kHz");
    assertThat(qualify.exitCode()).isEqualTo(1);
    List<String> devices =
        new ObjectMapper()
            .readTree(temp.resolve("out/qualification.json").toFile())
            .at("/chips/0/falseRejects")
            .findValuesAsText("device");
    assertThat(devices).contains("model:corner=min").last().asString().contains("seed=");
    assertThat(
            Invocation.run(
                    "sm8134a",
                    temp.resolve("run"),
                    "--no-report",
                    "--features",
                    temp.resolve("own"),
                    "--device",
                    devices.get(devices.size() - 1))
                .exitCode())
        .isEqualTo(1);
  }

  @Test
  void anEarlierQualificationIsNeverOverwritten() throws IOException {
    Files.writeString(temp.resolve("qualification.html"), "earlier");
    assertThat(Invocation.of("qualify", "sm8135b", "--out", temp).exitCode()).isEqualTo(2);
    assertThat(temp.resolve("qualification.html")).hasContent("earlier");
  }

  /** Qualifies those of the SM8134A's built-in files whose names hold a text, with one edit. */
  private Invocation qualifyWith(String files, String pattern, String replacement)
      throws IOException {
    for (Map.Entry<String, TextFile> file : ChipFolder.builtIn("SM8134A").features().entrySet()) {
      if (file.getKey().contains(files)) {
        Invocation.features(
            temp, file.getKey(), file.getValue().text().replaceAll(pattern, replacement));
      }
    }
    return Invocation.of(
        "qualify", "sm8134a", "--features", temp.resolve("own"), "--out", temp.resolve("out"));
  }
}
