package dev.sheetproof.reports.lot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheetproof.core.verdict.Limit;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistogramTest {
  private static List<Integer> filled(Histogram histogram) {
    return IntStream.range(0, histogram.bins().size())
        .filter(i -> histogram.bins().get(i).count() > 0)
        .boxed()
        .toList();
  }

  @Test
  void aValueOnALimitIsInsideAndAFarOneIsInTheLastBin() {
    Histogram histogram =
        Histogram.of(List.of(0.0, 18.99, 19.0, 21.0, 21.01, 500.0), new Limit(19.0, null, 21.0));
    assertThat(filled(histogram)).containsExactly(0, 2, 3, 22, 23, 25);
    assertThat(filled(histogram).stream().map(i -> histogram.bins().get(i).outside()))
        .containsExactly(true, true, false, false, true, true);
  }

  @Test
  void valuesPastAOneSidedLimitAreOutside() {
    assertThat(Histogram.of(List.of(4.0, 4.0), Limit.atMost(3)).bins())
        .filteredOn(bin -> bin.count() == 2)
        .singleElement()
        .matches(Histogram.Bin::outside);
    assertThat(Histogram.of(List.of(2.0), Limit.atLeast(3)).bins())
        .filteredOn(bin -> bin.count() == 1)
        .singleElement()
        .matches(Histogram.Bin::outside);
    assertThat(Histogram.of(List.of(0.0), Limit.atMost(0)).bins())
        .filteredOn(bin -> bin.count() == 1)
        .singleElement()
        .matches(bin -> !bin.outside());
  }
}
