package dev.sheetproof.cli;

import static dev.sheetproof.cli.Written.csv;
import static dev.sheetproof.cli.Written.pdf;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LotReportTest {
  @TempDir Path folder;

  /** Twenty parts from {@code lowest} in steps of 0.01 mA, and then these. */
  private static String parts(int lowest, String... more) {
    return Stream.concat(
            IntStream.range(0, 20).mapToObj(i -> "ILED1=" + (lowest + 10 * i) + "uA"),
            Stream.of(more))
        .collect(joining(";", "socket:", ""));
  }

  @Test
  void theReportGivesYieldParetoCapabilityOutliersAndDrift() throws IOException {
    Dock dock = new Dock(folder);
    dock.openQuick("Before", "--n", 20, "--c", 0, "--supplier", "Acme");
    dock.typing("\n".repeat(20), "test", "Before", "--device", parts(20_000));
    dock.openQuick("Trial", "--n", 1, "--c", 0, "--supplier", "Acme");
    dock.lot("test", "Trial", "--device", "model");
    dock.open(22, 1, "--supplier", "Acme")
        .test(parts(20_500, "ILED1=21.9mA", "ILED1=26mA"), "\n".repeat(22));
    Path out = folder.resolve("report");
    assertThat(dock.lot("report", "L", "--out", out).exitCode()).isZero();

    // DIN1 has 20.50 to 20.69 mA, 21.9 mA and 26 mA: mean 20.9 mA, σ √(28.937 / 21) = 1.1739 mA,
    // and Cpk 4.1 / 3.522.
    assertThat(pdf(out.resolve("lot.pdf")))
        .contains(
            "ACCEPTED",
            "95.45 %",
            "Backlight SM8134A-DC-ILED1 1 100 % 1",
            "sample 21: 21.9 mA",
            "Mean 20.9 mA σ 1.1739 mA Cpk 1.16",
            "this supplier's lots Before.",
            "Drift +562.14 µA (9.5 σ)",
            "Page 1 of")
        .doesNotContain("Simulated", "#");
    assertThat(csv(out.resolve("units.csv")))
        .extracting(row -> row.get("outcome") + " " + !row.get("outliers").equals("0"))
        .hasSize(22)
        .endsWith("pass false", "pass true", "fail false");
    assertThat(csv(out.resolve("measurements.csv")))
        .hasSize(22 * 5)
        .first()
        .extracting(row -> List.of(row.get("value"), row.get("min"), row.get("unit")))
        .isEqualTo(List.of("0.0205", "0.018", "A"));
  }

  @Test
  void usersTextStaysText() throws IOException {
    Dock dock = new Dock(folder);
    String name = "../x'; DROP TABLE sheetproof_lot;--";
    dock.openQuick(
        name,
        "--n",
        3,
        "--c",
        0,
        "--supplier",
        "=cmd|' /C calc'!A0",
        "--date-code",
        "<b>Ω深</b>",
        "--po",
        "a;=1+1");
    dock.lot(
        "test",
        name,
        "--serials",
        Files.writeString(folder.resolve("s.csv"), "@SUM(1)\n<i>&\n../../y"));
    Path out = folder.resolve("deep/report");
    assertThat(dock.lot("report", name, "--out", out).exitCode()).isZero();
    assertThat(dock.lot("report", name, "--out", out, "--unit", "../../y").exitCode()).isZero();

    assertThat(dock.status(name).get("supplier").asText()).isEqualTo("=cmd|' /C calc'!A0");
    assertThat(out.getParent().toFile().list()).containsExactly("report");
    assertThat(out.toFile().list())
        .containsOnly(
            "lot.html",
            "lot.pdf",
            "lot.stdf",
            "units.csv",
            "measurements.csv",
            "sample-3-attempt-1");
    assertThat(out.resolve("lot.html"))
        .content(StandardCharsets.UTF_8)
        .contains("&lt;b&gt;Ω深", "&lt;i&gt;&amp;", "Simulated", "withheld: too few units")
        .doesNotContain("<i>", "http:", "https:");
    assertThat(pdf(out.resolve("lot.pdf"))).contains("<b>Ω[U+6DF1]</b>", name, "Simulated");
    assertThat(csv(out.resolve("units.csv")).get(0).toList())
        .contains("'=cmd|' /C calc'!A0", "a;'=1+1", "'@SUM(1)");
  }

  @Test
  void eachTestOfAUnitIsRebuiltFromTheStore() throws IOException {
    Dock dock = new Dock(folder).open(1, 0);
    dock.test("socket:fault=DIN1-open;", "A7\n\n");
    dock.lot("report", "L", "--unit", "A7", "--out", folder);
    assertThat(
            Invocation.record(folder.resolve("sample-1-attempt-1"), "sm8134a")
                .get("verdict")
                .asText())
        .isEqualTo("fail");
    assertThat(
            Invocation.record(folder.resolve("sample-1-attempt-2"), "sm8134a")
                .get("serial")
                .asText())
        .isEqualTo("A7");
    assertThat(Invocation.of("verify", folder.resolve("sample-1-attempt-1")).exitCode()).isZero();
    assertThat(folder.resolve("sample-1-attempt-1/sm8134a/allure/index.html")).isNotEmptyFile();
  }

  @Test
  void aReportReplacesOnlyItsOwnLots() throws IOException {
    Dock dock = new Dock(folder).open(1, 0);
    Path out = folder.resolve("report");
    assertThat(dock.lot("report", "L", "--out", out).exitCode()).isZero();
    assertThat(pdf(out.resolve("lot.pdf"))).contains("not decided yet");
    assertThat(dock.lot("report", "L", "--out", out).exitCode()).isZero();
    dock.openQuick("M", "--aql", 1);
    assertThat(dock.lot("report", "M", "--out", out).err()).contains("is not of this lot");
  }
}
