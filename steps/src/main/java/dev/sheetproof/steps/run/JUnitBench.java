package dev.sheetproof.steps.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import dev.sheetproof.core.bench.Device;
import dev.sheetproof.core.bench.Identity;
import dev.sheetproof.core.bench.Station;
import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.verdict.Decision;
import dev.sheetproof.core.verdict.Status;
import dev.sheetproof.steps.procedure.Procedure;
import dev.sheetproof.steps.suite.Tags;

/** A connected device whose results are JUnit's: what neither passed nor was recorded fails. */
public final class JUnitBench implements AutoCloseable {
  private final Device device;
  private final Tester tester;
  private final Identity identity;

  public JUnitBench(Catalogue catalogue, Device device) {
    this.device = device;
    this.tester = new Tester(catalogue, device, false, Station.UNATTENDED);
    this.identity = tester.connectOrClose();
  }

  public String nameOf(Procedure procedure) {
    return "%s %s%s"
        .formatted(
            procedure.source().requirementIds(),
            procedure.name(),
            identity.simulated() ? " (simulated)" : "");
  }

  /** One at a time, even where JUnit runs tests side by side. */
  public synchronized void test(Procedure procedure) {
    assumeThat(
            device.adapter().toleratesStress() || !procedure.source().tags().contains(Tags.STRESS))
        .as("stress scenarios run on a model only")
        .isTrue();
    ScenarioResult result = tester.run(procedure, Decision.GUARDED);
    assertThat(result.status())
        .withFailMessage("%s %s: %s", result.requirements(), result.status(), result.reason())
        .isIn(Status.PASSED, Status.RECORDED);
  }

  @Override
  public synchronized void close() {
    tester.close();
  }
}
