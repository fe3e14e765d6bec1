package dev.sheetproof.analysis.capture;

import org.jspecify.annotations.Nullable;

/** What a capture shows on a channel. */
public enum Bit {
  LOW,
  HIGH,
  /** A simulator's x. */
  UNKNOWN,
  /** A simulator's z. */
  FLOATING;

  /** Reads Verilog's four values and VHDL's nine. */
  static @Nullable Bit of(char symbol) {
    return switch (symbol) {
      case '0', 'l', 'L' -> LOW;
      case '1', 'h', 'H' -> HIGH;
      case 'z', 'Z' -> FLOATING;
      case 'x', 'X', 'u', 'U', 'w', 'W', '-' -> UNKNOWN;
      default -> null;
    };
  }
}
