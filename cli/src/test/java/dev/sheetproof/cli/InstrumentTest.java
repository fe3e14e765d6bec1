package dev.sheetproof.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sheetproof.adapters.instruments.Profile;
import dev.sheetproof.cli.emulators.Dp832;
import dev.sheetproof.cli.emulators.E3631a;
import dev.sheetproof.cli.emulators.Emulator;
import dev.sheetproof.cli.emulators.Hp34401a;
import dev.sheetproof.cli.emulators.Ka3005p;
import dev.sheetproof.cli.emulators.Keithley2400;
import dev.sheetproof.cli.emulators.Terminals;
import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Level;
import dev.sheetproof.core.bench.Signal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The drivers against emulators that enforce each instrument's quirks, all wired to one model. */
@Isolated("the emulators time the gaps between commands")
@Timeout(120)
class InstrumentTest {
  private static final String FEATURE =
      """
      Feature: F
        Scenario: S
          Given LEDs of at most 3.2 V on DIN1 to DIN4
          And VIN is 3.6 V
          When I send 2AH, 58H
          Then the current into VIN is between 79 mA and 83 mA
          When VIN is 1.0 V
          Then DIN1 is off
      """;
  private static final String METERED =
      """
      instruments: [{name: meter, model: HP 34401A, device: "tcp:127.0.0.1:%d", serial: US1, calibrated: 2001-02-03}]
      signals: [{signal: I(VIN), instrument: meter, uncertainty: 0.05 %% + 2 µA}]
      """;

  @TempDir Path folder;
  private final ServedRig rig = new ServedRig("SM8134A", "", false);
  private volatile double shorted;

  private final Terminals vin =
      new Terminals() {
        @Override
        public void apply(double volts) {
          rig.part.apply(new Instruction.Supply("VIN", volts));
        }

        @Override
        public double amps() {
          return shorted + rig.part.read(Signal.current("VIN"));
        }
      };

  @AfterEach
  void stop() throws InterruptedException {
    rig.close();
  }

  private Emulator supply(String model) {
    return switch (model) {
      case "E3631A" -> new E3631a(vin, new Terminals() {});
      case "DP832" -> new Dp832(vin, new Terminals() {});
      case "2400" -> new Keithley2400(vin);
      case "KA3005P" -> new Ka3005p(vin);
      default -> new Ka3005p(vin, "VELLEMANPS3005DV1.3");
    };
  }

  @ParameterizedTest
  @Execution(ExecutionMode.CONCURRENT)
  @CsvSource({"E3631A, P6V", "DP832, 1", "2400, 1", "KA3005P, 1", "Velleman KA3005P, 1"})
  void aSupplyPowersThePartAndReadsItsCurrent(String model, String output) throws Exception {
    try (Emulator supply = supply(model)) {
      Invocation run = run(supplied(model, output, supply));

      assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
      assertThat(supply.complaints()).isEmpty();
      assertThat(record().at("/bench/equipment/1/identity").asText())
          .containsAnyOf(model, "PS3005D");
    }
    List<Object> log = List.copyOf(rig.part.log);
    List<Double> volts =
        log.stream()
            .filter(Instruction.Supply.class::isInstance)
            .map(set -> ((Instruction.Supply) set).volts())
            .toList();
    assertThat(volts.stream().dropWhile(level -> level <= 0))
        .startsWith(3.6)
        .allMatch(level -> level >= 0 && level <= 3.6)
        .endsWith(0.0);
    // Power comes before the signals, and goes after the rig has taken them low.
    assertThat(log)
        .containsSubsequence(
            new Instruction.Supply("VIN", 3.6),
            new Instruction.Drive("EN", Level.HIGH),
            new Instruction.Supply("VIN", 1.0),
            SharedPart.OFF,
            new Instruction.Supply("VIN", 0));
  }

  @ParameterizedTest
  @Execution(ExecutionMode.CONCURRENT)
  @CsvSource({"E3631A, P6V", "DP832, 1", "2400, 1", "KA3005P, 1"})
  void aSupplyInCurrentLimitGivesNoReading(String model, String output) throws Exception {
    shorted = 0.9;
    try (Emulator supply = supply(model)) {
      Invocation run = run(supplied(model, output, supply));

      assertThat(run.exitCode()).as(run.out() + run.err()).isEqualTo(4);
      assertThat(run.out()).contains("the supply of VIN is in current limit at 500 mA");
      assertThat(record().at("/scenarios/0/measurements")).isEmpty();
    }
  }

