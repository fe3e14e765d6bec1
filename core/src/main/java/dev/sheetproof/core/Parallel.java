package dev.sheetproof.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Independent work on every core. All of it ends before the first failure, in order, is thrown. */
public final class Parallel {
  /** What the largest task, a chip's Allure report, may need. */
  private static final long HEAP_A_TASK = 200 << 20;

  private Parallel() {}

  /** Work on files. */
  @FunctionalInterface
  public interface Task {
    void run() throws IOException;
  }

  public static void run(List<Task> tasks) throws IOException {
    try {
      map(
          tasks,
          task -> {
            try {
              task.run();
              return task;
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    Runtime runtime = Runtime.getRuntime();
    long threads = Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_A_TASK);
    ExecutorService pool = Executors.newFixedThreadPool((int) Math.max(1, threads));
    try {
      List<CompletableFuture<R>> results =
          items.stream()
              .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), pool))
              .toList();
      results.forEach(result -> result.handle((value, failure) -> true).join());
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }
}
