package dev.sheetproof.core.run;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The exact text of a chip's catalogue, states and features.
 *
 * @param builtIn whether all of it shipped with Sheetproof
 */
public record SuiteText(boolean builtIn, List<Source> files) {
  /** The path of the catalogue. */
  public static final String CATALOGUE = "chip.yaml";

  /** The path of the states, which a suite need not have. */
  public static final String STATES = "states.yaml";

  /**
   * One file.
   *
   * @param path inside the chip's folder
   * @param name what results call it
   */
  public record Source(String path, String name, String text) {}

  /** The SHA-256 of what {@code sha256sum} prints for the files, in the order of their paths. */
  public String hash() {
    return Sha256.of(
        files.stream()
            .sorted(Comparator.comparing(Source::path))
            .map(file -> Sha256.of(file.text()) + "  " + file.path() + "\n")
            .collect(joining()));
  }

  /** Writes a chip's folder, and gives its files. */
  public List<Path> writeTo(Path folder) throws IOException {
    List<Path> copies = new ArrayList<>();
    for (Source source : files) {
      Path copy = folder.resolve(source.path());
      if (!copy.normalize().startsWith(folder.normalize())) {
        throw new BadInputException(source.name() + " lies outside its suite's folder");
      }
      Files.createDirectories(requireNonNull(copy.getParent()));
      copies.add(Files.writeString(copy, source.text()));
    }
    return copies;
  }
}
