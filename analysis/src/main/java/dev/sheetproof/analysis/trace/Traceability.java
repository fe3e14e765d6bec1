package dev.sheetproof.analysis.trace;

import static java.util.Objects.requireNonNullElse;

import dev.sheetproof.core.catalogue.Defect;
import dev.sheetproof.core.catalogue.Requirement;
import dev.sheetproof.core.catalogue.StateCoverage;
import dev.sheetproof.steps.suite.CatalogueFile;
import dev.sheetproof.steps.suite.ScenarioSource;
import dev.sheetproof.steps.suite.Suite;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chip's requirements with their scenarios, and every link that is broken or missing. */
public record Traceability(
    String chip,
    boolean builtInSuite,
    String suiteHash,
    List<Traced> requirements,
    List<Defect> defects,
    StateCoverage stateCoverage) {
  /** A requirement, and the scenarios that are tagged with it. */
  public record Traced(
      String id,
      int revision,
      String section,
      Requirement.Method method,
      String statement,
      @Nullable String reason,
      List<Scenario> scenarios) {}

  /**
   * A scenario, or a row of an outline.
   *
   * @param revision the one that it was written against
   */
  public record Scenario(String id, String name, String file, int line, int revision) {
    String place() {
      return file + ":" + line;
    }
  }

  public static Traceability of(Suite suite) {
    List<ScenarioSource> scenarios = suite.scenarios();
    List<Traced> traced =
        suite.catalogue().requirements().stream().map(one -> traced(one, scenarios)).toList();
    List<Defect> defects = new ArrayList<>(suite.defects());
    traced.forEach(one -> check(one, suite.catalogueFile(), defects));
    for (ScenarioSource scenario : scenarios) {
      if (scenario.requirements().isEmpty()) {
        defects.add(
            new Defect(
                Defect.Kind.ORPHAN,
                scenario.id(),
                scenario.file() + ":" + scenario.line(),
                "the scenario \"" + scenario.name() + "\" has no requirement; tag it with one"));
      }
    }
    return new Traceability(
        suite.catalogue().chip(),
        suite.text().builtIn(),
        suite.text().hash(),
        traced,
        defects,
        suite.stateCoverage());
  }

  private static Traced traced(Requirement requirement, List<ScenarioSource> all) {
    List<Scenario> own = new ArrayList<>();
    for (ScenarioSource source : all) {
      Integer revision = source.revisions().get(requirement.id());
      if (revision != null) {
        own.add(new Scenario(source.id(), source.name(), source.file(), source.line(), revision));
      }
    }
    return new Traced(
        requirement.id(),
        requirement.revision(),
        requirement.section(),
        requirement.method(),
        requirement.statement(),
        requirement.reason(),
        own);
  }

  private static void check(Traced requirement, CatalogueFile catalogue, List<Defect> defects) {
    String id = requirement.id();
    if (requirement.method() == Requirement.Method.TEST && requirement.scenarios().isEmpty()) {
      defects.add(
          new Defect(
              Defect.Kind.UNCOVERED,
              id,
              catalogue.placeOf(id),
              id + " is to be tested, and has no scenario"));
    }
    if (requirement.method() == Requirement.Method.REVIEW
        && requireNonNullElse(requirement.reason(), "").isBlank()) {
      defects.add(
          new Defect(
              Defect.Kind.NO_REASON,
              id,
              catalogue.placeOf(id),
              id + " is for review, and has no reason why no bench can test it"));
    }
    for (Scenario scenario : requirement.scenarios()) {
      if (scenario.revision() != requirement.revision()) {
        defects.add(
            new Defect(
                scenario.revision() < requirement.revision()
                    ? Defect.Kind.OUTDATED
                    : Defect.Kind.UNKNOWN_REVISION,
                id,
                scenario.place(),
                "\"%s\" was written against revision %s of %s, which is at revision %s; check it, and tag it @%3$s~%4$s"
                    .formatted(scenario.name(), scenario.revision(), id, requirement.revision())));
      }
    }
  }
}
