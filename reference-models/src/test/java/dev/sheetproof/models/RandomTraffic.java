package dev.sheetproof.models;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Level;
import dev.sheetproof.core.bench.Load;
import dev.sheetproof.core.bench.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Seeded stimuli for a chip: whole commands, mixed with edges and conditions that break the rules.
 */
final class RandomTraffic {
  final List<String> sinks;
  final List<String> logic;

  private final Random random;
  private final List<Instruction> program = new ArrayList<>();

  RandomTraffic(Predicate<Signal> exposed, long seed) {
    random = new Random(seed);
    Predicate<String> pin = name -> exposed.test(Signal.current(name));
    sinks =
        IntStream.rangeClosed(1, 7)
            .boxed()
            .flatMap(i -> Stream.of("D" + i, "DIN" + i))
            .filter(pin)
            .toList();
    logic = Stream.of("EN", "SCK", "SCL", "SDA", "SDI", "SBN", "RESETB").filter(pin).toList();
  }

  List<Instruction> program() {
    sinks.forEach(
        sink ->
            program.add(
                new Instruction.Connect(
                    sink, new Load.Led(0, 2.8 + 1.4 * random.nextDouble(), 0))));
    program.addAll(
        List.of(
            new Instruction.Connect("ISET", new Load.Resistor(120e3)),
            new Instruction.Supply("VIN", 3.6),
            new Instruction.Supply("VEN", 2.8)));
    logic.forEach(
        pin ->
            drive(
                pin,
                !pin.equals("SCK") && !(pin.equals("EN") && logic.contains("SCK")),
                2_000_000));
    for (int i = 0; i < 40; i++) {
      if (i % 8 == 0) {
        // Otherwise most of a sequence would be spent unpowered, overheated or in reset.
        program.addAll(
            List.of(
                new Instruction.Supply("VIN", 3.6),
                new Instruction.Supply("VEN", 2.8),
                new Instruction.Temperature(25)));
        drive("RESETB", true, 2_000_000);
      }
      switch (random.nextInt(10)) {
        case 0 ->
            IntStream.range(0, 20)
                .forEach(n -> drive(pick(logic), random.nextBoolean(), random.nextInt(3000)));
        case 1 ->
            program.add(
                new Instruction.Supply(
                    pick(List.of("VIN", "VEN")),
                    random.nextBoolean() ? 3.6 : 5.5 * random.nextDouble()));
        case 2 -> program.add(new Instruction.Temperature(random.nextInt(4) == 0 ? 200 : 25));
        case 3 ->
            program.add(
                new Instruction.Connect(
                    pick(List.of(pick(sinks), "VOUT", "LDOUT", "LDOUT1", "DCOUT", "FB", "LX")),
                    load()));
        case 4 -> pause((long) Math.pow(10, 3 + 6.3 * random.nextDouble()));
        default -> {
          command();
          command();
          pause(2_000_000);
        }
      }
    }
    return List.copyOf(program);
  }

  /** What takes any of the chips to standby, from any state of its bus. */
  List<Instruction> standby() {
    program.clear();
    program.addAll(
        List.of(
            new Instruction.Supply("VIN", 3.6),
            new Instruction.Temperature(25),
            new Instruction.Wait(2_000_000)));
    logic.forEach(pin -> drive(pin, false, 5000));
    if (logic.contains("SCK")) {
      frame(0x00);
    }
    program.addAll(List.of(new Instruction.Supply("VEN", 0), new Instruction.Wait(200_000_000)));
    return List.copyOf(program);
  }

  private Load load() {
    return pick(
        List.of(
            new Load.Open(),
            new Load.Tie("GND"),
            new Load.Current(random.nextDouble()),
            new Load.Resistor(20 * random.nextDouble()),
            new Load.Divider(2e5, 1e5),
            new Load.Led(0, 3, 10)));
  }

  private void command() {
    if (logic.contains("SCK")) {
      frame(pick(List.of(1, 2, 2, 3, 4, 5, 5, 6)) << 4 | random.nextInt(16));
    } else if (logic.contains("SCL")) {
      transfer(random.nextInt(3) == 0 ? 0xE0 | random.nextInt(32) : random.nextInt(256));
    } else {
      for (int pulses = pick(List.of(1, 2, 3, 3, 5, 9, 16, 17, 63)); pulses > 0; pulses--) {
        drive(logic.get(0), false, 5000);
        drive(logic.get(0), true, 5000);
      }
      pause(1_000_000);
    }
  }

  private void frame(int value) {
    drive("EN", true, 5000);
    for (int bit = 7; bit >= 0; bit--) {
      clock("SCK", (value >> bit & 1) != 0);
    }
    drive("EN", false, 5000);
  }

  private void transfer(int value) {
    drive("SCL", true, 5000);
    drive("SDA", true, 5000);
    drive("SDA", false, 5000);
    drive("SCL", false, 500);
    int withAcknowledges = 0x12 << 10 | 1 << 9 | value << 1 | 1;
    for (int bit = 17; bit >= 0; bit--) {
      clock("SCL", (withAcknowledges >> bit & 1) != 0);
    }
    drive("SDA", false, 5000);
    drive("SCL", true, 5000);
    drive("SDA", true, 5000);
  }

  private void clock(String pin, boolean bit) {
    drive("SDA", bit, 2500);
    drive(pin, true, 2500);
    drive(pin, false, 900);
  }

  private void drive(String pin, boolean high, long thenWait) {
    program.add(new Instruction.Drive(pin, Level.of(high)));
    pause(thenWait);
  }

  private void pause(long nanos) {
    program.add(new Instruction.Wait(nanos));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
