package dev.sheetproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sheetproof.adapters.link.Link;
import dev.sheetproof.adapters.rig.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The suites on the virtual rig, through jSerialComm and a pty pair. */
@Timeout(300)
class SerialRigTest {
  @TempDir Path folder;

  @ParameterizedTest
  @Execution(ExecutionMode.CONCURRENT)
  @ValueSource(strings = {"SM8133B", "SM8134A", "SM8135B", "SM8150A", "AP3154A"})
  void everyScenarioEndsAsItDoesOnTheModel(String chip) throws Exception {
    assertThat(onRig(chip, "", "--allow-stress").exitCode()).isZero();

    assertThat(statuses(chip, "rig")).hasSizeGreaterThan(150).isEqualTo(onModel(chip, ""));
  }

  @ParameterizedTest
  @CsvSource({"SM8134A, ILED1=21.5mA", "SM8135B, fault=DIN2-open", "AP3154A, fault=D3-stuck-on"})
  void aFaultyPartFailsTheSameScenarios(String chip, String fault) throws Exception {
    assertThat(onRig(chip, fault, "--tags", "@inspection").exitCode()).isEqualTo(1);

    assertThat(statuses(chip, "rig"))
        .containsValue("failed")
        .isEqualTo(onModel(chip, fault, "--tags", "@inspection"));
  }

  @Test
  void aReadingWithinItsUncertaintyOfALimitIsUndecided() throws Exception {
    Invocation run = onRig("SM8134A", "ILED1=20.95mA,noise=0.5%", "--tags", "@SM8134A-DC-ILED1");

    assertThat(run.exitCode()).isEqualTo(4);
    assertThat(run.out()).contains("UNDECIDED Backlight current at the 20 mA setting");
  }

  @Test
  void theRecordNamesTheRigAndTheWireIsKept() throws Exception {
    Invocation run = onRig("SM8134A", "", "--tags", "@SM8134A-EX-1 or @stress");

    JsonNode record = Invocation.record(folder.resolve("rig"), "sm8134a");
    assertThat(run.out()).contains("PASS", "simulated");
    assertThat(record.at("/bench/equipment/0/serial").asText()).isEqualTo("SM8134A/typical-part");
    assertThat(record.get("leftOut").findValuesAsText("reason"))
        .contains("stress, which needs --allow-stress");
    assertThat(Files.readString(folder.resolve("rig/sm8134a/wire.log")))
        .containsSubsequence(
            "hello 1*", "# sm8134a-", "supply:VIN:3.6:0.5 ", "EN=1", " run*", " off*", " bye*");
  }

  @Test
  void aMissingPortIsNamedWithTheFix() {
    // Its last name is that of a file in /dev, which jSerialComm would open in its place.
    Invocation run =
        Invocation.run(
            "sm8134a", folder.resolve("o"), "--device", "serial:" + folder.resolve("null"));

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err())
        .contains("there is no port " + folder.resolve("null"), "`sheetproof ports`");
  }

  @Test
  void aBusyPortIsNamedWithTheFix() throws Exception {
    try (PtyPair pty = new PtyPair(folder);
        Link other = Rig.address(pty.device()).open()) {
      Invocation run = Invocation.run("sm8134a", folder.resolve("o"), "--device", pty.device());

      assertThat(run.exitCode()).isEqualTo(3);
      assertThat(run.err()).contains("is busy; close the program");
      assertThat(other.resets()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "serial:|name the port",
        "serial:COM3,baud=fast|is not a rate",
        "serial:COM3,buad=9600|did you mean baud?",
        "tcp:5025|is not HOST:PORT",
        "tcp:localhost:70000|is not HOST:PORT",
        "bench:|name the bench file",
        "bench:nothing.yaml|nothing.yaml"
      })
  void aBadAddressIsBadInput(String device, String message) {
    Invocation run = Invocation.run("sm8134a", folder.resolve("o"), "--device", device);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder.resolve("o")).doesNotExist();
  }

  @Test
  void aRigIsNeverGivenAnotherChipsSuite() {
    Invocation run = Invocation.of("run", "--device", "serial:COM3", "--out", folder.resolve("o"));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("a rig holds one part");
  }

  private Invocation onRig(String chip, String options, Object... more) throws Exception {
    try (PtyPair pty = new PtyPair(folder);
        ServedRig rig = new ServedRig(chip, options, pty.openRigEnd())) {
      Invocation run = run(chip, "rig", pty.device(), more);
      assertThat(rig.part.log).endsWith(SharedPart.OFF);
      return run;
    }
  }

  private Map<String, String> onModel(String chip, String options, Object... more)
      throws IOException {
    run(chip, "model", "model:" + options, more);
    return statuses(chip, "model");
  }

  private Invocation run(String chip, String name, String device, Object... more) {
    return Invocation.run(
        chip,
        folder.resolve(name),
        Stream.concat(Stream.of("--no-report", "--device", device), Stream.of(more)).toArray());
  }

  private Map<String, String> statuses(String chip, String name) throws IOException {
    Map<String, String> statuses = new LinkedHashMap<>();
    Invocation.record(folder.resolve(name), chip.toLowerCase(Locale.ROOT))
        .get("scenarios")
        .forEach(
            scenario -> statuses.put(scenario.get("id").asText(), scenario.get("status").asText()));
    return statuses;
  }
}