  @Test
  void theWrongInstrumentOnAPortIsNeverSet() throws Exception {
    try (Emulator supply = supply("DP832");
        InputStream profile = Profile.class.getResourceAsStream("DP832.yaml")) {
      Files.writeString(
          folder.resolve("own.yaml"),
          new String(profile.readAllBytes(), StandardCharsets.UTF_8).replace("DP832", "HMP4040"));
      Invocation run = run(supplied("own.yaml", "1", supply));

      assertThat(run.exitCode()).isEqualTo(3);
      assertThat(run.err()).contains("RIGOL", "and no HMP4040");
      assertThat(supply.commands()).noneMatch(command -> command.contains("VOLT"));
    }
  }

  @Test
  void aMetersReadingCarriesItsUncertaintyAndItsExpiredCalibration() throws Exception {
    try (Emulator meter = new Hp34401a(vin)) {
      Invocation run = run(METERED.formatted(meter.port()));

      assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
      assertThat(meter.complaints()).isEmpty();
      assertThat(run.out())
          .contains(
              "CALIBRATION EXPIRED meter: HEWLETT-PACKARD,34401A",
              "serial US1",
              "after 2002-02-03");
    }
    JsonNode reading = record().at("/scenarios/0/measurements/0");
    assertThat(reading.get("uncertainty").asDouble())
        .isCloseTo(reading.get("value").asDouble() * 0.0005 + 2e-6, within(1e-9));
    assertThat(Invocation.of("report", folder.resolve("o")).exitCode()).isZero();
    assertThat(folder.resolve("o/index.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Calibration expired: meter");
  }

  @Test
  void anOverloadIsNoReading() throws Exception {
    shorted = 50;
    try (Emulator meter = new Hp34401a(vin)) {
      Invocation run = run(METERED.formatted(meter.port()));

      assertThat(run.exitCode()).isEqualTo(4);
      assertThat(run.out()).contains("I(VIN) overloads meter");
    }
  }

  @Test
  void aSilentInstrumentIsTheBenchsError() throws Exception {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Invocation run =
          run(
              METERED
                  .formatted(silent.getLocalPort())
                  .replace("\", serial", ",timeout=100ms\", serial"));

      assertThat(run.exitCode()).isEqualTo(3);
      assertThat(run.err())
          .contains("the instrument meter does not answer *IDN?", "9600 baud, 8N2");
    }
  }

  @Test
  void theSupplyGoesOffWhenTheRigGoesAway() throws Exception {
    try (Keithley2400 supply = new Keithley2400(vin)) {
      CompletableFuture<Invocation> run =
          CompletableFuture.supplyAsync(
              () ->
                  run(
                      supplied("2400", "1", supply),
                      FEATURE
                          + "When VIN sweeps from 2 V to 3 V in steps of 1 mV\nThen DIN1 is off\n"));
      while (!supply.live() && !run.isDone()) {
        Thread.sleep(1);
      }
      rig.close();

      assertThat(run.get().exitCode()).isEqualTo(3);
      assertThat(supply.live()).isFalse();
    }
  }

  private static String supplied(String model, String output, Emulator supply) {
    return """
        instruments: [{name: psu, model: %s, device: "tcp:127.0.0.1:%d"}]
        supplies: [{pin: VIN, instrument: psu, output: %s}]
        signals: [{signal: I(VIN), instrument: psu, uncertainty: 0.1 mA}]
        """
        .formatted(model, supply.port(), output);
  }

  private Invocation run(String bench) {
    return run(bench, FEATURE);
  }

  private Invocation run(String bench, String feature) {
    try {
      Path file =
          Files.writeString(
              folder.resolve("bench.yaml"),
              "format: 1\nchip: SM8134A\nrig: {device: \"" + rig.device() + "\"}\n" + bench);
      return Invocation.run(
          "sm8134a",
          folder.resolve("o"),
          "--no-report",
          "--device",
          "bench:" + file,
          "--features",
          Invocation.features(folder, "a.feature", feature));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonNode record() throws IOException {
    return Invocation.record(folder.resolve("o"), "sm8134a");
  }
}
