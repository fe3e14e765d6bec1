package dev.sheetproof.steps.suite;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.run.SuiteText;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A chip's catalogue and features.
 *
 * @param text what they were read from
 */
public record Suite(Catalogue catalogue, List<FeatureFile> files, SuiteText text) {
  public static Suite builtIn(String chip) {
    return of(chip, ChipFolder.builtIn(chip), true);
  }

  /** The built-in suite, with what {@code own} holds in place of its features or catalogue. */
  public static Suite with(String chip, ChipFolder own) {
    return of(chip, own.over(ChipFolder.builtIn(chip)), false);
  }

  /** A suite that was kept as text. */
  public static Suite of(String chip, SuiteText text) {
    return of(chip, ChipFolder.of(text), text.builtIn());
  }

  /** The suite of a single feature file, whose folder names its chip. */
  public static Suite ofFeature(URI feature) {
    String[] path = feature.getSchemeSpecificPart().split("/", -1);
    String chip = path[Math.max(0, path.length - 2)].toUpperCase(Locale.ROOT);
    ChipFolder folder = ChipFolder.builtIn(chip);
    if ("file".equals(feature.getScheme())) {
      folder = ChipFolder.around(Path.of(feature)).over(folder);
    }
    return of(chip, folder.only(path[path.length - 1]), false);
  }

  private static Suite of(String chip, ChipFolder folder, boolean builtIn) {
    Catalogue catalogue = folder.catalogueOf(chip);
    return new Suite(
        catalogue,
        folder.features().entrySet().stream()
            .map(file -> FeatureFile.parse(catalogue, file.getKey(), file.getValue()))
            .toList(),
        folder.text(builtIn));
  }

  public List<ScenarioSource> scenarios() {
    return files.stream().flatMap(file -> file.scenarios().stream()).toList();
  }
}
