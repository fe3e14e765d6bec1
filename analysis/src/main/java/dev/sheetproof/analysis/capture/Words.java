package dev.sheetproof.analysis.capture;

import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The words of a VCD, across its lines. */
final class Words {
  private static final int KEPT = 64;

  private final Lines lines;
  private int start;
  private int end;
  private int lineEnd;

  Words(Lines lines) {
    this.lines = lines;
  }

  boolean next() throws IOException {
    start = end;
    while (true) {
      char[] chars = lines.chars();
      while (start < lineEnd && isSpace(chars[start])) {
        start++;
      }
      if (start < lineEnd) {
        end = start;
        while (end < lineEnd && !isSpace(chars[end])) {
          end++;
        }
        return true;
      }
      if (!lines.next()) {
        return false;
      }
      start = lines.start();
      lineEnd = lines.end();
    }
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == 0xA0;
  }

  /** Moves to a word that must be there. */
  void require(String what) throws IOException {
    if (!next()) {
      throw new BadInputException("the file ends before " + what + "; export the capture again");
    }
  }

  /** Reads up to the next {@code $end}, and gives the first words. */
  List<String> section() throws IOException {
    List<String> words = new ArrayList<>();
    for (require("a section's $end"); !text(0).equals("$end"); require("a section's $end")) {
      if (words.size() < KEPT) {
        words.add(text(0));
      }
    }
    return words;
  }

  int length() {
    return end - start;
  }

  char at(int index) {
    return lines.chars()[start + index];
  }

  /** The present word, from this character on. */
  String text(int from) {
    return lines.text(start + from, end);
  }
}
