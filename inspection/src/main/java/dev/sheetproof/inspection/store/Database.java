package dev.sheetproof.inspection.store;

import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** What differs between the two kinds of database. */
sealed interface Database extends AutoCloseable permits Sqlite, Postgres {
  /** Reads {@code --db}: a file, or a JDBC URL. */
  static Database at(String place, Map<String, String> environment) {
    if (place.startsWith("jdbc:postgresql:")) {
      return new Postgres(place, environment);
    }
    String file = place.replaceFirst("^jdbc:sqlite:", "");
    if (file.isBlank() || file.matches("(?is)jdbc:.*|[a-z]{2,}://.*|:memory:")) {
      // It is not quoted, since it may hold a password.
      throw new BadInputException(
          "--db takes a file, or a URL like jdbc:postgresql://HOST/DATABASE?user=NAME");
    }
    return new Sqlite(Path.of(file));
  }

  /** What messages call it. */
  String name();

  /** Connects. It makes a database that is not there only if told to {@code create} it. */
  Connection connect(boolean create) throws SQLException, IOException;

  /** The column type of bytes. */
  String blob();

  /** Begins a transaction that no other writer runs beside. */
  void beginWriting(Handle handle);

  /**
   * Takes one of a lot's locks, unless another station has it. A station that dies loses its locks.
   *
   * @return what releases it
   */
  Optional<Runnable> tryLock(Handle handle, int lot, int key) throws IOException;

  @Override
  void close() throws IOException;
}
