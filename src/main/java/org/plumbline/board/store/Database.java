package org.plumbline.board.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** One SQLite file on one connection. Whatever a call has written survives a power cut. */
public final class Database implements AutoCloseable {
  public static final String FILE_NAME = "board.db";

  private final Handle handle;

  private Database(Handle handle) {
    this.handle = handle;
  }

  /** Opens the database in {@code folder}, creating it or bringing it up to date. */
  public static Database open(Path folder) {
    Path file = folder.resolve(FILE_NAME);
    createPrivately(file);
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.enforceForeignKeys(true);
    // A second process writes here when an operator asks for a login link.
    config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
    config.setBusyTimeout(5_000);
    SQLiteDataSource source = new SQLiteDataSource(config);
    source.setUrl("jdbc:sqlite:" + file.toUri());
    try {
      Jdbi jdbi = Jdbi.create(source);
      jdbi.useHandle(handle -> Migrations.apply(handle, file));
      return new Database(jdbi.open());
    } catch (JdbiException e) {
      throw new InputException(
          file + ": not a usable board database (" + e.getMessage() + "); restore a backup", e);
    }
  }

  private static void createPrivately(Path file) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      if (Files.notExists(file)) {
        Files.createFile(file);
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs one statement and returns how many rows it changed. */
  public synchronized int update(String sql, @Nullable Object... arguments) {
    return handle.execute(sql, arguments);
  }

  /** The rows of a query, as records whose components are the columns, or as single values. */
  public synchronized <T> List<T> list(Class<T> type, String sql, Object... arguments) {
    try (Query query = handle.select(sql, arguments)) {
      return (type.isRecord() ? query.map(ConstructorMapper.of(type)) : query.mapTo(type)).list();
    }
  }

  public <T> Optional<T> first(Class<T> type, String sql, Object... arguments) {
    return list(type, sql, arguments).stream().findFirst();
  }

  /** Keeps all that {@code work} writes, or none of it. Transactions may nest. */
  public synchronized void transaction(Runnable work) {
    handle.useTransaction(unused -> work.run());
  }

  @Override
  public synchronized void close() {
    handle.close();
  }
}
