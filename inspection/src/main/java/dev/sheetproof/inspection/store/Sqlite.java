package dev.sheetproof.inspection.store;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** One file. It keeps a rollback journal and no write-ahead log, so the file alone is a backup. */
final class Sqlite implements Database {
  private static final int BUSY_MILLISECONDS = 60_000;

  private final Path file;

  /** An empty file beside the database, on whose bytes the stations hold their locks. */
  private @Nullable FileChannel locks;

  Sqlite(Path file) {
    this.file = file;
  }

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public Connection connect(boolean create) throws SQLException, IOException {
    if (Files.isDirectory(file)) {
      throw new BadInputException(
          file + " is a folder; give --db a file, such as " + file.resolve("lots.db"));
    }
    SQLiteConfig config = new SQLiteConfig();
    if (create) {
      Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    } else if (Files.exists(file)) {
      config.resetOpenMode(SQLiteOpenMode.CREATE);
    } else {
      throw new BadInputException(
          "there is no lot database "
              + file.toAbsolutePath()
              + "; name yours with --db, or begin one with `sheetproof lot open`");
    }
    config.setBusyTimeout(BUSY_MILLISECONDS);
    config.enforceForeignKeys(true);
    // Also syncs the journal's removal, without which a power cut could undo a commit.
    config.setPragma(SQLiteConfig.Pragma.SYNCHRONOUS, "EXTRA");
    return config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
  }

  @Override
  public String blob() {
    return "BLOB";
  }

  @Override
  public void beginWriting(Handle handle) {
    handle.execute("BEGIN IMMEDIATE");
  }

  @Override
  public Optional<Runnable> tryLock(Handle handle, int lot, int key) throws IOException {
    if (locks == null) {
      locks =
          FileChannel.open(
              Path.of(file.toRealPath() + "-locks"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
    }
    try {
      return Optional.ofNullable(
              locks.tryLock(((long) lot << Integer.SIZE) + Integer.toUnsignedLong(key), 1, false))
          .map(lock -> () -> release(lock));
    } catch (OverlappingFileLockException heldInThisProcess) {
      return Optional.empty();
    }
  }

  private static void release(FileLock lock) {
    try {
      lock.release();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    if (locks != null) {
      locks.close();
    }
  }
}
