package dev.sheetproof.core.run;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Files that are made in an empty folder and then moved into place. So a full disk leaves no half
 * of a report, and nothing that someone has put beside a run's reports is read or vouched for.
 */
@FunctionalInterface
public interface Publication {
  /** Writes into an empty folder. */
  void draft(Path draft) throws IOException;

  /** Gives the files that it has put into the folder. */
  static List<Path> publish(Path folder, Publication publication) throws IOException {
    Path draft = Files.createTempDirectory(folder, ".draft");
    try {
      publication.draft(draft);
      List<Path> moved = new ArrayList<>();
      Set<Path> checked = new HashSet<>();
      for (Path file : Checksums.filesIn(draft)) {
        Path inside = draft.relativize(file);
        for (Path parent = inside.getParent();
            parent != null && checked.add(parent);
            parent = parent.getParent()) {
          if (Files.isSymbolicLink(folder.resolve(parent))) {
            throw new BadInputException(
                folder.resolve(parent) + " is a link, and nothing is written through one");
          }
        }
        Path target = folder.resolve(inside);
        Files.createDirectories(target.resolveSibling(""));
        moved.add(Files.move(file, target, StandardCopyOption.REPLACE_EXISTING));
      }
      return moved;
    } catch (IOException e) {
      throw new IOException("cannot write into " + folder + ": " + FileErrors.describe(e), e);
    } finally {
      try (Stream<Path> left = Files.walk(draft)) {
        for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
