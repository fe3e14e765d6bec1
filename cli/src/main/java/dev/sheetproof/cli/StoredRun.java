package dev.sheetproof.cli;

import dev.sheetproof.core.run.RunFolder;
import dev.sheetproof.core.run.Verification;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;

/** A run that is about to be written to. */
final class StoredRun {
  private StoredRun() {}

  /** Refuses one whose records cannot be read, or trusted. */
  static Verification open(Path directory, PrintWriter err) throws IOException {
    Verification run = Verification.of(new RunFolder(directory));
    if (run.records().isEmpty()) {
      // Why a record cannot be read says more than that it has changed.
      run.folder().read();
    }
    run.requireTrusted();
    run.folder()
        .signatures()
        .forEach(
            file -> err.println("sheetproof: the sums will change, so make " + file + " again"));
    return run;
  }
}
