package dev.sheetproof.steps.protocol;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Logic edges at absolute times, which become drives with the waits between them. */
final class Edges {
  private final NavigableMap<Long, List<Instruction.Drive>> byTime = new TreeMap<>();

  void add(long time, String pin, boolean high) {
    byTime
        .computeIfAbsent(time, unused -> new ArrayList<>())
        .add(new Instruction.Drive(pin, Level.of(high)));
  }

  List<Instruction> instructions() {
    List<Instruction> instructions = new ArrayList<>();
    Map<String, Level> levels = new HashMap<>();
    long now = 0;
    for (Map.Entry<Long, List<Instruction.Drive>> moment : byTime.entrySet()) {
      for (Instruction.Drive drive : moment.getValue()) {
        if (levels.put(drive.pin(), drive.level()) != drive.level()) {
          if (moment.getKey() > now) {
            instructions.add(new Instruction.Wait(moment.getKey() - now));
            now = moment.getKey();
          }
          instructions.add(drive);
        }
      }
    }
    return instructions;
  }
}
