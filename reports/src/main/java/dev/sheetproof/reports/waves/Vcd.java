package dev.sheetproof.reports.waves;

import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.run.RunRecord;
import dev.sheetproof.core.run.ScenarioResult;
import dev.sheetproof.core.run.Waves;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;

/**
 * A scenario's waves as a value change dump. Logic analysers' viewers skip real-valued variables,
 * so each output also gets a wire that says whether it is on.
 */
public final class Vcd {
  private static final List<String> TIMESCALES = List.of("1 ns", "10 ns", "100 ns", "1 us");
  private static final int ID_DIGITS = 36;

  private final StringBuilder variables = new StringBuilder();
  private final NavigableMap<Long, Map<String, String>> changes = new TreeMap<>();
  private int count;

  private Vcd() {}

  /** Whether the scenario ran far enough to have waves. */
  public static boolean covers(ScenarioResult scenario) {
    return scenario.duration() > 0;
  }

  public static String of(RunRecord run, ScenarioResult scenario) {
    Vcd vcd = new Vcd();
    Waves waves = scenario.waves();
    waves.logic().forEach(wave -> vcd.wire(wave.name(), wave));
    for (Waves.Wave wave : waves.measured()) {
      if (wave.onAbove() != null) {
        vcd.wire(wave.name().replaceAll("^.\\(|\\)$", "") + "_on", wave);
      }
    }
    waves.conditions().forEach(wave -> vcd.real("set_" + wave.name(), wave));
    waves.measured().forEach(wave -> vcd.real(wave.name(), wave));
    waves.reference().forEach(wave -> vcd.real("reference_" + wave.name(), wave));
    return vcd.text(run, scenario);
  }

  private void wire(String name, Waves.Wave wave) {
    double threshold = Objects.requireNonNullElse(wave.onAbove(), 0.5);
    add("wire 1", name, wave, value -> value > threshold ? "1" : "0");
  }

  private void real(String name, Waves.Wave wave) {
    add("real 64", name, wave, value -> "r" + BigDecimal.valueOf(value).toPlainString() + " ");
  }

  private void add(String type, String name, Waves.Wave wave, DoubleFunction<String> format) {
    String id = "_" + Integer.toString(count++, ID_DIGITS);
    variables.append("$var %s %s %s $end\n".formatted(type, id, word(name)));
    String last = "";
    for (int i = 0; i < wave.times().size(); i++) {
      String value = format.apply(wave.values().get(i));
      if (!value.equals(last)) {
        changes
            .computeIfAbsent(Nanos.of(wave.times().get(i)), t -> new LinkedHashMap<>())
            .put(id, value);
        last = value;
      }
    }
  }

  private String text(RunRecord run, ScenarioResult scenario) {
    // Readers drop the last edge unless a later timestamp follows it.
    changes.putIfAbsent(Nanos.of(scenario.duration()), Map.of());
    // A viewer makes one sample per tick, so take the longest tick that loses nothing.
    int scale = TIMESCALES.size() - 1;
    while (!fits((long) Math.pow(10, scale))) {
      scale--;
    }
    long tick = (long) Math.pow(10, scale);
    StringBuilder text = new StringBuilder();
    text.append(
        "$comment %s%s $end\n".formatted(scenario.id(), run.simulated() ? ", simulated" : ""));
    text.append("$timescale %s $end\n".formatted(TIMESCALES.get(scale)));
    text.append("$scope module %s $end\n".formatted(word(run.chip())));
    text.append(variables).append("$upscope $end\n$enddefinitions $end\n");
    changes.forEach(
        (time, values) -> {
          text.append('#').append(time / tick).append('\n');
          values.forEach((id, value) -> text.append(value).append(id).append('\n'));
        });
    return text.toString();
  }

  private boolean fits(long tick) {
    return changes.keySet().stream().allMatch(time -> time % tick == 0);
  }

  private static String word(String name) {
    return name.replaceAll("[^\\w()]", "_");
  }
}
