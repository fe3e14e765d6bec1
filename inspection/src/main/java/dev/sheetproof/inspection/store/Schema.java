package dev.sheetproof.inspection.store;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.TextFile;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;

/**
 * Brings a database to this version's tables. A released script never changes: a new one follows
 * it.
 *
 * @param scripts the first makes version 1, and each other the next
 */
record Schema(List<String> scripts) {
  private static final String VERSION = "sheetproof_version";

  static Schema current() {
    return new Schema(List.of(script("1.sql")));
  }

  private static String script(String name) {
    return TextFile.builtIn(name, Schema.class.getResource(name)).text();
  }

  /** Migrates in one transaction. It writes nothing to a database that it refuses. */
  void install(Sql sql, boolean create) {
    int found = sql.read(handle -> version(handle, sql.database()));
    if (found == 0 && !create) {
      throw new BadInputException(
          sql.database().name() + " has no lots; begin with `sheetproof lot open`");
    }
    if (found < scripts.size()) {
      sql.write(
          handle -> {
            // Another station may have done it meanwhile.
            for (String script : scripts.subList(version(handle, sql.database()), scripts.size())) {
              handle
                  .createScript(script.replace("BLOB", sql.database().blob()))
                  .executeAsSeparateStatements();
            }
            return handle.execute("UPDATE " + VERSION + " SET version = ?", scripts.size());
          });
    }
  }

  private int version(Handle handle, Database database) throws SQLException {
    List<String> tables = new ArrayList<>();
    try (ResultSet all =
        handle
            .getConnection()
            .getMetaData()
            .getTables(null, handle.getConnection().getSchema(), "%", new String[] {"TABLE"})) {
      while (all.next()) {
        tables.add(all.getString("TABLE_NAME"));
      }
    }
    if (!tables.contains(VERSION)) {
      // A server's database may be shared, but a file with other tables is another program's.
      if (database instanceof Sqlite && !tables.isEmpty()) {
        throw foreign(database);
      }
      return 0;
    }
    int version = handle.select("SELECT version FROM " + VERSION).mapTo(Integer.class).one();
    if (version > scripts.size()) {
      throw new BadInputException(
          "%s has format %s, which is newer than this version reads; upgrade Sheetproof"
              .formatted(database.name(), version));
    }
    return version;
  }

  static BadInputException foreign(Database database) {
    return new BadInputException(database.name() + " is no lot database; give --db another file");
  }
}
