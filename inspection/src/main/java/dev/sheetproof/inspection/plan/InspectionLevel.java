package dev.sheetproof.inspection.plan;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.BadInputException;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An inspection level, with its sample size code letter for each range of lot sizes. */
public enum InspectionLevel {
  S1("AAAABBBBCCCCDDD"),
  S2("AAABBBCCCDDDEEE"),
  S3("AABBCCDDEEFFGGH"),
  S4("AABCCDEEFGGHJJK"),
  I("AABCCDEFGHJKLMN"),
  II("ABCDEFGHJKLMNPQ"),
  III("BCDEFGHJKLMNPQR");

  private static final int[] LARGEST_LOTS = {
    8, 15, 25, 50, 90, 150, 280, 500, 1200, 3200, 10_000, 35_000, 150_000, 500_000
  };

  private final String letters;

  InspectionLevel(String letters) {
    this.letters = letters;
  }

  /** Reads {@code II}, {@code S-3} or {@code s3}. */
  public static InspectionLevel parse(String text) {
    return Stream.of(values())
        .filter(level -> level.name().equalsIgnoreCase(text.strip().replace("-", "")))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "\""
                        + text
                        + "\" is no inspection level; use one of "
                        + Arrays.toString(values())));
  }

  char code(int lotSize) {
    return letters.charAt((int) IntStream.of(LARGEST_LOTS).filter(top -> top < lotSize).count());
  }

  @JsonValue
  @Override
  public String toString() {
    return name().replace("S", "S-");
  }
}
