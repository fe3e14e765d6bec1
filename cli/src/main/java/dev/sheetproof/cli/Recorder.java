package dev.sheetproof.cli;

import dev.sheetproof.core.run.RunFolder;
import dev.sheetproof.core.run.RunRecord;
import dev.sheetproof.steps.run.SuiteRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;

/** Executes runs with a progress bar, and keeps their records on disk as they go. */
final class Recorder {
  private static final Duration CHECKPOINT = Duration.ofSeconds(2);

  private final RunFolder folder;

  private long savedAt;

  Recorder(RunFolder folder) {
    this.folder = folder;
  }

  List<RunRecord> execute(List<SuiteRun> runs) throws IOException {
    for (SuiteRun run : runs) {
      folder.keep(run.chip(), run.suiteText());
    }
    // Saved first, so that a killed run shows every chip that it did not reach.
    runs.forEach(this::save);
    return runs.stream().map(this::execute).toList();
  }

  private RunRecord execute(SuiteRun run) {
    try (Progress progress = new Progress(run.chip(), run.size())) {
      run.execute(
          result -> {
            progress.step();
            if (System.nanoTime() - savedAt > CHECKPOINT.toNanos()) {
              save(run);
            }
          });
    } catch (RuntimeException e) {
      save(run);
      throw e;
    }
    return save(run);
  }

  private RunRecord save(SuiteRun run) {
    RunRecord record = run.record();
    try {
      folder.write(record);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    savedAt = System.nanoTime();
    return record;
  }
}
