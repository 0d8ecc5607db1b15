package thermotwin.scenarios.internal.service;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Names for the folders that work is written to. */
public final class RunFolders {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT);

  private RunFolders() {}

  /** A folder that does not exist yet, named after the work and the time. */
  public static Path fresh(Path parent, String name) {
    String stem =
        name.replaceAll("[^\\w.-]+", "_")
            + "-"
            + STAMP.format(LocalDateTime.now(ZoneId.systemDefault()));
    Path fresh = parent.resolve(stem);
    for (int n = 2; Files.exists(fresh); n++) {
      fresh = parent.resolve(stem + "-" + n);
    }
    return fresh;
  }
}
