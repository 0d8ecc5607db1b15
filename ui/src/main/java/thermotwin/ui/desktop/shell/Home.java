package thermotwin.ui.desktop.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.scenarios.internal.service.UserFiles;

/**
 * The user's own folders.
 *
 * @param settings holds settings.yaml
 * @param runs where new runs go, unless the settings name another place
 */
public record Home(Path settings, Path runs) {
  private static final String FILE = "settings.yaml";

  /** Everything under one folder. */
  public static Home in(Path folder) {
    return new Home(folder, folder.resolve("runs"));
  }

  /** THERMOTWIN_HOME, else the system's place for an application's settings. */
  public static Home ofUser() {
    Path user = Path.of(System.getProperty("user.home"));
    return variable("THERMOTWIN_HOME")
        .map(Home::in)
        .orElseGet(
            () ->
                new Home(
                    variable("APPDATA")
                        .or(() -> variable("XDG_CONFIG_HOME"))
                        .orElse(user.resolve(".config"))
                        .resolve("thermotwin"),
                    user.resolve("Thermotwin").resolve("runs")));
  }

  /** Reads the settings. A damaged file gives the defaults, and a complaint. */
  public Settings read(Consumer<String> complaint) {
    try {
      if (Files.exists(settings.resolve(FILE))) {
        return YamlFile.read(settings.resolve(FILE), Settings.class);
      }
    } catch (InputException e) {
      complaint.accept("The settings could not be read, so the defaults apply: " + e.getMessage());
    }
    return Records.defaults(Settings.class);
  }

  void write(Settings changed) throws IOException {
    UserFiles.write(Files.createDirectories(settings).resolve(FILE), YamlFile.text(changed));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank()).map(Path::of);
  }
}
