package dev.sheetproof.adapters.instruments;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Documents;
import dev.sheetproof.core.input.TextFile;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.quantity.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a SCPI instrument is told, as docs/benches.md describes it. */
public record Profile(
    int format,
    String identity,
    int baud,
    String framing,
    String terminator,
    Quantity time,
    @Nullable Quantity lag,
    List<String> start,
    List<String> finish,
    String errors,
    @Nullable Source supply,
    @Nullable Measure voltage,
    @Nullable Measure current) {
  /** The profiles that are built in. */
  public static final List<String> BUILT_IN = List.of("E3631A", "DP832", "34401A", "2400");

  private static final int FORMAT = 1;
  private static final ObjectMapper YAML = Documents.strict(YAMLMapper.builder());

  public Profile {
    time.in(Unit.SECOND);
    if (lag != null) {
      lag.in(Unit.SECOND);
    }
    if (supply != null && (supply.outputs().isEmpty() || voltage == null || current == null)) {
      throw new BadInputException(
          "a supply needs outputs, and must read back both voltage and current");
    }
  }

  /**
   * The commands of a supply. {@code {output}}, {@code {volts}} and {@code {amps}} are filled in.
   */
  public record Source(
      List<Instrument.Outlet> outputs,
      List<String> set,
      List<String> enable,
      List<String> disable) {}

  /**
   * The commands for one reading, of which the last is the query.
   *
   * @param values how many values the reply has, if more than one
   * @param take which of them is the reading, from 1
   */
  public record Measure(List<String> commands, @Nullable Integer values, @Nullable Integer take) {
    public Measure {
      int place = requireNonNullElse(take, 1);
      if (commands.isEmpty() || place < 1 || place > requireNonNullElse(values, 1)) {
        throw new BadInputException(
            "a reading needs a query, and must take one of the reply's values");
      }
    }
  }

  public static Profile read(TextFile file) {
    return Documents.read(YAML, file, Profile.class, FORMAT);
  }

  public static Profile builtIn(String model) {
    return read(TextFile.builtIn(model, Profile.class.getResource(model + ".yaml")));
  }
}
