package dev.sheetproof.core;

import dev.sheetproof.core.input.TextFile;

/** The version of Sheetproof, as the build wrote it. */
public final class Version {
  private static final String CURRENT =
      TextFile.builtIn("version.txt", Version.class.getResource("version.txt")).text().strip();

  private Version() {}

  /** The version and the commit, as in {@code 0.1.0+94aeba4}. */
  public static String current() {
    return CURRENT;
  }
}
