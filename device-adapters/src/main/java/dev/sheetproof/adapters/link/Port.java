package dev.sheetproof.adapters.link;

import java.io.IOException;

/** An open serial port or socket. Its calls may block for ever, which a {@link Link} guards. */
interface Port {
  /** The number of bytes read, which may be 0, or -1 once the other end has gone. */
  int read(byte[] buffer) throws IOException;

  void write(byte[] bytes) throws IOException;

  void close() throws IOException;

  /** The nanoseconds that one character takes on the wire. */
  default long characterTime() {
    return 0;
  }

  /** Whether opening it may have reset a board. */
  default boolean resets() {
    return false;
  }
}
