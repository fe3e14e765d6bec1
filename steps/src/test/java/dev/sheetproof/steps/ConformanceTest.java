package dev.sheetproof.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opentest4j.TestAbortedException;

/** A suite as JUnit tests. */
class ConformanceTest {
  private static final String CURRENT = "@SM8134A-DC-ILED1";

  @Test
  void aGoodPartPassesAndIsCalledSimulated() throws Throwable {
    try (Stream<DynamicTest> tests = Conformance.tests("sm8134a", "model", CURRENT)) {
      List<DynamicTest> all = tests.toList();
      assertThat(all)
          .isNotEmpty()
          .allMatch(test -> test.getDisplayName().matches(".*SM8134A-DC-ILED1.*\\(simulated\\)"));
      for (DynamicTest test : all) {
        test.getExecutable().execute();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"model:ILED1=21.5mA | failed", "model:ILED1=21mA,noise=2% | undecided"})
  void whatDoesNotPassFails(String device, String status) {
    try (Stream<DynamicTest> tests = Conformance.tests("SM8134A", device, CURRENT)) {
      assertThatThrownBy(tests.toList().get(0).getExecutable()::execute)
          .isInstanceOf(AssertionError.class)
          .isNotInstanceOf(TestAbortedException.class)
          .hasMessageContaining(status);
    }
  }

  @Test
  void nothingToTestIsAnError() {
    assertThatThrownBy(
            () -> Conformance.tests("SM8134A", "model", "@inspection and not @inspection"))
        .hasMessageContaining("matches no scenario of SM8134A");
    assertThatThrownBy(() -> Conformance.tests("SM9999", "model"))
        .hasMessageContaining("SM9999 is not installed");
  }
}
