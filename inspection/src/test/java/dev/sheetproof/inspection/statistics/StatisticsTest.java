package dev.sheetproof.inspection.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sheetproof.core.verdict.Limit;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  /** Mean 20.2, and squared deviations that add up to 0.6, so σ = √(0.6 / 9) = 0.258199. */
  private static final double[] TEN = {19.8, 19.9, 20.0, 20.1, 20.2, 20.2, 20.3, 20.4, 20.5, 20.6};

  @Test
  void cpkMatchesWorkedValues() {
    Spread spread = Spread.of(TEN);
    assertThat(spread.mean()).isCloseTo(20.2, within(1e-9));
    assertThat(spread.sigma()).isCloseTo(0.258199, within(1e-6));
    // 0.8 / 0.774597, 1.2 / 0.774597 and −0.2 / 0.774597
    assertThat(spread.cpk(new Limit(19.0, null, 21.0))).isCloseTo(1.032796, within(1e-6));
    assertThat(spread.cpk(Limit.atMost(21))).isCloseTo(1.032796, within(1e-6));
    assertThat(spread.cpk(Limit.atLeast(19))).isCloseTo(1.549193, within(1e-6));
    assertThat(spread.cpk(new Limit(19.0, null, 20.0))).isCloseTo(-0.258199, within(1e-6));
  }

  @Test
  void cpkIsWithheldBelowTenUnitsAndWithoutSpread() {
    assertThat(Spread.of(Arrays.copyOf(TEN, 9)).cpk(Limit.atMost(21))).isNull();
    double[] alike = new double[30];
    Arrays.fill(alike, 0.0201);
    assertThat(Spread.of(alike).cpk(Limit.atMost(0.021))).isNull();
  }

  @Test
  void outlierLimitsAreSixRobustSigmaInsideTheSpecification() {
    // 1 to 21: median 11, quartiles 6 and 16, so 11 ± 6 × 10 / 1.35
    double[] values = IntStream.rangeClosed(1, 21).asDoubleStream().toArray();
    Limit limits = PartAverage.limits(values, Limit.atMost(100)).orElseThrow();
    assertThat(limits.min()).isCloseTo(-33.4444, within(1e-4));
    assertThat(limits.max()).isCloseTo(55.4444, within(1e-4));
    assertThat(PartAverage.limits(values, new Limit(0.0, null, 30.0)))
        .contains(new Limit(0.0, 11.0, 30.0));
  }

  @Test
  void fewOrCoarseReadingsGiveNoOutlierLimits() {
    assertThat(PartAverage.limits(TEN, Limit.atMost(21))).isEmpty();
    double[] coarse = new double[30];
    coarse[0] = 1;
    assertThat(PartAverage.limits(coarse, Limit.atMost(21))).isEmpty();
  }

  @Test
  void aDriftIsNotableOnlyIfLargeAndMoreThanChance() {
    Spread before = new Spread(100, 20, 0.1);
    assertThat(new Drift(new Spread(50, 20.2, 0.1), before).sigmas()).isCloseTo(2, within(1e-9));
    assertThat(new Drift(new Spread(50, 19.8, 0.1), before).notable()).isTrue();
    assertThat(new Drift(new Spread(5000, 20.05, 0.1), before).notable()).isFalse();
    assertThat(new Drift(new Spread(1, 20.2, 0), before).notable()).isFalse();
  }
}
