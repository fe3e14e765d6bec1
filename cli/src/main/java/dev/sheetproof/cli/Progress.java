package dev.sheetproof.cli;

import java.util.Optional;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on standard error, if that is a terminal. Thread-safe. */
final class Progress implements AutoCloseable {
  /** Set by the launcher, since Java cannot find it out. */
  private static final String TERMINAL = "sheetproof.terminal";

  private final Optional<ProgressBar> bar;

  Progress(String task, int steps) {
    bar =
        Optional.of(new ProgressBarBuilder())
            .filter(unused -> Boolean.getBoolean(TERMINAL))
            .map(
                builder ->
                    builder
                        .setTaskName(task)
                        .setInitialMax(steps)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(100)
                        .clearDisplayOnFinish()
                        .build());
  }

  void step() {
    bar.ifPresent(ProgressBar::step);
  }

  @Override
  public void close() {
    bar.ifPresent(ProgressBar::close);
  }
}
