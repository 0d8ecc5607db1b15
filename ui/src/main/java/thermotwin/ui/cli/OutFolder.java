package thermotwin.ui.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import thermotwin.scenarios.internal.service.RunFolders;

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
