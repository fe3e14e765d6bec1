package dev.sheetproof.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** sigrok-cli, which shares nothing with us, decodes our waveforms. */
class SigrokTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({"text, 2A 4C 58 5A", "flow chart, 2A 58 4C 5A"})
  void example2DecodesToItsFourFramesAfterTheReset(String order, String frames) throws Exception {
    assertThat(
            decode(
                "sm8134a",
                "@SM8134A-EX-2",
                order,
                "spi:clk=SCK:mosi=SDA:cs=EN:cs_polarity=active-high",
                "spi=mosi-transfer"))
        .isEqualTo("00 " + frames);
  }

  @Test
  void framesAtEveryTimingLimitDecodeToo() throws Exception {
    assertThat(
            decode(
                "sm8134a",
                "@SM8134A-AC-ALL",
                "tWH",
                "spi:clk=SCK:mosi=SDA:cs=EN:cs_polarity=active-high",
                "spi=mosi-transfer"))
        .isEqualTo("00 2A 45 5A 00 2A 45 5A");
  }

  /**
   * What a decoder makes of the waveforms of the first selected scenario whose name has {@code
   * name}.
   */
  private String decode(String chip, String tags, String name, String decoder, String annotations)
      throws Exception {
    Tools.require("sigrok-cli");
    Invocation.run(chip, temp, "--tags", tags);
    JsonNode scenario =
        Invocation.record(temp, chip)
            .get("scenarios")
            .valueStream()
            .filter(s -> s.get("name").asText().contains(name))
            .findFirst()
            .orElseThrow();
    Path vcd = temp.resolve(chip).resolve("waves").resolve(scenario.get("id").asText() + ".vcd");
    return Tools.output(
            "sigrok-cli", "-I", "vcd", "-i", vcd.toString(), "-P", decoder, "-A", annotations)
        .stream()
        .map(line -> line.replaceFirst("^\\S+: ", ""))
        .collect(joining(" "));
  }
}
