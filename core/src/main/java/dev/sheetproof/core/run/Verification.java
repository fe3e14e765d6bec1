package dev.sheetproof.core.run;

import static java.util.stream.Collectors.joining;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A stored run, checked against its sums and against itself.
 *
 * @param records those that could be read
 */
public record Verification(RunFolder folder, List<RunRecord> records, List<Flaw> flaws) {
  private static final int MOST_NAMED = 5;

  /** The checks that need a record's features parsed. It gives each problem in words. */
  @FunctionalInterface
  public interface SuiteCheck {
    List<String> check(RunRecord run, SuiteText kept);
  }

  /** Checks a run. A record that is as it was written, and cannot be read, is bad input. */
  public static Verification of(RunFolder folder, SuiteCheck againstSuite) throws IOException {
    if (!Files.exists(folder.path().resolve(Checksums.NAME))) {
      folder.requireRun();
    }
    List<Flaw> flaws = new ArrayList<>(new Checksums(folder.path()).check());
    List<RunRecord> records;
    try {
      records = folder.read();
    } catch (BadInputException e) {
      if (flaws.stream().noneMatch(flaw -> flaw.file().endsWith("/" + RunFolder.RESULTS))) {
        throw e;
      }
      flaws.add(
          new Flaw(
              Flaw.Kind.INCONSISTENT, RunFolder.RESULTS, "it cannot be read: " + e.getMessage()));
      records = List.of();
    }
    for (RunRecord run : records) {
      String chip = run.chip().toLowerCase(Locale.ROOT);
      Stream.concat(Consistency.check(run).stream(), mismatch(folder, run, againstSuite).stream())
          .forEach(
              problem ->
                  flaws.add(
                      new Flaw(Flaw.Kind.INCONSISTENT, chip + "/" + RunFolder.RESULTS, problem)));
    }
    return new Verification(folder, records, flaws);
  }

  private static List<String> mismatch(RunFolder folder, RunRecord run, SuiteCheck againstSuite)
      throws IOException {
    try {
      SuiteText suite = folder.suite(run);
      if (!suite.hash().equals(run.suiteHash())) {
        return List.of("its suite hash is not that of the copy in " + RunFolder.SUITE + "/");
      }
      Catalogue kept = folder.catalogue(run);
      // As text, since a record holds a band as it is shown.
      return kept.requirements().toString().equals(run.requirements().toString())
              && kept.errata().equals(run.errata())
          ? againstSuite.check(run, suite)
          : List.of(
              "its requirements or errata are not those of the copy in " + RunFolder.SUITE + "/");
    } catch (BadInputException e) {
      return List.of("the copy of its suite cannot be read: " + e.getMessage());
    }
  }

  /** Refuses a flaw in anything that cannot be made again from the records. */
  public void requireTrusted() {
    List<Flaw> fatal = flaws.stream().filter(Verification::inEvidence).toList();
    if (!fatal.isEmpty()) {
      throw new BadInputException(
          "the records in %s are not as the run left them; restore them, or test again. `sheetproof verify` lists it all:%s"
              .formatted(
                  folder.path(),
                  fatal.stream().limit(MOST_NAMED).map(flaw -> "\n  " + flaw).collect(joining())));
    }
  }

  private static boolean inEvidence(Flaw flaw) {
    Path file = Path.of(flaw.file().replaceAll("[^\\w/.-]", "_"));
    // A run that was killed has not listed its transcript.
    return file.endsWith(RunFolder.RESULTS)
        || file.startsWith(RunFolder.SUITE)
        || flaw.file().equals(Checksums.NAME)
        || (file.endsWith(RunFolder.TRANSCRIPT) && flaw.kind() != Flaw.Kind.ADDED);
  }
}
