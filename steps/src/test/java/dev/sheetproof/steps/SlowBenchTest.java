package dev.sheetproof.steps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.Identity;
import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Program;
import dev.sheetproof.core.bench.Recording;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.verdict.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** A bench on which supplies, loads or readings take time. */
class SlowBenchTest {
  private static final String LIT = Fixtures.POWERED + "When I send 2AH, 58H\n";
  private static final long SLOW = 100 * Nanos.MILLISECOND;

  @Test
  void slowEquipmentMayStretchTheWaitForThePartToSettle() {
    String steps =
        LIT + "And LED of at most 3.0 V on DIN1\nAnd I send 58H\nAnd VIN is 4.0 V\nThen DIN1 is on";

    assertThat(Fixtures.run(steps, slow(next -> !(next instanceof Instruction.Drive))).status())
        .isEqualTo(Status.PASSED);
  }

  @Test
  void aStatedTimeCountsTheChangesAtBothItsEnds() {
    String steps = LIT + "And VIN is 0 V for just %s\nAnd VIN is 3.6 V\nThen DIN1 is off";

    assertThat(
            Fixtures.run(steps.formatted("4 s"), slow(Instruction.Supply.class::isInstance))
                .status())
        .isEqualTo(Status.PASSED);
    assertThat(
            Fixtures.run(steps.formatted("3 s"), slow(Instruction.Supply.class::isInstance))
                .reason())
        .isEqualTo("the bench cannot time 3 s; it takes 3.2 s");
  }

  @Test
  void aSlowMeterCannotMeasureAStateThatMustNotLast() {
    String steps = LIT + "And a load of 50 mA on VOUT during the next check\nThen DIN1 is on";

    assertThat(Fixtures.run(steps, slow(Instruction.Sample.class::isInstance)).reason())
        .contains("a state that must not last");
  }

  @Test
  void theTimeThatAChangeTookIsPartOfADelaysUncertainty() {
    String steps = LIT + "Then DIN1 is on\nWhen VIN is 0 V\nThen DIN1 turns off within 3 ms";
    ScenarioResult result = Fixtures.run(steps, slow(Instruction.Supply.class::isInstance));

    assertThat(result.status()).isIn(Status.UNDECIDED, Status.NOT_TESTED);
    assertThat(result.measurements()).extracting(Measurement::uncertainty).contains(0.1);
  }

  private static Bench slow(Predicate<Instruction> slow) {
    Bench model = Fixtures.model("");
    return new Bench() {
      @Override
      public Identity connect() {
        return model.connect();
      }

      @Override
      public Recording run(Program program) {
        List<Instruction> paced = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        for (Instruction next : program.instructions()) {
          if (!(next instanceof Instruction.Wait) && slow.test(next)) {
            paced.add(new Instruction.Wait(SLOW));
          }
          places.add(paced.size());
          paced.add(next);
        }
        Recording all = model.run(new Program(paced, program.watches()));
        return new Recording(places.stream().map(all.events()::get).toList(), all.traces());
      }

      @Override
      public void powerDown() {
        model.powerDown();
      }

      @Override
      public void close() {
        model.close();
      }
    };
  }
}
