package dev.sheetproof.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Program;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Recording;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.quantity.Unit;
import dev.sheetproof.models.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every model, whatever is done to its pins. */
class ModelInvariantsTest {
  private static final int SEEDS = 100;
  private static final List<Signal> OTHERS =
      Stream.of("VIN", "VOUT", "LDOUT", "LDOUT1", "LDOUT2", "DCOUT")
          .flatMap(pin -> Stream.of(Signal.current(pin), Signal.voltage(pin)))
          .toList();

  static List<String> chips() {
    return ChipModel.all().stream().map(ChipModel::chip).toList();
  }

  @ParameterizedTest
  @MethodSource("chips")
  void everyOutputStaysFiniteAndNoneIsNegative(String chip) {
    int lit = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomTraffic traffic = traffic(chip, seed);
      Recording recording = simulation(chip).run(new Program(traffic.program(), watches(traffic)));
      assertThat(recording.traces().values().stream().flatMap(trace -> trace.points().stream()))
          .as("seed %d", seed)
          .allMatch(
              point -> Double.isFinite(point.reading().value()) && point.reading().value() >= 0);
      lit +=
          recording.traces().get(Signal.current(traffic.sinks.get(1))).points().stream()
                  .anyMatch(p -> p.reading().value() > 1e-3)
              ? 1
              : 0;
    }
    assertThat(lit)
        .as("sequences that reach a lit LED, without which this proves little")
        .isGreaterThan(SEEDS / 4);
  }

  @ParameterizedTest
  @MethodSource("chips")
  void noCurrentFlowsInStandbyWhateverCameBefore(String chip) {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomTraffic traffic = traffic(chip, seed);
      Simulation simulation = simulation(chip);
      simulation.run(new Program(traffic.program(), List.of()));
      simulation.run(new Program(traffic.standby(), List.of()));
      simulation
          .run(new Program(List.of(new Instruction.Wait(3_000_000_000L)), watches(traffic)))
          .traces()
          .entrySet()
          .stream()
          .filter(trace -> trace.getKey().unit() == Unit.AMPERE)
          .forEach(
              trace ->
                  assertThat(trace.getValue().points())
                      .as("%s", trace.getKey())
                      .allMatch(point -> point.reading().value() <= 1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("chips")
  void theResultIsTheSameHoweverTimeIsSliced(String chip) {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomTraffic traffic = traffic(chip, seed);
      List<Instruction> whole = new ArrayList<>();
      for (Instruction instruction : traffic.program()) {
        whole.add(instruction);
        if (instruction instanceof Instruction.Wait wait && wait.nanos() >= 5000) {
          watches(traffic)
              .forEach(watch -> whole.add(new Instruction.Sample(watch.signal(), false)));
        }
      }
      assertThat(sliced(simulation(chip), whole, new Random(seed)))
          .as("seed %d", seed)
          .isEqualTo(readings(simulation(chip), whole));
    }
  }

  /** The readings, with each wait cut in two and a new program begun at the cut. */
  private static List<Reading> sliced(
      Simulation simulation, List<Instruction> whole, Random random) {
    List<Reading> readings = new ArrayList<>();
    List<Instruction> slice = new ArrayList<>();
    for (Instruction instruction : whole) {
      if (instruction instanceof Instruction.Wait wait) {
        long first = random.nextLong(wait.nanos() + 1);
        slice.add(new Instruction.Wait(first));
        readings.addAll(readings(simulation, slice));
        slice = new ArrayList<>(List.of(new Instruction.Wait(wait.nanos() - first)));
      } else {
        slice.add(instruction);
      }
    }
    readings.addAll(readings(simulation, slice));
    return readings;
  }

  private static List<Reading> readings(Simulation simulation, List<Instruction> instructions) {
    return simulation.run(new Program(instructions, List.of())).events().stream()
        .map(Recording.Event::reading)
        .filter(Objects::nonNull)
        .toList();
  }

  private static RandomTraffic traffic(String chip, int seed) {
    Simulation probe = simulation(chip);
    return new RandomTraffic(
        signal -> !readings(probe, List.of(new Instruction.Sample(signal, false))).isEmpty(), seed);
  }

  private static List<Program.Watch> watches(RandomTraffic traffic) {
    return Stream.concat(traffic.sinks.stream().map(Signal::current), OTHERS.stream())
        .map(signal -> new Program.Watch(signal, 0, false, 0, 0))
        .toList();
  }

  private static Simulation simulation(String chip) {
    ChipModel model = ChipModel.named(chip);
    return new Simulation(model, new Part(model, Parameter::typ));
  }
}
