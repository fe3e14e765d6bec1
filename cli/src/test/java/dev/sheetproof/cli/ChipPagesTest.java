package dev.sheetproof.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.Requirement;
import dev.sheetproof.core.verdict.Basis;
import dev.sheetproof.models.ChipModel;
import dev.sheetproof.models.Parameter;
import dev.sheetproof.steps.suite.Suite;
import dev.sheetproof.steps.suite.Tags;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps docs/chips true. With -Dsheetproof.writeDocs=true it writes the pages anew. */
class ChipPagesTest {
  private static final String PAGE =
      """
        <!-- Generated from chip.yaml, the features and the model, by ChipPagesTest. -->
        # %s

        %s. Datasheet: %s.

        The suite has %d scenarios, of which %d are stress. `sheetproof chips %s` lists each requirement.

        ## States

        %s. `sheetproof trace %s` gives each reason.

        | State | Meaning | Reached by |
        |---|---|---|
        %s
        ## Covered

        | Section | Requirements | Scenarios |
        |---|--:|--:|
        %s
        ## Not covered

        | Requirement | Statement | Why |
        |---|---|---|
        %s
        ## Errata

        | The datasheet | Our reading |
        |---|---|
        %s
        ## Assumed values

        The datasheet gives no typical value for these parameters of the model.

        | Parameter | Meaning | Assumed |
        |---|---|--:|
        %s""";

  static List<String> chips() {
    return ChipModel.all().stream().map(ChipModel::chip).toList();
  }

  @ParameterizedTest
  @MethodSource("chips")
  void thePageSaysWhatTheSuiteAndTheModelHold(String chip) throws IOException {
    Path file = Path.of("../docs/chips", chip.toLowerCase(Locale.ROOT) + ".md");
    String page = page(Suite.builtIn(chip), ChipModel.named(chip));
    if (Boolean.getBoolean("sheetproof.writeDocs")) {
      Files.writeString(file, page);
    }
    assertThat(file)
        .as("regenerate it as docs/architecture.md says")
        .content(StandardCharsets.UTF_8)
        .isEqualTo(page);
  }

  private static String page(Suite suite, ChipModel model) {
    Catalogue catalogue = suite.catalogue();
    return PAGE.formatted(
        catalogue.chip(),
        catalogue.title(),
        catalogue.datasheet(),
        suite.scenarios().size(),
        suite.scenarios().stream().filter(s -> s.tags().contains(Tags.STRESS)).count(),
        catalogue.chip().toLowerCase(Locale.ROOT),
        suite.stateCoverage().summary(),
        catalogue.chip().toLowerCase(Locale.ROOT),
        rows(
            suite.states().states().stream()
                .map(s -> List.of(s.name(), s.meaning(), String.join("; ", s.ways().keySet())))),
        rows(
            catalogue.requirements().stream()
                .filter(r -> whyNot(r) == null)
                .map(Requirement::section)
                .distinct()
                .map(section -> covered(suite, section))),
        rows(
            catalogue.requirements().stream()
                .filter(r -> whyNot(r) != null)
                .map(r -> List.of(r.id(), r.statement(), whyNot(r)))),
        rows(catalogue.errata().stream().map(e -> List.of(e.problem(), e.reading()))),
        rows(
            model.parameters().stream()
                .filter(Parameter::assumed)
                .map(p -> List.of(p.name(), p.description(), p.unit().of(p.typ())))));
  }

  private static List<?> covered(Suite suite, String section) {
    List<Requirement> judged =
        suite.catalogue().requirements().stream()
            .filter(r -> r.section().equals(section) && whyNot(r) == null)
            .toList();
    return List.of(
        section,
        judged.size(),
        suite.scenarios().stream()
            .filter(s -> !Collections.disjoint(s.requirements(), judged))
            .count());
  }

  private static String whyNot(Requirement requirement) {
    return switch (requirement.method()) {
      case HOST -> "A rule for the host.";
      case REVIEW -> requirement.reason();
      case TEST ->
          requirement.basis() == Basis.UNSPECIFIED ? "Recorded, with nothing to judge by." : null;
    };
  }

  private static String rows(Stream<List<?>> rows) {
    return rows.map(row -> row.stream().map(String::valueOf).collect(joining(" | ", "| ", " |\n")))
        .collect(joining());
  }
}
