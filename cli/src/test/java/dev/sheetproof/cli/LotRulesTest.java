package dev.sheetproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of units and lots. */
class LotRulesTest {
  private static final String OPEN = "fault=DIN2-open";
  private static final String HIGH = "ILED1=26mA";
  private static final String DIFFERENT = "ILED1=23mA";
  private static final String DOUBTFUL = "ILED1=25mA,noise=1%";

  @TempDir Path folder;
  private Dock dock;

  @BeforeEach
  void findDock() {
    dock = new Dock(folder);
  }

  @Test
  void aLotIsAcceptedOnlyOnItsWholeSampleAndResumes() throws IOException {
    Invocation first = dock.open(3, 0).test("socket:", "\uFEFF007\r\n\n");
    assertThat(first.exitCode()).isEqualTo(4);
    assertThat(first.out())
        .contains("PASS 007 (sample 1)", "PASS sample 2", "2 of 3 tested", "OPEN");
    Invocation second = dock.test("socket:", "007\nB\nC\n");
    assertThat(second.err()).contains("\"007\" is a duplicate: it is sample 1");
    assertThat(second.exitCode()).isZero();
    assertThat(dock.entries("serial")).containsExactly("007", "null", "B");
    assertThat(dock.status().get("simulated").asBoolean()).isFalse();
  }

  @Test
  void aLotIsRejectedAsSoonAsItsPlanSaysSo() throws IOException {
    Invocation test = dock.open(9, 1).test("socket:" + HIGH + ";;" + HIGH, "\n".repeat(9));
    assertThat(test.exitCode()).isEqualTo(1);
    assertThat(test.out())
        .contains("FAIL sample 1: Backlight: I(DIN", "limit 15 mA to 25 mA", "REJECTED");
    assertThat(dock.entries("outcome")).containsExactly("fail", "pass", "fail");
    assertThat(dock.test("socket:", "\n").exitCode()).isEqualTo(1);
    assertThat(dock.status().get("tested").asInt()).isEqualTo(3);
  }

  @Test
  void aPhysicalPartIsNeverTestedUnasked() throws IOException {
    assertThat(dock.open(3, 0).test("socket:", "").exitCode()).isEqualTo(4);
    Invocation listed = dock.test("socket:", "S1\nS9\ns\n", "--serials", dock.serials(5));
    assertThat(listed.err()).contains("\"S9\" is not S2");
    assertThat(dock.entries("serial")).containsExactly("S1");
  }

  @Test
  void anOpenChannelGetsOneReseat() throws IOException {
    dock.open(3, 1).test("socket:" + OPEN + ";;" + OPEN, "A\n\nB\nB\n");
    assertThat(dock.entries("outcome")).containsExactly("reseat", "pass", "reseat", "fail");
    assertThat(dock.entries("serial")).containsExactly("A", "A", "B", "B");
    assertThat(dock.status().get("failed").asInt()).isEqualTo(1);
  }

  @Test
  void aUnitThatWasNotReseatedKeepsTheLotOpenAndComesFirst() throws IOException {
    assertThat(dock.open(2, 0).test("socket:" + OPEN + ";", "A\ns\nB\nC\n").exitCode())
        .isEqualTo(4);
    assertThat(dock.lot("decide", "L", "A", "pass", "--reason", "looks fine").exitCode())
        .isEqualTo(2);
    assertThat(dock.test("socket:" + OPEN, "\n").exitCode()).isEqualTo(1);
    assertThat(dock.entries("serial")).containsExactly("A", "B", "A");
  }

  @Test
  void aBenchErrorIsNoDefectAndUsesNoSample() throws IOException {
    Invocation broken = dock.open(1, 0).test("socket:broken", "A\n");
    assertThat(broken.exitCode()).isEqualTo(3);
    assertThat(broken.err()).contains("the cable fell off", "no defect");
    assertThat(dock.status().get("tested").asInt()).isZero();
    assertThat(dock.test("socket:", "A\n").exitCode()).isZero();
    assertThat(dock.entries("outcome")).containsExactly("error", "pass");
  }

  @Test
  void aPartThatFailedBeforeTheBenchBrokeCannotBeSwappedForAnother() throws IOException {
    dock.lot("open", "L", "--chip", "sm8134a", "--size", 9, "--n", 1, "--c", 0);
    Invocation broken = dock.test("socket:" + HIGH + "!", "BAD\n");
    assertThat(broken.exitCode()).isEqualTo(3);
    assertThat(broken.out()).contains("UNDECIDED BAD", "measured 26 mA", "the cable fell off");
    assertThat(dock.test("socket:", "s\nGOOD\n").exitCode()).isEqualTo(4);
    assertThat(dock.test("socket:" + HIGH, "bad\n").exitCode()).isEqualTo(1);
  }

  @Test
  void aUnitThatDiffersIsFlaggedAndNoDefect() throws IOException {
    Invocation test = dock.open(1, 0).test("socket:" + DIFFERENT, "\n");
    assertThat(test.out()).contains("DIFFERS", "ACCEPTED");
    assertThat(dock.entries("outcome")).containsExactly("differs");
  }

