package dev.sheetproof.inspection.lot;

import dev.sheetproof.core.input.BadInputException;
import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The short texts that people type: names, serials and reasons. Any printable text will do. */
public final class Labels {
  private static final int LONGEST_NAME = 100;
  private static final int LONGEST_REASON = 1000;

  private Labels() {}

  /** A name or a serial, without the spaces around it. */
  public static String name(String kind, String typed) {
    return checked(kind, typed, LONGEST_NAME);
  }

  public static @Nullable String optional(String kind, @Nullable String typed) {
    return typed == null ? null : name(kind, typed);
  }

  public static String tags(String typed) {
    return checked("tag expression", typed, LONGEST_REASON);
  }

  public static String reason(String typed) {
    return checked("reason", typed, LONGEST_REASON);
  }

  /**
   * What two spellings of a name or a serial have in common. Caps Lock changes what a scanner
   * types.
   */
  public static String key(String name) {
    return tidy(name).replaceAll(" +", " ").toLowerCase(Locale.ROOT);
  }

  /**
   * Text without the spaces and the invisible marks that scanners and spreadsheets put around it.
   */
  public static String tidy(String typed) {
    return Normalizer.normalize(typed, Normalizer.Form.NFC)
        .replaceAll("\\p{Cf}", "")
        .replaceAll("\\h", " ")
        .trim();
  }

  private static String checked(String kind, String typed, int longest) {
    String text = tidy(typed);
    if (text.isEmpty()) {
      throw new BadInputException("the " + kind + " is empty");
    }
    if (text.length() > longest) {
      throw new BadInputException(
          "the " + kind + " is over the limit of " + longest + " characters");
    }
    String printable = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{FFFD}]", "?");
    if (!printable.equals(text)) {
      throw new BadInputException(
          "the " + kind + " \"" + printable + "\" has a character that cannot be printed");
    }
    return text;
  }
}
