package dev.sheetproof.reports;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.catalogue.Erratum;
import dev.sheetproof.core.run.Comparison;
import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.run.Waves;
import dev.sheetproof.core.verdict.Limit;
import dev.sheetproof.core.verdict.Status;
import dev.sheetproof.reports.page.Templates;
import dev.sheetproof.reports.waves.TablePlot;
import dev.sheetproof.reports.waves.TimingDiagram;
import dev.sheetproof.reports.waves.Vcd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One chip's part of the page that compares two parts. */
public final class ComparisonPage {
  private static final int MOST_DIAGRAMS = 8;

  private final Comparison result;

  /**
   * The candidate's scenarios with the original in the reference's place, which is how plots
   * overlay.
   */
  private final Map<String, ScenarioResult> overlaid = new LinkedHashMap<>();

  /** A scenario's waveforms on both parts. */
  public record Overlay(ScenarioResult scenario, TimingDiagram diagram) {}

  private ComparisonPage(Comparison result) {
    this.result = result;
    Map<String, List<Comparison.Pair>> pairs =
        result.pairs().stream().collect(Collectors.groupingBy(pair -> pair.scenario().id()));
    for (ScenarioResult original : result.original().scenarios()) {
      List<Comparison.Pair> own = pairs.get(original.id());
      if (own != null) {
        overlaid.put(original.id(), overlay(original, own));
      }
    }
  }

  public static void write(Path file, List<Comparison> chips, List<String> unmatched)
      throws IOException {
    Map<String, Object> page =
        Map.of("chips", chips.stream().map(ComparisonPage::new).toList(), "unmatched", unmatched);
    Files.writeString(file, new Templates().render("comparison.ftlh", page));
  }

  private static ScenarioResult overlay(ScenarioResult original, List<Comparison.Pair> pairs) {
    ScenarioResult s = pairs.get(0).scenario();
    Waves waves =
        new Waves(
            s.waves().logic(),
            s.waves().conditions(),
            s.waves().measured(),
            original.waves().measured());
    List<Measurement> measurements =
        pairs.stream()
            .map(ComparisonPage::overlay)
            .sorted(Comparator.comparingInt(Measurement::step).thenComparing(Measurement::label))
            .toList();
    return new ScenarioResult(
        s.id(),
        s.name(),
        s.requirements(),
        s.revisions(),
        s.status(),
        s.reason(),
        s.feature(),
        s.file(),
        s.line(),
        s.tags(),
        s.example(),
        s.at(),
        s.duration(),
        s.steps(),
        measurements,
        waves);
  }

  private static Measurement overlay(Comparison.Pair pair) {
    Measurement m = pair.candidate();
    Status status =
        pair.finding() == Comparison.Finding.ALIKE
            ? Status.PASSED
            : m.status() == Status.FAILED ? Status.FAILED : Status.DIFFERS;
    Double original = pair.original().value();
    Limit limit =
        status == Status.FAILED || original == null || pair.band() == null
            ? m.limit()
            : Limit.around(original, pair.band());
    return new Measurement(
        m.signal(),
        m.aspect(),
        m.unit(),
        m.value(),
        m.uncertainty(),
        limit.min(),
        limit.typ(),
        limit.max(),
        original,
        m.basis(),
        m.ours(),
        status,
        m.purpose(),
        m.figure(),
        m.step(),
        m.time(),
        m.note());
  }

  public Comparison result() {
    return result;
  }

  /** Of the scenarios in which the parts are furthest apart, one for each requirement. */
  public List<Overlay> waveforms() {
    Set<List<String>> shown = new HashSet<>();
    List<Comparison.Pair> worst =
        result.flagged().isEmpty() ? result.pairs().stream().limit(1).toList() : result.flagged();
    return worst.stream()
        .map(pair -> requireNonNull(overlaid.get(pair.scenario().id())))
        .filter(scenario -> Vcd.covers(scenario) && shown.add(scenario.requirements()))
        .limit(MOST_DIAGRAMS)
        .map(scenario -> new Overlay(scenario, new TimingDiagram(scenario)))
        .toList();
  }

  public List<TablePlot> tables() {
    return TablePlot.of(List.copyOf(overlaid.values()));
  }

  /** What the datasheet leaves open in the scenarios that differ where it is silent. */
  public List<Erratum> errata() {
    Set<String> silent =
        result.pairs().stream()
            .filter(pair -> pair.finding() == Comparison.Finding.SILENT)
            .flatMap(pair -> pair.scenario().requirements().stream())
            .collect(Collectors.toSet());
    return result.original().errata().stream()
        .filter(erratum -> !Collections.disjoint(erratum.requirements(), silent))
        .toList();
  }
}
