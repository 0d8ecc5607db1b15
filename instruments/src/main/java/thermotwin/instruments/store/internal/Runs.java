package thermotwin.instruments.store.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Digests;
import thermotwin.instruments.store.RunInstrument;

/** What those who write a run need beside its writer. */
public final class Runs {
  private Runs() {}

  /** Refuses a folder that already holds a run. */
  public static void checkAbsent(Path folder) {
    if (Files.exists(folder.resolve(Database.RUN_FILE))) {
      throw InputError.of(
              "exists",
              "{folder} already holds a run, which is never overwritten: choose another folder, or continue it with `--resume`",
              folder)
          .exception();
    }
  }

  /** Adds to a run the SHA-256 of files just written in its folder, for verifying. */
  public static void recordOutputs(Path folder, List<String> names) {
    Database.checkHeader(folder.resolve(Database.RUN_FILE));
    try (Appender file = Appender.open(folder)) {
      file.skipExisting();
      for (String name : names) {
        if (Files.isRegularFile(folder.resolve(name))) {
          file.append(RunTable.OUTPUT, name, Digests.sha256(List.of(folder.resolve(name))));
        }
      }
      file.commit();
    }
  }

  /**
   * The date and time of a run's first scan. A twin has its own calendar. A real logger's clock is
   * often years out, and certificates expire by this date, so there the computer's is taken.
   */
  public static LocalDateTime startOf(
      List<RunInstrument> instruments, OffsetDateTime computer, @Nullable LocalDateTime logger) {
    boolean simulated = instruments.stream().anyMatch(each -> each.identity().simulated());
    return simulated && logger != null ? logger : computer.toLocalDateTime();
  }
}
