package dev.sheetproof.inspection.store;

import dev.sheetproof.core.input.BadInputException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** A server that several stations share. */
final class Postgres implements Database {
  private static final String PASSWORD = "SHEETPROOF_DB_PASSWORD";

  /** The advisory lock of whoever writes: "Sheetprf" in ASCII. */
  private static final long WRITER = 0x5368656574707266L;

  private final String url;
  private final Properties properties = new Properties();

  Postgres(String url, Map<String, String> environment) {
    if (url.matches("(?is).*[?&;]\\w*password=.*|[^?]*@.*")) {
      throw new BadInputException(
          "take the password out of the URL, where others can see it, and put it in "
              + PASSWORD
              + "; name the user as in jdbc:postgresql://HOST/DATABASE?user=NAME");
    }
    this.url = url;
    Stream.of(PASSWORD, "PGPASSWORD")
        .filter(environment::containsKey)
        .findFirst()
        .ifPresent(name -> properties.setProperty("password", environment.get(name)));
    properties.setProperty("ApplicationName", "sheetproof");
    properties.setProperty("socketTimeout", "60");
  }

  @Override
  public String name() {
    return url.replaceFirst("\\?.*", "");
  }

  @Override
  public Connection connect(boolean create) throws SQLException {
    try {
      DriverManager.getDriver(url);
    } catch (SQLException e) {
      throw new BadInputException(
          name() + " is no URL like jdbc:postgresql://HOST/DATABASE?user=NAME", e);
    }
    Connection connection;
    try {
      connection = DriverManager.getConnection(url, properties);
    } catch (SQLException e) {
      if (String.valueOf(e.getSQLState()).matches("28...|08004|3D000")) {
        throw new BadInputException(
            "%s: %s; check the database, ?user=NAME, and the password in %s"
                .formatted(name(), e.getMessage(), PASSWORD),
            e);
      }
      throw e;
    }
    try (Statement settings = connection.createStatement()) {
      // So that a commit is on disk, and a station that was unplugged loses its locks in a minute.
      settings.execute(
          "SET synchronous_commit = on; SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3");
    }
    return connection;
  }

  @Override
  public String blob() {
    return "BYTEA";
  }

  @Override
  public void beginWriting(Handle handle) {
    handle.execute("BEGIN ISOLATION LEVEL READ COMMITTED");
    handle.select("SELECT 1 FROM pg_advisory_xact_lock(?)", WRITER).mapTo(Integer.class).one();
  }

  @Override
  public Optional<Runnable> tryLock(Handle handle, int lot, int key) {
    return ask(handle, "SELECT pg_try_advisory_lock(?, ?)", lot, key)
        ? Optional.of(() -> ask(handle, "SELECT pg_advisory_unlock(?, ?)", lot, key))
        : Optional.empty();
  }

  private static boolean ask(Handle handle, String sql, int lot, int key) {
    return handle.select(sql, lot, key).mapTo(Boolean.class).one();
  }

  @Override
  public void close() {}
}
