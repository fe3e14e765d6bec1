package dev.sheetproof.reports.audit;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.sheetproof.core.input.Documents;
import dev.sheetproof.core.input.TextFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a test report says that no run can know. docs/audit.md describes each field.
 *
 * @param environment the room's temperature and humidity
 */
public record Parties(
    int format,
    @Nullable String reportNumber,
    @Nullable Lab lab,
    @Nullable Customer customer,
    @Nullable Item item,
    @Nullable String environment,
    @Nullable List<String> departures,
    @Nullable String authorisedBy) {
  private static final int FORMAT = 1;

  /** For a report that leaves them to be filled in. */
  public static final Parties UNSTATED =
      new Parties(FORMAT, null, null, null, null, null, null, null);

  /**
   * Who tested.
   *
   * @param location where, if not at that address
   */
  public record Lab(String name, String address, @Nullable String location) {}

  /** For whom. */
  public record Customer(String name, @Nullable String contact) {}

  /** The part, as it was received. */
  public record Item(
      @Nullable String description,
      @Nullable String condition,
      @Nullable String received,
      @Nullable String sampling) {}

  public static Parties read(Path file) {
    return Documents.read(
        Documents.strict(YAMLMapper.builder()),
        TextFile.read(file.toString(), file),
        Parties.class,
        FORMAT);
  }
}
