package dev.sheetproof.reports;

import dev.sheetproof.core.run.Qualification;
import dev.sheetproof.reports.page.Templates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A chip's part of the qualification page: its faults against its requirements. */
public record FaultMatrix(Qualification result, List<String> requirements) {
  /** Writes the page for these chips. */
  public static void write(Path file, List<Qualification> chips) throws IOException {
    Files.writeString(
        file,
        new Templates()
            .render(
                "qualification.ftlh",
                Map.of("chips", chips.stream().map(FaultMatrix::of).toList())));
  }

  private static FaultMatrix of(Qualification result) {
    return new FaultMatrix(
        result,
        result.matrix().stream()
            .flatMap(row -> Stream.concat(Stream.of(row.requirement()), row.caughtBy().stream()))
            .distinct()
            .sorted()
            .toList());
  }

  /** The faults, by the requirement that they break, with the survivors first. */
  public List<Qualification.FaultResult> rows() {
    return result.matrix().stream()
        .sorted(
            Comparator.comparing(Qualification.FaultResult::caught)
                .thenComparing(Qualification.FaultResult::requirement))
        .toList();
  }
}
