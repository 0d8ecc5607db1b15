package thermotwin.instruments.store.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.FileFault;

/** Opens run files. */
public final class Database {
  public static final String RUN_FILE = "run.db";

  private static final int HEADER_BYTES = 100;
  private static final int USER_VERSION_AT = 60;
  private static final int APPLICATION_ID_AT = 68;

  /** With a rollback journal, a commit waits for any reader of the whole run. */
  private static final int BUSY_MS = 120_000;

  private Database() {}

  /** Opens a run to read it. SQLite will not, until a commit that a crash cut short is undone. */
  public static Connection openToRead(Path file) throws SQLException {
    if (file.resolveSibling(file.getFileName() + "-journal").toFile().length() > 0) {
      try (Connection undoing = open(file, false)) {
        execute(undoing, "SELECT seq FROM head");
      }
    }
    return open(file, true);
  }

  /** Refuses anything but a run of a known format, before SQLite can so much as touch it. */
  public static void checkHeader(Path file) {
    if (!Files.isRegularFile(file)) {
      throw InputError.of("no-run", "there is no run here").in(file).exception();
    }
    byte[] header;
    try {
      if (isBeingWrittenHere(file.toRealPath())) {
        return;
      }
      try (InputStream in = Files.newInputStream(file)) {
        header = in.readNBytes(HEADER_BYTES);
      }
    } catch (IOException e) {
      throw FileFault.error(file, e).exception(e);
    }
    if (header.length < HEADER_BYTES
        || !new String(header, StandardCharsets.ISO_8859_1).startsWith("SQLite format 3\0")
        || ByteBuffer.wrap(header).getInt(APPLICATION_ID_AT) != RunTable.APPLICATION_ID) {
      throw InputError.of("not-a-run", "{file} is not a Thermotwin run file", file).exception();
    }
    int format = ByteBuffer.wrap(header).getInt(USER_VERSION_AT);
    if (format > RunTable.FORMAT) {
      throw InputError.of(
              "newer-format",
              "{file} has format {format} and this version reads format {known}",
              file,
              format,
              RunTable.FORMAT)
          .advising("open it with a newer Thermotwin")
          .exception();
    }
  }

  /**
   * On POSIX, closing any descriptor of the file drops SQLite's locks on it for the whole process.
   * Another program would then take itself for the last reader, and delete the write-ahead log.
   */
  private static boolean isBeingWrittenHere(Path file) throws IOException {
    return file.endsWith(RUN_FILE) && RunLock.isHeldHere(Objects.requireNonNull(file.getParent()));
  }

  public static Connection open(Path file, boolean readOnly) throws SQLException {
    var config = new SQLiteConfig();
    config.setReadOnly(readOnly);
    config.setBusyTimeout(BUSY_MS);
    config.setGetGeneratedKeys(false);
    // As a URI, so that a "?" in a folder's name is not taken for the start of options. Not
    // toASCIIString, which composes accents and so would name another folder on Windows.
    String uri =
        file.toAbsolutePath().toUri().toString().replaceFirst("^file://(?!/)", "file:////");
    return JDBC.createConnection("jdbc:sqlite:" + uri, config.toProperties());
  }

  public static void execute(Connection db, String sql) throws SQLException {
    try (Statement statement = db.createStatement()) {
      statement.execute(sql);
    }
  }
}
