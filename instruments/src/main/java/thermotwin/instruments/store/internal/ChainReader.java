package thermotwin.instruments.store.internal;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks a run file's entries in order, checking each against the chain before handing it on. */
public final class ChainReader implements AutoCloseable {
  /** The file is not as it was written. */
  public static final class Broken extends Exception {
    Broken(String where) {
      super(where);
    }
  }

  private record Cursor(RunTable table, int columns, ResultSet rows, long seq) {}

  private final Connection db;
  private final List<Statement> statements = new ArrayList<>();
  private final PriorityQueue<Cursor> cursors =
      new PriorityQueue<>(Comparator.comparingLong(Cursor::seq));
  private boolean moreReadings;

  public ChainReader(Connection db) {
    this.db = db;
  }

  public void walk(Chain chain, Consumer<ChainEntry> sink) throws SQLException, Broken {
    for (RunTable table : RunTable.values()) {
      advance(table, table.columnNames().size(), query(table.select()));
    }
    ResultSet readings = query("SELECT sweep, channel, value FROM reading ORDER BY 1, 2");
    moreReadings = readings.next();
    String previous = "the start";
    for (Cursor cursor = cursors.poll(); cursor != null; cursor = cursors.poll()) {
      if (cursor.seq() != chain.length() + 1) {
        throw new Broken("a record after " + previous + " has been removed or added");
      }
      ChainEntry entry = entry(cursor, readings);
      if (!Arrays.equals(chain.add(entry), cursor.rows().getBytes(2))) {
        throw new Broken(
            describe(entry)
                + (entry.table() == RunTable.SWEEP
                    ? " has been edited or has lost a reading"
                    : " has been edited"));
      }
      sink.accept(entry);
      if (entry.table() == RunTable.SWEEP) {
        previous = describe(entry);
      }
      advance(cursor.table(), cursor.columns(), cursor.rows());
    }
    ResultSet head = query("SELECT seq, hash FROM head");
    if (chain.length() == 0
        || !head.next()
        || head.getLong(1) != chain.length()
        || !Arrays.equals(head.getBytes(2), chain.head())) {
      throw new Broken("records after " + previous + " have been removed");
    }
    if (moreReadings) {
      throw new Broken("there are readings that belong to no sweep");
    }
  }

  private ChainEntry entry(Cursor cursor, ResultSet rows) throws SQLException {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int i = 0; i < cursor.columns(); i++) {
      cells.add(cursor.rows().getObject(3 + i));
    }
    List<ChainEntry.Reading> readings = new ArrayList<>();
    while (cursor.table() == RunTable.SWEEP && moreReadings && rows.getLong(1) == cursor.seq()) {
      double value = rows.getObject(3) instanceof Double real ? real : Double.NaN;
      readings.add(new ChainEntry.Reading(rows.getLong(2), value));
      moreReadings = rows.next();
    }
    return new ChainEntry(cursor.table(), cursor.seq(), cells, readings);
  }

  private static String describe(ChainEntry entry) {
    return entry.table() == RunTable.SWEEP
        ? String.format(
            Locale.ROOT,
            "the scan at %s s (record %d)",
            entry.text(2).replaceAll("\\.0$|[^\\d.]", ""),
            entry.seq())
        : "record " + entry.seq() + " (table " + entry.table().sqlName() + ")";
  }

  private void advance(RunTable table, int columns, ResultSet rows) throws SQLException {
    if (rows.next()) {
      cursors.add(new Cursor(table, columns, rows, rows.getLong(1)));
    }
  }

  private ResultSet query(String sql) throws SQLException {
    Statement statement = db.createStatement();
    statements.add(statement);
    return statement.executeQuery(sql);
  }

  @Override
  public void close() throws SQLException {
    for (Statement statement : statements) {
      statement.close();
    }
  }
}
