package thermotwin.instruments.store.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The tables of a run file. Every row also has {@code seq}, its place in the one chain that runs
 * through all of them, and {@code hash}. A star marks the columns that the data digest covers: what
 * was measured and how, but not when or over which address.
 */
public enum RunTable {
  RUN("at TEXT", "software TEXT", "*interval_s REAL", "*plan TEXT"),
  /** Part of format 1, and always empty: a plan carries its files. */
  ATTACHMENT("*name TEXT", "*text TEXT"),
  CHANNEL("*name TEXT", "*logger TEXT", "*number INTEGER", "*sensor TEXT", "*unit TEXT"),
  INSTRUMENT(
      "*role TEXT", "address TEXT", "*maker TEXT", "*model TEXT", "*serial TEXT", "*firmware TEXT"),
  SCAN_START("at TEXT", "logger TEXT", "time_s REAL", "clock TEXT", "bookmark TEXT"),
  /** Its readings are rows of the table {@code reading}, and are hashed with it. */
  SWEEP("at TEXT", "*logger TEXT", "*time_s REAL", "*reconstructed INTEGER", "bookmark TEXT"),
  CONTROLLER("*scan INTEGER", "*display_c REAL", "*setpoint_c REAL", "*typed INTEGER"),
  GAP("*logger TEXT", "*from_s REAL", "*to_s REAL", "cause TEXT"),
  EVENT("at TEXT", "time_s REAL", "kind TEXT", "text TEXT"),
  TRAFFIC("lines TEXT"),
  OUTPUT("name TEXT", "sha256 TEXT");

  /** "TTwn", in the SQLite header's application id. */
  static final int APPLICATION_ID = 0x5454776e;

  static final int FORMAT = 1;

  private final String columns;

  RunTable(String... columns) {
    this.columns = String.join(",", columns);
  }

  String sqlName() {
    return name().toLowerCase(Locale.ROOT);
  }

  private List<String> columns() {
    return Arrays.asList(columns.split(",", -1));
  }

  List<String> columnNames() {
    return columns().stream().map(c -> c.substring(0, c.indexOf(' ')).replace("*", "")).toList();
  }

  /** For each column, whether the data digest covers it. */
  List<Boolean> digested() {
    return columns().stream().map(column -> column.startsWith("*")).toList();
  }

  String insert() {
    return "INSERT INTO " + sqlName() + " VALUES (?, ?" + ", ?".repeat(columns().size()) + ")";
  }

  String select() {
    return columnNames().stream()
        .collect(
            Collectors.joining(", ", "SELECT seq, hash, ", " FROM " + sqlName() + " ORDER BY seq"));
  }

  static List<String> schema() {
    List<String> statements = new ArrayList<>();
    List<String> names = new ArrayList<>(List.of("reading"));
    for (RunTable table : values()) {
      names.add(table.sqlName());
      statements.add(
          "CREATE TABLE "
              + table.sqlName()
              + " (seq INTEGER PRIMARY KEY, hash BLOB NOT NULL, "
              + String.join(", ", table.columns()).replace("*", "")
              + ")");
    }
    statements.add(
        "CREATE TABLE reading (sweep INTEGER REFERENCES sweep, channel INTEGER, value REAL,"
            + " PRIMARY KEY (sweep, channel)) WITHOUT ROWID");
    statements.add("CREATE TABLE head (seq INTEGER, hash BLOB)");
    statements.add("INSERT INTO head VALUES (0, zeroblob(32))");
    for (String name : names) {
      for (String change : List.of("update", "delete")) {
        statements.add(
            "CREATE TRIGGER "
                + name
                + "_no_"
                + change
                + " BEFORE "
                + change
                + " ON "
                + name
                + " BEGIN SELECT RAISE(ABORT, 'a run is append-only'); END");
      }
    }
    return statements;
  }
}
