package dev.sheetproof.steps.suite;

import dev.sheetproof.core.catalogue.Catalogue;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A chip's catalogue and features.
 *
 * @param builtIn whether all of it ships with Sheetproof
 */
public record Suite(Catalogue catalogue, List<FeatureFile> files, boolean builtIn) {
  public static Suite builtIn(String chip) {
    return of(chip, ChipFolder.builtIn(chip), true);
  }

  /** The built-in suite, with what {@code own} holds in place of its features or catalogue. */
  public static Suite with(String chip, ChipFolder own) {
    return of(chip, own.over(ChipFolder.builtIn(chip)), false);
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
        builtIn);
  }

  public List<ScenarioSource> scenarios() {
    return files.stream().flatMap(file -> file.scenarios().stream()).toList();
  }
}
