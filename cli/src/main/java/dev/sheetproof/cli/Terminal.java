package dev.sheetproof.cli;

import dev.sheetproof.core.quantity.Nanos;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** The operator's terminal: questions on standard error, and answers from standard input. */
final class Terminal {
  /** Set by the launcher, since Java cannot find it out. */
  private static final String ATTENDED = "sheetproof.attended";

  /** Held by whoever writes to the terminal, so that the progress bar keeps off a question. */
  static final Object SCREEN = new Object();

  private static final long POLL = 50 * Nanos.MILLISECOND;

  private final PrintWriter err;
  private final BooleanSupplier stopping;
  private final BufferedReader in =
      new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));

  Terminal(PrintWriter err, BooleanSupplier stopping) {
    this.err = err;
    this.stopping = stopping;
  }

  static boolean attended() {
    return Boolean.getBoolean(ATTENDED);
  }

  /** Whether the operator did it. Keys that were pressed before the question do not count. */
  boolean ask(String task) {
    synchronized (SCREEN) {
      return prompt(task);
    }
  }

  private boolean prompt(String task) {
    try {
      while (in.ready() && in.read() >= 0) {
        Thread.onSpinWait();
      }
      while (true) {
        err.print("\nPlease " + task + ". Press Enter when done, or type s to skip: ");
        err.flush();
        String answer = answer().orElse("s").strip().toLowerCase(Locale.ROOT);
        if (answer.matches("|y|yes|s|skip|n|no")) {
          return answer.matches("|y|yes");
        }
      }
    } catch (IOException e) {
      return false;
    }
  }

  private Optional<String> answer() throws IOException {
    while (!in.ready()) {
      if (stopping.getAsBoolean()) {
        return Optional.empty();
      }
      LockSupport.parkNanos(POLL);
    }
    return Optional.ofNullable(in.readLine());
  }
}
