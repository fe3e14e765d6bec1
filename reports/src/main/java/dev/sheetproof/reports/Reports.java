package dev.sheetproof.reports;

import dev.sheetproof.core.Parallel;
import dev.sheetproof.core.catalogue.States;
import dev.sheetproof.core.run.RunFolder;
import dev.sheetproof.core.run.RunRecord;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.verdict.Verdict;
import dev.sheetproof.reports.allure.AllureReport;
import dev.sheetproof.reports.allure.AllureResults;
import dev.sheetproof.reports.page.Templates;
import dev.sheetproof.reports.waves.Vcd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Writes everything that goes beside a run's records. */
public final class Reports {
  private Reports() {}

  public static void write(RunFolder folder, List<RunRecord> records) throws IOException {
    folder.publish(draft -> draft(new RunFolder(draft), records, folder));
  }

  private static void draft(RunFolder folder, List<RunRecord> records, RunFolder source)
      throws IOException {
    Templates templates = new Templates();
    Parallel.run(
        records.stream()
            // The largest first, so that no core is left with it at the end.
            .sorted(Comparator.comparingInt(record -> -record.scenarios().size()))
            .<Parallel.Task>map(
                record -> () -> draft(folder, record, source.states(record), templates))
            .toList());
    Map<String, Object> index =
        Map.of(
            "verdict", Verdict.worst(records.stream().map(RunRecord::verdict)),
            "chips", records.stream().map(ChipSummary::of).toList());
    Files.writeString(folder.index(), templates.render("index.ftlh", index));
  }

  private static void draft(RunFolder folder, RunRecord record, States states, Templates templates)
      throws IOException {
    Path chip = folder.of(record.chip());
    Path waves = Files.createDirectories(chip.resolve("waves"));
    for (ScenarioResult scenario : record.scenarios()) {
      if (Vcd.covers(scenario)) {
        Files.writeString(waves.resolve(scenario.id() + ".vcd"), Vcd.of(record, scenario));
      }
    }
    Files.writeString(
        chip.resolve("junit.xml"), templates.render("junit.ftlx", Map.of("run", record)));
    Path results = chip.resolve("allure-results");
    new AllureResults(record, templates, results).write();
    AllureReport.generate(record, states, results, chip.resolve("allure"));
  }
}
