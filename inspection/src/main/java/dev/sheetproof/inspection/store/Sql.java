package dev.sheetproof.inspection.store;

import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** A connection, with its transactions and locks, and its errors put into words. */
final class Sql implements AutoCloseable {
  private final Database database;
  private final Handle handle;

  Sql(Database database, boolean create) {
    this.database = database;
    try {
      handle = Jdbi.open(database.connect(create));
    } catch (SQLException | IOException e) {
      throw explain(database, e);
    }
  }

  Database database() {
    return database;
  }

  <T> T read(HandleCallback<T, ?> work) {
    try {
      return work.withHandle(handle);
    } catch (BadInputException | StoreException e) {
      throw e;
    } catch (Exception e) {
      throw explain(database, e);
    }
  }

  /** All of it or none, with no other writer beside it, and on disk when this returns. */
  <T> T write(HandleCallback<T, ?> work) {
    read(
        unused -> {
          database.beginWriting(handle);
          return true;
        });
    try {
      T result = read(work);
      read(unused -> handle.execute("COMMIT"));
      return result;
    } catch (RuntimeException e) {
      try {
        handle.execute("ROLLBACK");
      } catch (JdbiException rolledBackAlready) {
        e.addSuppressed(rolledBackAlready);
      }
      throw e;
    }
  }

  /** See {@link Database#tryLock}. */
  Optional<Runnable> tryLock(int lot, int key) {
    return read(unused -> database.tryLock(handle, lot, key))
        .map(
            release ->
                () ->
                    read(
                        unused -> {
                          release.run();
                          return true;
                        }));
  }

  private static RuntimeException explain(Database database, Exception error) {
    return String.valueOf(error.getMessage()).contains("SQLITE_NOTADB")
        ? Schema.foreign(database)
        : new StoreException(database.name(), error);
  }

  @Override
  public void close() throws IOException {
    try (database) {
      read(
          unused -> {
            handle.close();
            return true;
          });
    }
  }
}
