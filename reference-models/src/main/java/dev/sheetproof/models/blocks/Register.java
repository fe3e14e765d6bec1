package dev.sheetproof.models.blocks;

/** A write-only register. */
public final class Register {
  private final int width;
  private int value;

  public Register(int width) {
    this.width = width;
  }

  /** Keeps as many of the low bits as it has room for. */
  public void set(int bits) {
    value = bits & ((1 << width) - 1);
  }

  public int get() {
    return value;
  }

  /** Bit 0 is the least significant. */
  public boolean bit(int index) {
    return (value >> index & 1) != 0;
  }
}
