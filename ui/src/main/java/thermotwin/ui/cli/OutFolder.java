package thermotwin.ui.cli;

import thermotwin.scenarios.survey.RunFolders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --out} option. */
final class OutFolder {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: a new folder under ./runs.")
  @Nullable Path folder;

  /** The folder asked for, else a new one named after the work and the time. */
  Path orNew(String name) {
    return folder != null ? folder : RunFolders.fresh(Path.of("runs"), name);
  }
}
