package dev.sheetproof.cli;

import static java.util.stream.Collectors.joining;

import dev.sheetproof.inspection.lot.Outcome;
import java.util.List;

/** A verdict in coloured letters that can be read from across the room. */
final class Banner {
  private static final String LETTERS = "PASFILRET";

  private static final List<String> ROWS =
      List.of(
          "####   ###   #### ##### ##### #     ####  ##### ##### ",
          "#   # #   # #     #       #   #     #   # #       #   ",
          "####  #####  ###  ####    #   #     ####  ####    #   ",
          "#     #   #     # #       #   #     #  #  #       #   ",
          "#     #   # ####  #     ##### ##### #   # #####   #   ");

  private static final int WIDTH = 6;
  private static final String ESCAPE = "\033[";

  private Banner() {}

  static String of(Outcome outcome) {
    String word =
        outcome.good() ? "PASS" : outcome == Outcome.UNDECIDED ? "RETEST" : outcome.name();
    String colour = outcome == Outcome.PASS ? "32" : outcome == Outcome.FAIL ? "31" : "33";
    return ROWS.stream()
        .map(
            row ->
                word.chars()
                    .map(LETTERS::indexOf)
                    .mapToObj(i -> row.substring(i * WIDTH, (i + 1) * WIDTH))
                    .collect(joining()))
        .map(row -> row.replace(" ", "  ").replace("#", "██").stripTrailing())
        .collect(joining("\n", "\n" + ESCAPE + colour + "m", ESCAPE + "0m\n"));
  }
}
