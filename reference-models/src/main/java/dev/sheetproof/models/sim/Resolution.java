package dev.sheetproof.models.sim;

/**
 * How well the time between two edges is known.
 *
 * @param toBreak the nanoseconds by which a time must miss its limit to have surely broken it
 * @param toKeep the nanoseconds by which it must clear its limit to have surely kept it
 */
public record Resolution(long toBreak, long toKeep) {
  static final Resolution EXACT = new Resolution(1, 0);

  public Certainty shorter(long time, long least) {
    return past(least - time);
  }

  public Certainty longer(long time, long most) {
    return past(time - most);
  }

  private Certainty past(long excess) {
    return excess <= -toKeep ? Certainty.NO : excess >= toBreak ? Certainty.YES : Certainty.MAYBE;
  }
}
