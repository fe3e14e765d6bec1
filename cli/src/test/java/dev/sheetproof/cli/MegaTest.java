package dev.sheetproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sheetproof.cli.emulators.Dp832;
import dev.sheetproof.cli.emulators.Emulator;
import dev.sheetproof.cli.emulators.Hp34401a;
import dev.sheetproof.cli.emulators.Terminals;
import dev.sheetproof.core.bench.Device;
import dev.sheetproof.core.bench.Station;
import dev.sheetproof.steps.run.ProcedureCompiler;
import dev.sheetproof.steps.run.Tester;
import dev.sheetproof.steps.suite.Suite;
import dev.sheetproof.steps.suite.Tags;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Mega's firmware, as the real binary in simavr, driven through jSerialComm. */
@Timeout(600)
@Order(2)
class MegaTest {
  @TempDir Path folder;

  @BeforeAll
  static void build() throws Exception {
    SimulatedMega.build();
  }

  @Test
  void itKeepsTheProtocol() throws Exception {
    try (SimulatedMega mega = new SimulatedMega(folder, "SM8134A", "")) {
      Invocation check = Invocation.of("rig", "check", "sm8134a", "--device", mega.device());

      assertThat(check.exitCode()).as(check.out() + check.err()).isZero();
      assertThat(check.out())
          .contains("sheetproof-mega 1.0, serial in-simavr")
          .containsPattern("(\\d+) of \\1 of @inspection");
      assertThat(mega.fixture.changes).isEmpty();
    }
  }

  @ParameterizedTest
  @Execution(ExecutionMode.CONCURRENT)
  @ValueSource(strings = {"SM8133B", "SM8134A", "SM8135B", "SM8150A", "AP3154A"})
  void aGoodPartPassesInspectionAndNothingInTheFullSuiteBlamesIt(String chip) throws Exception {
    try (SimulatedMega mega = new SimulatedMega(folder, chip, "")) {
      Invocation run = run(mega, chip, "o");
      assertThat(run.exitCode()).as(run.out() + run.err()).isEqualTo(4);
      assertThat(mega.fixture.violations).as("the board's edges keep the host's rules").isEmpty();
    }
    List<JsonNode> scenarios = scenarios(chip, "o");
    assertThat(
            scenarios.stream()
                .filter(scenario -> scenario.get("tags").toString().contains("\"@inspection\"")))
        .hasSizeGreaterThan(9)
        .filteredOn(scenario -> !status(scenario).equals("passed"))
        .extracting(scenario -> scenario.get("name") + ": " + scenario.get("reason"))
        .isEmpty();

    long alone = runnable(chip, text -> text);
    long decided =
        scenarios.stream().filter(scenario -> status(scenario).matches("passed|recorded")).count();
    long undecided =
        scenarios.stream().filter(scenario -> status(scenario).equals("undecided")).count();
    assertThat(decided + undecided)
        .as("nearly all that it says it can run does run")
        .isBetween(alone * 9 / 10, alone);
    assertThat(Path.of("../docs/building-a-rig.md"))
        .content(StandardCharsets.UTF_8)
        .containsOnlyOnce(
            "| %s | %d | %d | %d | %d |"
                .formatted(chip, scenarios.size(), alone, decided, withInstruments(chip)));
  }

  /** With a supply on VIN, and a meter in series. */
  private long withInstruments(String chip) throws Exception {
    try (Emulator supply = new Dp832(new Terminals() {}, new Terminals() {});
        Emulator meter = new Hp34401a(new Terminals() {})) {
      String more =
          """
            - {signal: I(VIN), instrument: meter, uncertainty: 0.05 %% + 2 µA}
          instruments:
            - {name: supply, model: DP832, device: "tcp:127.0.0.1:%d"}
            - {name: meter, model: 34401A, device: "tcp:127.0.0.1:%d"}
          """
              .formatted(supply.port(), meter.port());
      return runnable(
          chip,
          text ->
              text.replaceAll(".*(pin: VIN|I\\(VIN\\)).*\n", "")
                      .replace(
                          "supplies:",
                          "supplies:\n  - {pin: VIN, instrument: supply, output: 1, select: S0=7}")
                  + more);
    }
  }

  /** How many scenarios the bench can run, with an edit to its file. */
  private long runnable(String chip, UnaryOperator<String> edit) throws Exception {
    Suite suite = Suite.builtIn(chip);
    try (SimulatedMega mega = new SimulatedMega(folder, chip, "");
        Tester tester =
            new Tester(
                suite.catalogue(), Device.named(mega.device(edit)), false, Station.UNATTENDED)) {
      tester.connect();
      return ProcedureCompiler.compile(suite).stream()
          .filter(
              procedure ->
                  !procedure.source().tags().contains(Tags.STRESS)
                      && tester.obstacle(procedure).isEmpty())
          .count();
    }
  }

  @ParameterizedTest
  @Execution(ExecutionMode.CONCURRENT)
  @CsvSource({
    "SM8133B, fault=DIN3-open", "SM8133B, fault=DIN7-stuck-on", "SM8133B, FOSC=600kHz",
    "SM8134A, ILED1=21.5mA", "SM8134A, fault=DIN5-open", "SM8134A, TSS=4ms",
    "SM8135B, ILED=23mA", "SM8135B, fault=DIN2-stuck-on", "SM8135B, FOSC=500kHz",
    "SM8150A, fault=DIN5-open", "SM8150A, fault=DIN1-stuck-on", "SM8150A, FOSC=500kHz",
    "AP3154A, fault=D1-open", "AP3154A, fault=D4-stuck-on", "AP3154A, fault=D2-open"
  })
  void aFaultyPartFailsInspection(String chip, String fault) throws Exception {
    try (SimulatedMega mega = new SimulatedMega(folder, chip, fault)) {
      Invocation run = run(mega, chip, "o", "--tags", "@inspection");

      assertThat(run.exitCode()).as(run.out() + run.err()).isEqualTo(1);
    }
  }

  private Invocation run(SimulatedMega mega, String chip, String out, Object... more)
      throws IOException {
    return Invocation.run(
        chip,
        folder.resolve(out),
        Stream.concat(Stream.of("--no-report", "--device", mega.device()), Stream.of(more))
            .toArray());
  }

  private List<JsonNode> scenarios(String chip, String out) throws IOException {
    return Invocation.record(folder.resolve(out), chip.toLowerCase(Locale.ROOT))
        .get("scenarios")
        .valueStream()
        .toList();
  }

  private static String status(JsonNode scenario) {
    return scenario.get("status").asText();
  }
}
