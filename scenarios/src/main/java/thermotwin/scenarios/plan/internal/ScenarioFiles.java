package thermotwin.scenarios.plan.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import thermotwin.analysis.input.InputError;

/** Where the files of a scenario are. */
public final class ScenarioFiles {
  public static final String PLAN = "plan.yaml";
  public static final String TWIN = "twin.yaml";

  private ScenarioFiles() {}

  /** A path as a user typed it. */
  public static Path pathOf(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw InputError.of(
              "bad-path", "'{text}' is not a usable path: {reason}", text, e.getReason())
          .exception(e);
    }
  }

  /** The file itself, or a folder's plan. */
  public static Path planIn(Path path) {
    return Files.isDirectory(path) ? path.resolve(PLAN) : path;
  }

  /** A plan.yaml is named after its folder, and any other plan after its file. */
  public static String nameOf(Path planFile) {
    Path named =
        planFile.endsWith(PLAN) ? planFile.toAbsolutePath().normalize().getParent() : planFile;
    return Objects.toString(named == null ? null : named.getFileName(), "survey")
        .replaceFirst("\\.ya?ml$", "");
  }
}
