package thermotwin.instruments.store.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/** Copies a run as of one moment, even one that crashed or is still being written. */
public final class RunCopy {
  private RunCopy() {}

  public static void write(Path run, Path copy) throws IOException {
    Database.checkHeader(run);
    Path partial = copy.resolveSibling(copy.getFileName() + ".part");
    Files.deleteIfExists(partial);
    try (Connection db = Database.open(run, true);
        PreparedStatement vacuum = db.prepareStatement("VACUUM INTO ?")) {
      vacuum.setString(1, partial.toAbsolutePath().toString());
      vacuum.execute();
      Files.move(partial, copy, StandardCopyOption.ATOMIC_MOVE);
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
