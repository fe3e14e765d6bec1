package dev.sheetproof.steps.run;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.OperatingPoint;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.TextFile;
import dev.sheetproof.steps.glue.Phrase;
import dev.sheetproof.steps.procedure.Draft;
import dev.sheetproof.steps.procedure.Procedure;
import dev.sheetproof.steps.suite.FeatureFile;
import dev.sheetproof.steps.suite.ScenarioSource;
import dev.sheetproof.steps.suite.Suite;
import io.cucumber.core.exception.CucumberException;
import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.FileSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Runs a suite through Cucumber on the JUnit Platform, where the step definitions turn each
 * scenario into a procedure. Every mistake in a feature shows here, before any device is touched.
 */
public final class ProcedureCompiler extends ClassLoader implements Host, TestExecutionListener {
  private final Suite suite;
  private final OperatingPoint point;
  private final Predicate<ScenarioSource> wanted;
  private final Map<Path, FeatureFile> copies = new LinkedHashMap<>();
  private final Map<String, Procedure> procedures = new HashMap<>();
  private @Nullable TextFile text;
  private @Nullable Draft draft;
  private @Nullable RuntimeException firstError;

  private ProcedureCompiler(Suite suite, OperatingPoint point, Predicate<ScenarioSource> wanted) {
    super(Thread.currentThread().getContextClassLoader());
    this.wanted = wanted;
    this.suite = suite;
    this.point = point;
  }

  /** The procedures of all the suite's scenarios, in order. */
  public static List<Procedure> compile(Suite suite) {
    return compile(suite, OperatingPoint.TYPICAL);
  }

  /** The same, moved to an operating point. */
  public static List<Procedure> compile(Suite suite, OperatingPoint point) {
    return compile(suite, point, scenario -> true);
  }

  /** The same, for some of them. Mistakes in the others go unseen. */
  public static List<Procedure> compile(
      Suite suite, OperatingPoint point, Predicate<ScenarioSource> wanted) {
    ProcedureCompiler compiler = new ProcedureCompiler(suite, point, wanted);
    Thread.currentThread().setContextClassLoader(compiler);
    try {
      compiler.stageAndLaunch();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Thread.currentThread().setContextClassLoader(compiler.getParent());
    }
    if (compiler.firstError != null) {
      throw compiler.firstError;
    }
    return suite.scenarios().stream()
        .filter(wanted)
        .map(source -> requireNonNull(compiler.procedures.get(source.id()), source.id()))
        .toList();
  }

  /** Cucumber gets the decoded text, in UTF-8 and under plain names, in a folder of its own. */
  private void stageAndLaunch() throws IOException {
    Path folder = Files.createTempDirectory("sheetproof").toRealPath();
    try {
      for (FeatureFile file : suite.files()) {
        if (file.scenarios().stream().anyMatch(wanted)) {
          Path copy = folder.resolve(String.format(Locale.ROOT, "%06d.feature", copies.size()));
          copies.put(copy, file);
          Files.writeString(copy, file.text().text());
        }
      }
      launch(folder);
    } finally {
      for (Path copy : copies.keySet()) {
        Files.deleteIfExists(copy);
      }
      Files.delete(folder);
    }
  }

  private void launch(Path folder) {
    LauncherDiscoveryRequestBuilder request =
        LauncherDiscoveryRequestBuilder.request()
            .enableImplicitConfigurationParameters(false)
            .configurationParameter(
                Constants.GLUE_PROPERTY_NAME,
                String.join(",", Phrase.glue(suite.catalogue().steps())))
            .configurationParameter(Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, "true");
    request.selectors(DiscoverySelectors.selectDirectory(folder.toFile()));
    request.filters(
        (PostDiscoveryFilter) test -> FilterResult.includedIf(!test.isTest() || isWanted(test)));
    LauncherConfig cucumberOnly =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new CucumberTestEngine())
            .build();
    LauncherFactory.create(cucumberOnly).execute(request.build(), this);
  }

  private boolean isWanted(TestDescriptor test) {
    FileSource place = (FileSource) test.getSource().orElseThrow();
    FeatureFile file = requireNonNull(copies.get(place.getFile().toPath()));
    return wanted.test(at(file, place.getPosition().orElseThrow().getLine()));
  }

  private static ScenarioSource at(FeatureFile file, int line) {
    return file.scenarios().stream().filter(s -> s.line() == line).findFirst().orElseThrow();
  }

  @Override
  public Draft begin(URI feature, int line) {
    FeatureFile file = requireNonNull(copies.get(Path.of(feature)));
    ScenarioSource source = at(file, line);
    text = file.text();
    draft = new Draft(suite.catalogue(), source, point);
    return draft;
  }

  @Override
  public void accept(Catalogue catalogue, Procedure procedure) {
    procedures.put(procedure.source().id(), procedure);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (firstError == null) {
      firstError = result.getThrowable().map(this::explain).orElse(null);
    }
  }

  private RuntimeException explain(Throwable thrown) {
    if (draft != null && text != null) {
      for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
        if (cause instanceof BadInputException bad) {
          return text.explain(bad).at(draft.place());
        }
      }
      if (thrown instanceof CucumberException) {
        String firstLine = String.valueOf(thrown.getMessage()).lines().findFirst().orElse("");
        return new BadInputException(firstLine, thrown).at(draft.place());
      }
    }
    if (thrown.getClass().getName().startsWith("io.cucumber.")
        && suite.catalogue().steps() != null) {
      return new BadInputException(
          "the steps in " + suite.catalogue().steps() + " cannot be used: " + thrown.getMessage(),
          thrown);
    }
    return new IllegalStateException("Cucumber failed: " + thrown, thrown);
  }
}
