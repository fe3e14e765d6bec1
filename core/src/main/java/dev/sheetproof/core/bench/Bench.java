package dev.sheetproof.core.bench;

/**
 * A test bench with one part in it. It sees the part's pins and nothing else.
 *
 * <p>One thread calls {@link #connect}, then for each scenario {@link #powerDown}, one or more
 * programs and {@link #powerDown} again, and last {@link #close}. Any of these throws {@link
 * BenchException} when the bench breaks.
 */
public interface Bench extends AutoCloseable {
  /** Makes first contact with the equipment. Nothing may be touched before this. */
  Identity connect();

  /**
   * Runs a program on the bench's own clock. Afterwards the pins hold, for an unknown time.
   *
   * @throws NotTestableException if the bench lacks something that the program requires
   */
  Recording run(Program program);

  /** Takes the logic low, discharges the supplies and returns to room temperature with no load. */
  void powerDown();

  @Override
  void close();
}
