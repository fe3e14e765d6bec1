package dev.sheetproof.reports.lot;

import dev.sheetproof.core.verdict.Basis;
import dev.sheetproof.inspection.lot.Entry;
import dev.sheetproof.inspection.lot.Lot;
import dev.sheetproof.inspection.lot.Outcome;
import dev.sheetproof.inspection.lot.Readout;
import dev.sheetproof.inspection.statistics.Distribution;
import dev.sheetproof.inspection.statistics.Results;
import dev.sheetproof.reports.page.Csv;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A lot's two tables. */
final class LotCsv {
  private LotCsv() {}

  /** A row for each entry. */
  static void units(Results results, List<Distribution> distributions, Path file)
      throws IOException {
    Lot lot = results.ledger().lot();
    Map<Entry, Long> outliers =
        distributions.stream()
            .flatMap(distribution -> distribution.outliers().stream())
            .collect(Collectors.groupingBy(Distribution.Outlier::unit, Collectors.counting()));
    try (Csv csv =
        new Csv(
            file,
            "lot,chip,supplier,date_code,purchase_order,sample,serial,attempt,final,kind,outcome,finding,reason,outliers,operator,station,time,simulated"
                .split(","))) {
      for (Entry entry : results.ledger().entries()) {
        csv.row(
            lot.name(),
            lot.chip(),
            lot.supplier(),
            lot.dateCode(),
            lot.purchaseOrder(),
            entry.sample(),
            entry.serial(),
            entry.attempt(),
            isFinal(results, entry),
            entry.kind(),
            entry.outcome(),
            entry.finding(),
            entry.reason(),
            outliers.getOrDefault(entry, 0L),
            entry.operator(),
            entry.station(),
            entry.time(),
            entry.simulated());
      }
    }
  }

  /** A row for each figure of each test that the bench finished. */
  static void measurements(Results results, Path file) throws IOException {
    try (Csv csv =
        new Csv(
            file,
            "lot,sample,serial,attempt,test,scenario,step,parameter,unit,value,uncertainty,min,max,basis,status,simulated,ours"
                .split(","))) {
      for (Entry entry : results.ledger().entries()) {
        Optional<Readout> readout =
            results.readout(entry).filter(unused -> entry.outcome() != Outcome.ERROR);
        for (Readout.Value value : readout.map(Readout::values).orElse(List.of())) {
          Readout.Figure figure = value.figure();
          csv.row(
              results.ledger().lot().name(),
              entry.sample(),
              entry.serial(),
              entry.attempt(),
              figure.number(),
              figure.scenario(),
              figure.step(),
              figure.label(),
              figure.unit(),
              value.value(),
              value.uncertainty(),
              figure.min(),
              figure.max(),
              figure.basis(),
              value.status(),
              entry.simulated(),
              figure.ours() != null || figure.basis() == Basis.COMPATIBILITY);
        }
      }
    }
  }

  private static boolean isFinal(Results results, Entry entry) {
    return results.ledger().latest(entry.sample()).filter(entry::equals).isPresent();
  }
}
