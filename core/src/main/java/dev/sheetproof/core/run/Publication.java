package dev.sheetproof.core.run;

import dev.sheetproof.core.input.BadInputException;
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
 * Adds reports to a run. They are made in an empty folder and then moved, so that nothing which
 * someone has put beside them is read, and the sums vouch only for what was just written.
 */
@FunctionalInterface
public interface Publication {
  /** Writes into an empty folder, laid out as the run's. */
  void draft(RunFolder draft) throws IOException;

  static void publish(RunFolder folder, Publication publication) throws IOException {
    Path draft = Files.createTempDirectory(folder.path(), ".draft");
    try {
      publication.draft(new RunFolder(draft));
      List<Path> moved = new ArrayList<>();
      Set<Path> checked = new HashSet<>();
      for (Path file : Checksums.filesIn(draft)) {
        Path inside = draft.relativize(file);
        for (Path parent = inside.getParent();
            parent != null && checked.add(parent);
            parent = parent.getParent()) {
          if (Files.isSymbolicLink(folder.path().resolve(parent))) {
            throw new BadInputException(
                folder.path().resolve(parent) + " is a link, and nothing is written through one");
          }
        }
        Path target = folder.path().resolve(inside);
        Files.createDirectories(target.resolveSibling(""));
        moved.add(Files.move(file, target, StandardCopyOption.REPLACE_EXISTING));
      }
      folder.seal(moved);
    } finally {
      try (Stream<Path> left = Files.walk(draft)) {
        for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
