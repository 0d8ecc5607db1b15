package thermotwin.instruments.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.Digests;
import thermotwin.instruments.store.internal.Chain;
import thermotwin.instruments.store.internal.ChainReader;
import thermotwin.instruments.store.internal.Contents;
import thermotwin.instruments.store.internal.Database;
import thermotwin.instruments.store.internal.RunTable;
import thermotwin.instruments.store.internal.Walks;

/** Reads and checks runs. Wherever a run is taken, it is the folder or the run.db in it. */
public final class RunFile {
  /** The name of the file in a run's folder. */
  public static final String NAME = Database.RUN_FILE;

  private RunFile() {}

  /**
   * What a check of a run found.
   *
   * @param run the run as far as its chain holds
   * @param records how many records were checked
   * @param files the derived files that match what the run recorded of them
   * @param missing the derived files that the run recorded and that are no longer there
   * @param problems what has been altered; empty if nothing
   */
  public record Verification(
      StoredRun run,
      long records,
      List<String> files,
      List<String> missing,
      List<String> problems) {
    public Verification {
      files = List.copyOf(files);
      missing = List.copyOf(missing);
      problems = List.copyOf(problems);
    }
  }

  /** Whether a path is meant as a run, rather than a log. */
  public static boolean isRun(Path path) {
    return Files.isDirectory(path)
        ? Files.exists(path.resolve(NAME))
        : path.toString().endsWith(".db");
  }

  /**
   * Reads a run, even one that crashed or is still being written.
   *
   * @throws InputException if it is no run, has a newer format, or has been altered
   */
  public static StoredRun read(Path run) {
    Path file = file(run);
    var chain = new Chain();
    try (Connection db = snapshot(file)) {
      Contents contents = Walks.contents(file, db, chain);
      contents.finish();
      return contents.run(chain.dataDigest());
    } catch (SQLException e) {
      throw Walks.damaged(file, e);
    }
  }

  /** Gives each line of the wire transcript: time (UTC), role, direction mark and text. */
  public static void transcript(Path run, Consumer<String> lines) {
    Path file = file(run);
    try (Connection db = snapshot(file)) {
      Walks.walk(
          file,
          db,
          new Chain(),
          entry -> {
            if (entry.table() == RunTable.TRAFFIC) {
              entry.text(0).lines().forEach(lines);
            }
          });
    } catch (SQLException e) {
      throw Walks.damaged(file, e);
    }
  }

  /** Checks the chain, and the derived files that the run recorded. */
  public static Verification verify(Path run) {
    Path file = file(run);
    var chain = new Chain();
    var contents = new Contents();
    List<String> problems = new ArrayList<>();
    try (Connection db = snapshot(file);
        var reader = new ChainReader(db)) {
      reader.walk(chain, contents::add);
    } catch (ChainReader.Broken e) {
      problems.add(NAME + ": " + e.getMessage());
    } catch (SQLException e) {
      problems.add(NAME + " is damaged: " + e.getMessage());
    }
    contents.finish();
    List<String> matching = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (Map.Entry<String, String> output : contents.outputs().entrySet()) {
      // Only the last part of a name counts, so that a run cannot point outside its folder.
      Path derived = file.resolveSibling(output.getKey().replaceAll(".*[/\\\\:]", ""));
      if (!Files.isRegularFile(derived)) {
        missing.add(output.getKey());
      } else if (Digests.sha256(List.of(derived)).equals(output.getValue())) {
        matching.add(output.getKey());
      } else {
        problems.add(output.getKey() + " has been changed since it was written");
      }
    }
    return new Verification(
        contents.run(chain.dataDigest()), chain.length(), matching, missing, problems);
  }

  /** One transaction, so that all tables are seen as of one moment while a survey writes on. */
  private static Connection snapshot(Path file) throws SQLException {
    Database.checkHeader(file);
    Connection db = Database.openToRead(file);
    db.setAutoCommit(false);
    return db;
  }

  private static Path file(Path run) {
    return Files.isDirectory(run) ? run.resolve(NAME) : run;
  }
}
