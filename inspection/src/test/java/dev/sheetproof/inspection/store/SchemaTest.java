package dev.sheetproof.inspection.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.run.SuiteText;
import dev.sheetproof.core.verdict.Decision;
import dev.sheetproof.inspection.lot.Lot;
import dev.sheetproof.inspection.plan.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("odd ?#% name.db");
  }

  private Sql sql() {
    return new Sql(new Sqlite(file()), true);
  }

  private static Schema next(String script) {
    return new Schema(
        Stream.concat(Schema.current().scripts().stream(), Stream.of(script)).toList());
  }

  private void addLot() throws IOException {
    try (LotStore store = new LotStore(file().toString(), Map.of(), true)) {
      store.add(
          new Lot(
              "L1",
              "X",
              Plan.own(9, 3, 0),
              null,
              null,
              null,
              null,
              null,
              false,
              false,
              Decision.GUARDED,
              "",
              true,
              null,
              ""),
          new SuiteText(true, List.of()));
    }
  }

  @Test
  void aMigrationKeepsTheLots() throws IOException {
    addLot();
    try (Sql sql = sql()) {
      next("ALTER TABLE sheetproof_lot ADD COLUMN shelf TEXT DEFAULT 'A'").install(sql, false);
      String row =
          sql.read(
              handle ->
                  handle
                      .select(
                          "SELECT name || shelf || version FROM sheetproof_lot, sheetproof_version")
                      .mapTo(String.class)
                      .one());
      assertThat(row).isEqualTo("L1A2");
    }
  }

  @Test
  void aMigrationThatFailsChangesNothing() throws IOException {
    addLot();
    byte[] before = Files.readAllBytes(file());
    try (Sql sql = sql()) {
      assertThatThrownBy(
              () -> next("DELETE FROM sheetproof_lot; DROP TABLE missing").install(sql, false))
          .isInstanceOf(StoreException.class);
    }
    assertThat(file()).hasBinaryContent(before);
  }

  @Test
  void aNewerDatabaseIsRefusedUntouched() throws IOException {
    try (Sql sql = sql()) {
      next("CREATE TABLE sheetproof_future (x TEXT)").install(sql, true);
    }
    assertRefused("has format 2, which is newer");
  }

  @Test
  void anotherProgramsDatabaseIsRefusedUntouched() throws IOException {
    try (Sql sql = sql()) {
      sql.write(handle -> handle.execute("CREATE TABLE invoices (x TEXT)"));
    }
    assertRefused("is no lot database");
  }

  @Test
  void anyOtherFileIsRefusedUntouched() throws IOException {
    Files.writeString(file(), "serial\n".repeat(100));
    assertRefused("is no lot database");
  }

  private void assertRefused(String message) throws IOException {
    byte[] before = Files.readAllBytes(file());
    assertThatThrownBy(this::addLot)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThat(file()).hasBinaryContent(before);
    assertThat(folder.toFile().list()).hasSize(1);
  }
}
