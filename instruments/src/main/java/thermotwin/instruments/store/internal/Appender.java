package thermotwin.instruments.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;
import thermotwin.analysis.internal.FileFault;
import thermotwin.instruments.transport.InstrumentException;

/** Adds entries to the end of a run file's chain. After one failed write it writes no more. */
public final class Appender implements AutoCloseable {
  private final Path file;
  private final RunLock lock;
  private final Connection db;
  private final Chain chain = new Chain();
  private final Map<RunTable, PreparedStatement> inserts = new EnumMap<>(RunTable.class);
  private final Map<String, PreparedStatement> statements = new HashMap<>();
  private boolean dirty;
  private @Nullable InstrumentException failure;

  private Appender(Path file, RunLock lock, Connection db) {
    this.file = file;
    this.lock = lock;
    this.db = db;
  }

  public static Appender open(Path folder) {
    Path file = folder.resolve(Database.RUN_FILE);
    try {
      RunLock lock = RunLock.take(folder);
      try {
        return new Appender(file, lock, Database.open(file, false));
      } catch (SQLException e) {
        lock.close();
        throw fault(file, e);
      }
    } catch (IOException e) {
      throw fault(file, e);
    }
  }

  /** Lays out an empty file. The format goes in first, where a reader looks without SQLite. */
  void createSchema() {
    execute("PRAGMA synchronous = OFF"); // Nothing is at stake before the first scan.
    execute("BEGIN");
    execute("PRAGMA application_id = " + RunTable.APPLICATION_ID);
    execute("PRAGMA user_version = " + RunTable.FORMAT);
    RunTable.schema().forEach(this::execute);
    execute("COMMIT");
  }

  /** Reads and checks what the file holds, so that the chain can be continued. */
  Contents readExisting() {
    return Walks.contents(file, db, chain);
  }

  /** Continues the chain from its recorded head, without reading the rest. */
  public void skipExisting() {
    try (ResultSet head = statement("SELECT seq, hash FROM head").executeQuery()) {
      if (head.next()) {
        chain.skipTo(head.getLong(1), head.getBytes(2));
      }
    } catch (SQLException e) {
      throw fail(e);
    }
  }

  /**
   * With {@code flush} a commit outlasts a power cut; without, only the death of the process.
   * Wherever write-ahead logging is not sure to work, each commit goes into the file itself.
   */
  void beginLogging(boolean flush, Storage storage) {
    execute("PRAGMA synchronous = " + (flush ? "FULL" : "NORMAL"));
    execute("PRAGMA fullfsync = ON"); // On macOS a plain fsync stops at the drive's cache.
    // Truncated, not deleted: a virus scanner or a sync program may hold the journal open.
    if (!(storage == Storage.LOCAL && takesJournal("wal")) && !takesJournal("truncate")) {
      throw fail(new SQLException("another program has it open"));
    }
  }

  /** SQLite answers with the mode in force, and with no error if that is not the one asked for. */
  private boolean takesJournal(String mode) {
    try (Statement statement = db.createStatement();
        ResultSet answer = statement.executeQuery("PRAGMA journal_mode = " + mode)) {
      return answer.next() && mode.equalsIgnoreCase(answer.getString(1));
    } catch (SQLException e) {
      throw fail(e);
    }
  }

  public void append(RunTable table, @Nullable Object... cells) {
    append(table, List.of(), cells);
  }

  public void append(RunTable table, List<ChainEntry.Reading> readings, @Nullable Object... cells) {
    if (failure != null) {
      throw failure;
    }
    List<@Nullable Object> stored = new ArrayList<>();
    for (Object cell : cells) {
      stored.add(asStored(cell));
    }
    var entry = new ChainEntry(table, chain.length() + 1, stored, readings);
    try {
      if (!dirty) {
        statement("BEGIN").execute();
        dirty = true;
      }
      insert(entry, chain.add(entry));
    } catch (SQLException e) {
      throw fail(e);
    }
  }

  /** A value as SQLite will give it back: it has no NaN, no negative zero and only UTF-8. */
  private static @Nullable Object asStored(@Nullable Object cell) {
    if (cell instanceof Double real) {
      return real.isNaN() ? null : (Object) (real + 0.0);
    }
    if (cell instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return cell == null || cell instanceof Number
        ? cell
        : new String(cell.toString().getBytes(UTF_8), UTF_8);
  }

  private void insert(ChainEntry entry, byte[] hash) throws SQLException {
    PreparedStatement row = inserts.get(entry.table());
    if (row == null) {
      row = db.prepareStatement(entry.table().insert());
      inserts.put(entry.table(), row);
    }
    row.setLong(1, entry.seq());
    row.setBytes(2, hash);
    for (int i = 0; i < entry.cells().size(); i++) {
      row.setObject(3 + i, entry.cells().get(i));
    }
    row.executeUpdate();
    if (!entry.readings().isEmpty()) {
      PreparedStatement readings = statement("INSERT INTO reading VALUES (?, ?, ?)");
      for (ChainEntry.Reading reading : entry.readings()) {
        readings.setLong(1, entry.seq());
        readings.setLong(2, reading.channel());
        readings.setDouble(3, reading.value());
        readings.addBatch();
      }
      readings.executeBatch();
    }
  }

  boolean isDirty() {
    return dirty;
  }

  public void commit() {
    if (failure != null) {
      throw failure;
    }
    try {
      if (dirty) {
        PreparedStatement head = statement("UPDATE head SET seq = ?, hash = ?");
        head.setLong(1, chain.length());
        head.setBytes(2, chain.head());
        head.executeUpdate();
        statement("COMMIT").execute();
        dirty = false;
      }
    } catch (SQLException e) {
      throw fail(e);
    }
  }

  boolean hasFailed() {
    return failure != null;
  }

  private PreparedStatement statement(String sql) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = db.prepareStatement(sql);
      statements.put(sql, statement);
    }
    return statement;
  }

  private void execute(String sql) {
    try {
      Database.execute(db, sql);
    } catch (SQLException e) {
      throw fail(e);
    }
  }

  private InstrumentException fail(SQLException cause) {
    failure = fault(file, cause);
    return failure;
  }

  static InstrumentException fault(Path file, Exception cause) {
    String reason = cause instanceof IOException io ? FileFault.describe(io) : cause.getMessage();
    if (cause instanceof SQLException sql) {
      if (sql.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code) {
        reason = "the disk is full";
      } else if (sql.getErrorCode() == SQLiteErrorCode.SQLITE_IOERR.code) {
        reason = "the disk is full, over quota or failing";
      }
    }
    return new InstrumentException("cannot write " + file + ": " + reason, cause);
  }

  /** Drops what was not committed, and folds the write-ahead log in so that one file is the run. */
  @Override
  public void close() {
    try (lock;
        db) {
      if (failure == null && !dirty) {
        foldLog();
      }
    } catch (SQLException | IOException e) {
      if (failure == null) {
        throw fault(file, e);
      }
    }
  }

  private void foldLog() throws SQLException {
    try {
      Database.execute(db, "PRAGMA busy_timeout = 0");
      Database.execute(db, "PRAGMA journal_mode = DELETE");
    } catch (SQLException e) {
      // With a reader still attached the log stays beside the file, and the run is whole even so.
      if (e.getErrorCode() != SQLiteErrorCode.SQLITE_BUSY.code) {
        throw e;
      }
    }
  }
}
