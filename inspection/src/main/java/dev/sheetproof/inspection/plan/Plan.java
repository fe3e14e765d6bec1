package dev.sheetproof.inspection.plan;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.quantity.Unit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Test {@code n} of the lot's {@code size} parts, and reject the lot if {@code re} are defective.
 *
 * @param ac the acceptance number. On reduced inspection a count above it and below {@code re}
 *     accepts the lot too
 * @param standard where in the standard it stands, unless it is the user's own
 */
public record Plan(int size, int n, int ac, int re, @Nullable Standard standard) {
  /** The largest sample. */
  private static final int MOST = 20_000;

  private static final List<Double> ROUND_RATES =
      List.of(
          1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5,
          0.8);

  /** A place in the standard's tables. */
  public record Standard(InspectionLevel level, Aql aql, Severity severity, String code) {}

  /** The chance that a lot is accepted, if its parts come from a process with this defect rate. */
  public record Risk(double defectRate, double acceptance) {
    public String shownRate() {
      return Unit.RATIO.of(defectRate).toString();
    }

    public String shownAcceptance() {
      return acceptance > 0.9995
          ? "over 99.9 %"
          : String.format(Locale.ROOT, "%.1f %%", 100 * acceptance);
    }
  }

  public static Plan standard(int size, InspectionLevel level, Aql aql, Severity severity) {
    requireLot(size);
    char code = level.code(size);
    MasterTable.Cell cell = MasterTable.lookUp(severity, code, aql);
    return new Plan(
        size,
        Math.min(size, cell.n()),
        cell.ac(),
        cell.re(),
        new Standard(level, aql, severity, String.valueOf(code)));
  }

  public static Plan own(int size, int n, int c) {
    requireLot(size);
    if (n < 1 || n > Math.min(size, MOST)) {
      throw new BadInputException(
          "a sample of %s is not between 1 and %s"
              .formatted(n, size > MOST ? "the limit of " + MOST : "the lot's " + size + " parts"));
    }
    if (c < 0 || c >= n) {
      throw new BadInputException(
          "an acceptance number of %s is not between 0 and %s; the plan must be able to reject a lot"
              .formatted(c, n - 1));
    }
    return new Plan(size, n, c, c + 1, null);
  }

  private static void requireLot(int size) {
    if (size < 2) {
      throw new BadInputException("a lot has at least 2 parts, not " + size);
    }
  }

  public @Nullable Severity severity() {
    return standard == null ? null : standard.severity();
  }

  /** The binomial chance of fewer than {@code re} defects in the sample. */
  double acceptance(double defectRate) {
    return new BinomialDistribution(null, n, defectRate).cumulativeProbability(re - 1);
  }

  /** The risk at the AQL, and at the round defect rates between which the chance falls. */
  public List<Risk> risks() {
    return Stream.concat(
            ROUND_RATES.stream().filter(rate -> Math.abs(acceptance(rate) - 0.5) < 0.499),
            Stream.ofNullable(standard).map(place -> place.aql().rate()))
        .distinct()
        .sorted()
        .map(rate -> new Risk(rate, acceptance(rate)))
        .toList();
  }

  /** Where it comes from, in words. */
  public String source() {
    return standard == null
        ? "own plan"
        : "MIL-STD-105E / Z1.4 single sampling, level %s, AQL %s, %s, code letter %s"
            .formatted(standard.level(), standard.aql(), standard.severity(), standard.code());
  }

  /** What to do, in words. */
  public String rule() {
    return "Test %s of %s parts. Accept with up to %s defective, and reject with %s.%s"
        .formatted(
            n == size ? "all" : n,
            size,
            ac,
            re,
            re > ac + 1
                ? " A count in between accepts this lot, and ends reduced inspection."
                : "");
  }
}
