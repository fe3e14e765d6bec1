package dev.sheetproof.adapters.bench;

import java.util.Deque;

/** Steps that must all be tried, whichever of them fails. */
final class Teardown {
  private Teardown() {}

  /** Runs and removes each step, and then throws the first failure. */
  static void all(Deque<Runnable> steps) {
    RuntimeException first = null;
    while (!steps.isEmpty()) {
      try {
        steps.pop().run();
      } catch (RuntimeException e) {
        first = first == null ? e : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }
}
