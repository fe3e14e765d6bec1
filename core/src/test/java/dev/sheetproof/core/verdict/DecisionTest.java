package dev.sheetproof.core.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecisionTest {
  private static final Limit LIMIT = new Limit(19.0, 20.0, 21.0);

  @ParameterizedTest
  @CsvSource({
    "19, 0, PASSED",
    "21, 0, PASSED",
    "21.001, 0, FAILED",
    "18.999, 0, FAILED",
    "20.5, 0.5, PASSED",
    "20.75, 0.5, UNDECIDED",
    "21, 0.5, UNDECIDED",
    "21.5, 0.5, UNDECIDED",
    "21.75, 0.5, FAILED",
    "18.75, 0.5, UNDECIDED",
    "20, 2, UNDECIDED",
    "NaN, 0, FAILED",
    "NaN, 9, FAILED"
  })
  void guardsEachInclusiveLimitByTheUncertainty(double value, double uncertainty, Status status) {
    assertThat(Decision.GUARDED.judge(value, uncertainty, LIMIT, Basis.GUARANTEED))
        .isEqualTo(status);
  }

  @Test
  void theSimpleRuleIgnoresUncertainty() {
    assertThat(Decision.SIMPLE.judge(20.9, 0.5, LIMIT, Basis.GUARANTEED)).isEqualTo(Status.PASSED);
    assertThat(Decision.SIMPLE.judge(21.1, 0.5, LIMIT, Basis.GUARANTEED)).isEqualTo(Status.FAILED);
  }

  @Test
  void infinityDoesNotPassAMinimum() {
    assertThat(
            Decision.SIMPLE.judge(Double.POSITIVE_INFINITY, 0, Limit.atLeast(1), Basis.GUARANTEED))
        .isEqualTo(Status.FAILED);
  }

  @ParameterizedTest
  @CsvSource({
    "GUARANTEED, FAILED",
    "DESIGN, FAILED",
    "COMPATIBILITY, DIFFERS",
    "UNSPECIFIED, RECORDED"
  })
  void theBasisSaysWhatAMissMeans(Basis basis, Status status) {
    assertThat(Decision.GUARDED.judge(25, 0, LIMIT, basis)).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "PASSED RECORDED, 0",
    "RECORDED RECORDED, 4",
    "'', 4",
    "PASSED UNDECIDED, 4",
    "PASSED NOT_TESTED, 4",
    "NOT_TESTED DIFFERS, 5",
    "DIFFERS FAILED PASSED, 1",
    "FAILED ERROR, 3"
  })
  void theFirstVerdictThatAppliesGivesTheExitCode(String statuses, int exitCode) {
    Stream<Status> all =
        Stream.of(statuses.split(" ")).filter(s -> !s.isEmpty()).map(Status::valueOf);
    assertThat(Verdict.of(all).exitCode()).isEqualTo(exitCode);
  }
}
