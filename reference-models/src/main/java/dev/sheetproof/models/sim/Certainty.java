package dev.sheetproof.models.sim;

/** Whether something happened, as far as the times of the edges can tell. */
public enum Certainty {
  NO,
  MAYBE,
  YES;

  public Certainty and(Certainty other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Certainty or(Certainty other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
