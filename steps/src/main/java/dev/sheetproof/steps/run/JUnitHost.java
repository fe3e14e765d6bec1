package dev.sheetproof.steps.run;

import dev.sheetproof.core.bench.Device;
import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.OperatingPoint;
import dev.sheetproof.steps.procedure.Draft;
import dev.sheetproof.steps.procedure.Procedure;
import dev.sheetproof.steps.suite.ScenarioSource;
import dev.sheetproof.steps.suite.Suite;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The host when Surefire or an IDE runs a feature file. It runs each scenario at once, on the
 * device that the system property {@code sheetproof.device} names, or else on the typical model.
 */
final class JUnitHost implements Host {
  /** Cucumber makes a host for each scenario, and a file need be read only once. */
  private static final Map<URI, Suite> SUITES = new ConcurrentHashMap<>();

  @Override
  public Draft begin(URI feature, int line) {
    Suite suite = SUITES.computeIfAbsent(feature, Suite::ofFeature);
    ScenarioSource source =
        suite.scenarios().stream().filter(s -> s.line() == line).findFirst().orElseThrow();
    return new Draft(suite.catalogue(), source, OperatingPoint.TYPICAL);
  }

  @Override
  public void accept(Catalogue catalogue, Procedure procedure) {
    Device device = Device.named(System.getProperty("sheetproof.device", "model"));
    try (JUnitBench bench = new JUnitBench(catalogue, device)) {
      bench.test(procedure);
    }
  }
}
