package dev.sheetproof.core.bench;

/** The bench broke. This says nothing about the part. */
public final class BenchException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BenchException(String message) {
    super(message);
  }
}
