package dev.sheetproof.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.BenchException;
import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Station;
import dev.sheetproof.core.run.RunRecord;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.verdict.Decision;
import dev.sheetproof.core.verdict.Status;
import dev.sheetproof.core.verdict.Verdict;
import dev.sheetproof.steps.run.SuiteRun;
import dev.sheetproof.steps.suite.Selection;
import dev.sheetproof.steps.suite.Suite;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

class SuiteRunTest {
  private static final Suite SUITE =
      Fixtures.suite(
          "SM8134A",
          """
      Feature: F
        Background:
          Given LED of at most 3.2 V on DIN1
              And VIN is 3.6 V
        Scenario: First
          Then DIN1 is off
        @stress
        Scenario: Hot
          When the temperature is 190 °C
          Then DIN1 is off
        Scenario: Second
          When I send 00H
          Then DIN1 is off
        Scenario: Third
          Then DIN1 is off
      """);

  @Test
  void stressIsLeftOutAndListedUnlessAllowed() {
    RunRecord record = execute(Fixtures.model(""), () -> false);
    assertThat(record.verdict()).isEqualTo(Verdict.PASS);
    assertThat(record.leftOut())
        .extracting(RunRecord.LeftOut::name, RunRecord.LeftOut::reason)
        .containsExactly(tuple("Hot", "stress, which needs --allow-stress"));
  }

  @Test
  void aBrokenBenchEndsTheRunAndKeepsWhatWasFinished() {
    Bench breaking =
        new AlteredBench(
            Fixtures.model(""),
            event -> {
              if (event.applied() instanceof Instruction.Drive) {
                throw new BenchException("the cable fell out");
              }
              return event;
            });
    RunRecord record = execute(breaking, () -> false);
    assertThat(record.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(record.scenarios())
        .extracting(ScenarioResult::status, ScenarioResult::reason)
        .containsExactly(
            tuple(Status.PASSED, null),
            tuple(Status.ERROR, "the cable fell out"),
            tuple(Status.ERROR, "not run: the bench broke in an earlier scenario"));
  }

  @Test
  void anInterruptedRunIsAnError() {
    RunRecord record = execute(Fixtures.model(""), () -> true);
    assertThat(record.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(record.scenarios())
        .extracting(ScenarioResult::reason)
        .containsOnly("not run: the run was interrupted");
  }

  private static RunRecord execute(Bench bench, BooleanSupplier interrupted) {
    Selection selection = new Selection(null, false, List.of(SUITE));
    SuiteRun run =
        new SuiteRun(
            SUITE,
            new SuiteRun.Settings(
                Fixtures.rig(bench), selection, Decision.GUARDED, List.of(), null, List.of()),
            new Station() {
              @Override
              public boolean stopping() {
                return interrupted.getAsBoolean();
              }
            });
    run.execute(result -> {});
    return run.record();
  }
}
