package dev.sheetproof.adapters.bench;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.sheetproof.adapters.rig.Rig;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Documents;
import dev.sheetproof.core.input.TextFile;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.quantity.Unit;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A bench file as it is written. docs/benches.md describes each field. */
record BenchFile(
    int format,
    String chip,
    @Nullable Boolean simulated,
    RigEntry rig,
    @Nullable List<InstrumentEntry> instruments,
    @Nullable List<SupplyEntry> supplies,
    @Nullable List<LoadEntry> loads,
    @Nullable List<SignalEntry> signals,
    @Nullable OperatorEntry operator) {
  private static final int FORMAT = 1;
  private static final ObjectMapper YAML = Documents.strict(YAMLMapper.builder());

  static BenchFile read(TextFile file) {
    return Documents.read(YAML, file, BenchFile.class, FORMAT);
  }

  /** A rig alone, whose pins and signals have the datasheet's names. */
  static BenchFile of(String chip, String device) {
    return new BenchFile(
        FORMAT, chip, null, new RigEntry(device, null, null, null), null, null, null, null, null);
  }

  static <T> List<T> all(@Nullable List<T> entries) {
    return entries == null ? List.of() : entries;
  }

  record RigEntry(
      String device,
      @Nullable Map<String, String> pins,
      @Nullable Day calibrated,
      @Nullable Day due) {
    RigEntry {
      Rig.address(device);
      if (pins != null) {
        pins.values().forEach(BenchFile::requireName);
      }
    }
  }

  record InstrumentEntry(
      String name,
      String model,
      String device,
      @Nullable String serial,
      @Nullable Day calibrated,
      @Nullable Day due) {}

  record SupplyEntry(
      String pin,
      @Nullable String instrument,
      @Nullable String output,
      @Nullable Quantity volts,
      @Nullable Quantity limit,
      @Nullable Position select) {
    SupplyEntry {
      boolean fixed = volts != null && limit != null && select != null && output == null;
      if (instrument == null ? !fixed : volts != null || limit != null) {
        throw new BadInputException(
            "the supply of " + pin + " needs either an instrument, or volts, limit and select");
      }
      if (volts != null
          && limit != null
          && (volts.in(Unit.VOLT) <= 0 || limit.in(Unit.AMPERE) <= 0)) {
        throw new BadInputException("the volts and the limit of " + pin + " must be above zero");
      }
      if (select != null && select.position() == 0) {
        throw new BadInputException(
            "position 0 of " + select.name() + " must leave the part without power");
      }
    }
  }

  record LoadEntry(List<String> pins, String load, @Nullable Position select) {
    LoadEntry {
      LoadPhrase.parse(load, pin -> pin);
    }
  }

  record SignalEntry(
      String signal,
      @Nullable String rig,
      @Nullable Quantity shunt,
      @Nullable Double gain,
      @Nullable String instrument,
      @Nullable String uncertainty) {
    SignalEntry {
      Unit unit = Signal.parse(signal).unit();
      if ((rig == null) == (instrument == null)) {
        throw new BadInputException(signal + " needs either a rig input or an instrument");
      }
      requireScale(unit, shunt, gain);
      if (rig != null && Signal.parse(rig).unit() != (shunt == null ? unit : Unit.VOLT)) {
        throw new BadInputException(
            rig + " cannot stand for " + signal + "; a voltage stands for a current with a shunt");
      }
      if (uncertainty != null) {
        Uncertainty.parse(uncertainty, unit);
      } else if (instrument != null || shunt != null || gain != null) {
        throw new BadInputException(
            signal + " needs an uncertainty, such as 0.1 % + " + unit.of(1e-5));
      }
    }

    private static void requireScale(Unit unit, @Nullable Quantity shunt, @Nullable Double gain) {
      if (shunt != null && (unit != Unit.AMPERE || shunt.in(Unit.OHM) <= 0)) {
        throw new BadInputException("a shunt is for a current, and must be above 0 Ω");
      }
      if (gain != null && !(Math.abs(gain) > 0 && Double.isFinite(gain))) {
        throw new BadInputException("a gain must be a number other than 0");
      }
    }

    /** What the rig or the instrument measures for this signal. */
    Unit measured() {
      return shunt == null ? Signal.parse(signal).unit() : Unit.VOLT;
    }

    /** From the rig's or the instrument's reading to the signal's. */
    UnaryOperator<Reading> conversion() {
      double factor = 1 / (requireNonNullElse(gain, 1.0) * (shunt == null ? 1 : shunt.value()));
      Uncertainty more =
          Uncertainty.parse(requireNonNullElse(uncertainty, "0 %"), Signal.parse(signal).unit());
      return reading -> more.addTo(reading.times(factor));
    }
  }

  record OperatorEntry(@Nullable Boolean temperature, @Nullable List<String> loads) {}

  /** One position of one of the rig's switches, written {@code POWER=2}. */
  record Position(String name, int position) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Position parse(String text) {
      Matcher parts = Pattern.compile("([A-Za-z]\\w{0,15}) *= *(\\d{1,3})").matcher(text.strip());
      if (!parts.matches()) {
        throw new BadInputException("\"" + text + "\" is no position of a switch, such as POWER=1");
      }
      return new Position(parts.group(1), Integer.parseInt(parts.group(2)));
    }
  }

  /** A date, written {@code 2026-03-31}. */
  record Day(LocalDate date) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Day parse(String text) {
      try {
        return new Day(LocalDate.parse(text.strip()));
      } catch (DateTimeParseException e) {
        throw new BadInputException(
            "\"" + text + "\" is no date; write the year first, as in 2026-03-31", e);
      }
    }

    static @Nullable LocalDate of(@Nullable Day day) {
      return day == null ? null : day.date();
    }
  }

  private static void requireName(String name) {
    if (!name.matches("[A-Za-z]\\w{0,15}")) {
      throw new BadInputException(
          "\""
              + name
              + "\" is no name of a rig's pin; it is a letter and up to 15 letters or digits");
    }
  }
}
