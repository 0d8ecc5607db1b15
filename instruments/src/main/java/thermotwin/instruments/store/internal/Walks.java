package thermotwin.instruments.store.internal;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Consumer;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;

/** Walks a run file's chain, and refuses one that is altered or damaged. */
public final class Walks {
  private Walks() {}

  public static Contents contents(Path file, Connection db, Chain chain) {
    var contents = new Contents();
    walk(file, db, chain, contents::add);
    return contents;
  }

  public static void walk(Path file, Connection db, Chain chain, Consumer<ChainEntry> sink) {
    try (var reader = new ChainReader(db)) {
      reader.walk(chain, sink);
    } catch (ChainReader.Broken e) {
      throw InputError.of(
              "run-altered",
              "{file} has been altered since it was recorded: {reason}",
              file,
              InputError.from(e).message())
          .exception(e);
    } catch (SQLException e) {
      throw damaged(file, e);
    }
  }

  public static InputException damaged(Path file, SQLException cause) {
    return InputError.of(
            "run-unreadable",
            "{file} cannot be read: {reason}",
            file,
            String.valueOf(cause.getMessage()))
        .exception(cause);
  }
}
