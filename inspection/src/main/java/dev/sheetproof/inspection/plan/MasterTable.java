package dev.sheetproof.inspection.plan;

import java.util.stream.Stream;

/**
 * The standard's three tables of single plans. In each, the acceptance numbers run along diagonals,
 * and an arrow leads up or down a column to the nearest plan, whose sample size then counts too.
 */
final class MasterTable {
  private static final String CODES = "ABCDEFGHJKLMNPQR";

  /** The diagonal on which the plans after those with Ac 0 and Re 1 begin. */
  private static final int SECOND = 3;

  private static final MasterTable NORMAL =
      new MasterTable(
          14,
          "2 3 5 8 13 20 32 50 80 125 200 315 500 800 1250 2000",
          "1 2 3 5 7 10 14 21",
          "2 3 4 6 8 11 15 22");
  private static final MasterTable TIGHTENED =
      new MasterTable(
          15,
          "2 3 5 8 13 20 32 50 80 125 200 315 500 800 1250 2000 3150",
          "1 2 3 5 8 12 18",
          "2 3 4 6 9 13 19");
  private static final MasterTable REDUCED =
      new MasterTable(
          14,
          "2 2 2 3 5 8 13 20 32 50 80 125 200 315 500 800",
          "0 1 1 2 3 5 7 10",
          "2 3 4 5 6 8 10 13");

  /** Row plus column on the diagonal of Ac 0 and Re 1. */
  private final int origin;

  private final int[] sizes;
  private final int[] accept;
  private final int[] reject;

  /** A sample size, with its acceptance and rejection numbers. */
  record Cell(int n, int ac, int re) {}

  private MasterTable(int origin, String sizes, String accept, String reject) {
    this.origin = origin;
    this.sizes = numbers(sizes);
    this.accept = numbers(accept);
    this.reject = numbers(reject);
  }

  private static int[] numbers(String row) {
    return Stream.of(row.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  static Cell lookUp(Severity severity, char code, Aql aql) {
    MasterTable table =
        switch (severity) {
          case NORMAL -> NORMAL;
          case TIGHTENED -> TIGHTENED;
          case REDUCED -> REDUCED;
        };
    return table.follow(CODES.indexOf(code), aql.column());
  }

  private Cell follow(int row, int column) {
    int zeroRow = origin - column;
    int diagonal = row - zeroRow;
    // The tightened table has no upward arrow between the two, and no Ac 0 under its last column.
    boolean tightened = this == TIGHTENED;
    boolean toZero = diagonal <= (tightened ? 0 : 1) && zeroRow >= (tightened ? 1 : 0);
    if (toZero || zeroRow + SECOND >= sizes.length) {
      return new Cell(sizes[zeroRow], 0, 1);
    }
    int plan = Math.max(0, Math.min(accept.length - 1, diagonal - SECOND));
    return new Cell(sizes[zeroRow + SECOND + plan], accept[plan], reject[plan]);
  }
}
