package dev.sheetproof.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The version of Sheetproof, as the build wrote it. */
public final class Version {
  private static final String CURRENT = read();

  private Version() {}

  /** The version and the commit, as in {@code 0.1.0+94aeba4}. */
  public static String current() {
    return CURRENT;
  }

  private static String read() {
    try (InputStream in = requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
