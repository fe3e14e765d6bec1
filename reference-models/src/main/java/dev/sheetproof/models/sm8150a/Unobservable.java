package dev.sheetproof.models.sm8150a;

import dev.sheetproof.models.specimens.DerivedFaults;

/** The SM8150A's derived faults that no legal stimulus could show. */
final class Unobservable {
  private Unobservable() {}

  static void list(DerivedFaults derived) {}
}
