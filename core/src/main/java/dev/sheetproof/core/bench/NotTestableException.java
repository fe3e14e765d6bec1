package dev.sheetproof.core.bench;

/** The bench cannot do what a program requires. The message names the missing capability. */
public final class NotTestableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NotTestableException(String message) {
    super(message);
  }
}
