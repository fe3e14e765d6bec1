package dev.sheetproof.steps.run;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.steps.procedure.Draft;
import dev.sheetproof.steps.procedure.Procedure;
import java.net.URI;

/**
 * Whoever launched Cucumber: it knows the scenarios, and takes their procedures. Cucumber builds
 * its own objects, so a host reaches them as the thread's context class loader.
 */
public interface Host {
  /** Starts the scenario that stands at this line of this feature file. */
  Draft begin(URI feature, int line);

  /** Takes a scenario whose steps have all been read. */
  void accept(Catalogue catalogue, Procedure procedure);

  static Host current() {
    return Thread.currentThread().getContextClassLoader() instanceof Host host
        ? host
        : new JUnitHost();
  }
}