  @Test
  void aLotCanCountItAsOne() throws IOException {
    assertThat(dock.open(1, 0, "--count-differs").test("socket:" + DIFFERENT, "\n").exitCode())
        .isEqualTo(1);
  }

  @Test
  void anUndecidedUnitThatAlsoDiffersNeedsARetestOrADecision() throws IOException {
    assertThat(dock.open(2, 0).test("socket:" + DOUBTFUL, "A\nB\nC\n").exitCode()).isEqualTo(4);
    assertThat(dock.lot("decide", "L", "A", "pass", "--reason", " ").exitCode()).isEqualTo(2);
    assertThat(dock.lot("decide", "L", "1", "pass", "--reason", "24.9 mA on the 2400").out())
        .contains("OPEN");
    assertThat(dock.test("socket:", "\n").exitCode()).isZero();
    assertThat(dock.entries("outcome")).containsExactly("undecided", "undecided", "pass", "pass");
    assertThat(dock.entries("reason")).contains("24.9 mA on the 2400");
  }

  @Test
  void aFailedUnitPassesOnlyWithAReasonAndKeepsItsFirstResult() throws IOException {
    dock.open(1, 0).test("socket:" + HIGH, "A\n");
    assertThat(dock.test("socket:", "\n", "--retest", "A").err()).contains("--reason");
    assertThat(dock.lot("decide", "L", "A", "pass", "--reason", "please").exitCode()).isEqualTo(2);
    assertThat(dock.test("socket:", "\n", "--retest", "A", "--reason", "wrong RSET").exitCode())
        .isZero();
    assertThat(dock.entries("outcome")).containsExactly("fail", "pass");
    assertThat(dock.entries("reason")).containsExactly("null", "wrong RSET");
  }

  @Test
  void modelsAndPhysicalPartsNeverShareALot() throws IOException {
    dock.open(3, 0).test("socket:", "\n");
    Invocation forgotten = dock.lot("test", "L", "--serials", dock.serials(3));
    assertThat(forgotten.exitCode()).isEqualTo(2);
    assertThat(forgotten.err()).contains("has physical parts");
    assertThat(dock.entries("outcome")).hasSize(1);
  }

  @Test
  void theLimitsStayThoseThatTheLotWasOpenedWith() throws IOException {
    dock.open(1, 0);
    Path feature = folder.resolve("own/sm8134a/quick.feature");
    Files.writeString(feature, Files.readString(feature).replace("25 mA", "35 mA"));
    assertThat(dock.test("socket:" + HIGH, "\n").out())
        .contains("limit 15 mA to 25 mA", "REJECTED");
  }

  @Test
  void theSuppliersHistorySwitchesTheSeverityAndSaysWhy() throws IOException {
    for (String name : List.of("A", "B")) {
      assertThat(dock.openQuick(name, "--aql", "0,65", "--supplier", "Acme  Ltd").out())
          .contains("Ac = 2");
      assertThat(dock.lot("test", name, "--device", "model:" + HIGH).exitCode()).isEqualTo(1);
    }
    assertThat(dock.openQuick("C", "--aql", "0.65", "--supplier", "ACME ltd ").out())
        .contains("tightened: lots A and B were rejected", "Ac = 1");
    assertThat(dock.openQuick("Own", "--n", 2, "--c", 1, "--supplier", "Acme Ltd").out())
        .contains("calls for tightened");
    assertThat(dock.openQuick("Alias", "--aql", 1, "--supplier", "Acme").err())
        .contains("is a new supplier");
    assertThat(dock.openQuick("D", "--aql", "0.65", "--supplier", "Other").out())
        .contains("Ac = 2");
    assertThat(
            dock.openQuick("E", "--aql", "0.65", "--supplier", "Acme Ltd", "--severity", "normal")
                .out())
        .contains("chosen by hand in place of tightened");
  }

  @Test
  void badInputIsRefusedWithItsCause() throws IOException {
    assertThat(dock.lot("status", "L").err()).contains("there is no lot database");
    assertThat(dock.openQuick("L", "--aql", "0.7").err()).contains("no AQL");
    assertThat(dock.openQuick("L", "--aql", "1", "--n", "5").err()).contains("either --aql");
    assertThat(dock.openQuick("a\u0007b", "--aql", "1").err()).contains("cannot be printed");
    assertThat(folder.resolve("lots.db")).doesNotExist();
    assertThat(dock.open(1, 0).openQuick("l", "--aql", "1").err())
        .contains("there is a lot L already");
    assertThat(dock.lot("status", "M").err()).contains("did you mean L?");
    assertThat(dock.test("model", "", "--retest", "7").err()).contains("has no unit \"7\"");
    assertThat(
            Invocation.of("lot", "list", "--db", "jdbc:postgresql://127.0.0.1/x?password=secret")
                .err())
        .contains("SHEETPROOF_DB_PASSWORD")
        .doesNotContain("secret");
  }
}
