package dev.sheetproof.adapters.protocol;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Numbers as the wire carries them. What is no number throws {@link IllegalArgumentException}. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,15}");

  private Numbers() {}

  /** With no exponent, which spares a small rig from reading one. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  public static boolean isDecimal(String text) {
    return DECIMAL.matcher(text).matches();
  }

  public static double decimal(String text) {
    return Double.parseDouble(matching(DECIMAL, text));
  }

  public static long whole(String text) {
    return Long.parseLong(matching(WHOLE, text));
  }

  private static String matching(Pattern pattern, String text) {
    if (!pattern.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is no " + (pattern.equals(WHOLE) ? "whole " : "") + "number");
    }
    return text;
  }
}
