package dev.sheetproof.steps.suite;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.Defect;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.run.SuiteText;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A chip's catalogue and features.
 *
 * @param text what they were read from
 * @param defects the ids that are unknown or listed twice, with which no suite can run
 */
public record Suite(
    CatalogueFile catalogueFile, List<FeatureFile> files, SuiteText text, List<Defect> defects) {
  public static Suite builtIn(String chip) {
    return read(chip, ChipFolder.builtIn(chip), true).checked();
  }

  /** The built-in suite, with what {@code own} holds in place of its features or catalogue. */
  public static Suite with(String chip, ChipFolder own) {
    return unchecked(chip, own).checked();
  }

  /** The same, even if it has defects. */
  public static Suite unchecked(String chip, ChipFolder own) {
    return read(chip, own.over(ChipFolder.builtIn(chip)), false);
  }

  /** A suite that was kept as text. */
  public static Suite of(String chip, SuiteText text) {
    return read(chip, ChipFolder.of(text), text.builtIn()).checked();
  }

  /** The suite of a single feature file, whose folder names its chip. */
  public static Suite ofFeature(URI feature) {
    String[] path = feature.getSchemeSpecificPart().split("/", -1);
    String chip = path[Math.max(0, path.length - 2)].toUpperCase(Locale.ROOT);
    ChipFolder folder = ChipFolder.builtIn(chip);
    if ("file".equals(feature.getScheme())) {
      folder = ChipFolder.around(Path.of(feature)).over(folder);
    }
    return read(chip, folder.only(path[path.length - 1]), false).checked();
  }

  private static Suite read(String chip, ChipFolder folder, boolean builtIn) {
    if (folder.features().isEmpty()) {
      throw new BadInputException(chip + " has no .feature file beside its chip.yaml");
    }
    CatalogueFile file =
        new CatalogueFile(folder.catalogueOf(chip), requireNonNull(folder.catalogue()));
    List<Defect> defects = new ArrayList<>(file.defects());
    List<FeatureFile> files = new ArrayList<>();
    folder
        .features()
        .forEach(
            (path, text) ->
                files.add(FeatureFile.parse(file.catalogue(), path, text, defects::add)));
    return new Suite(file, files, folder.text(builtIn), defects);
  }

  /** This suite, if it can run. */
  public Suite checked() {
    if (!defects.isEmpty()) {
      throw new BadInputException(defects.get(0).message()).at(defects.get(0).place());
    }
    return this;
  }

  public Catalogue catalogue() {
    return catalogueFile.catalogue();
  }

  public List<ScenarioSource> scenarios() {
    return files.stream().flatMap(file -> file.scenarios().stream()).toList();
  }
}
