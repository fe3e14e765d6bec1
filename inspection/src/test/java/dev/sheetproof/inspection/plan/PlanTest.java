package dev.sheetproof.inspection.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # size  | level | AQL   | severity  | code n Ac Re
      3000    | II    | 0.65  | NORMAL    | K 125 2 3
      3000    | ii    | 0,65  | TIGHTENED | K 125 1 2
      3000    | II    | .65 % | REDUCED   | K 50 1 3
      3201    | II    | 1     | NORMAL    | L 200 5 6
      3200    | II    | 0.15  | NORMAL    | K 80 0 1
      3200    | II    | 0.25  | NORMAL    | K 200 1 2
      3200    | II    | 0.15  | TIGHTENED | K 125 0 1
      3200    | II    | 0.25  | TIGHTENED | K 315 1 2
      1000    | s3    | 4.0   | NORMAL    | E 13 1 2
      1000    | S-1   | 10    | TIGHTENED | C 8 1 2
      8       | I     | 10    | NORMAL    | A 5 1 2
      8       | I     | 10    | TIGHTENED | A 8 1 2
      500001  | III   | 0.015 | NORMAL    | R 800 0 1
      500001  | III   | 0.025 | TIGHTENED | R 3150 1 2
      500000  | III   | 10    | NORMAL    | Q 125 21 22
      500000  | III   | 10    | REDUCED   | Q 50 10 13
      40      | II    | 0.010 | NORMAL    | D 40 0 1
      """)
  void theStandardsArrowsAreFollowed(
      int size, String level, String aql, Severity severity, String expected) {
    Plan plan = Plan.standard(size, InspectionLevel.parse(level), Aql.parse(aql), severity);
    assertThat(plan.standard().code() + " " + plan.n() + " " + plan.ac() + " " + plan.re())
        .isEqualTo(expected);
  }

  @Test
  void theRiskIsBinomial() {
    // 0.98^50, and 0.95^20 + 20 × 0.05 × 0.95^19
    assertThat(Plan.own(1000, 50, 0).acceptance(0.02)).isCloseTo(0.364170, within(1e-6));
    assertThat(Plan.own(1000, 20, 1).acceptance(0.05)).isCloseTo(0.735840, within(1e-6));
  }

  @Test
  void aCountInAReducedPlansGapAccepts() {
    Plan plan = Plan.standard(8, InspectionLevel.II, Aql.parse("10"), Severity.REDUCED);
    // n 2, Ac 0, Re 2: only two defects reject.
    assertThat(plan.acceptance(0.5)).isCloseTo(0.75, within(1e-9));
  }

  @Test
  void impossiblePlansAreRefused() {
    assertThatThrownBy(() -> Aql.parse("0.7")).hasMessageContaining("0.65, 1.0");
    assertThatThrownBy(() -> InspectionLevel.parse("IV")).hasMessageContaining("S-4, I, II, III");
    assertThatThrownBy(() -> Plan.own(1, 1, 0)).hasMessageContaining("at least 2");
    assertThatThrownBy(() -> Plan.own(10, 11, 0)).hasMessageContaining("the lot's 10 parts");
    assertThatThrownBy(() -> Plan.own(10, 5, 5)).hasMessageContaining("able to reject");
    assertThatThrownBy(() -> Plan.own(900_000, 20_001, 5)).hasMessageContaining("limit of 20000");
  }
}
