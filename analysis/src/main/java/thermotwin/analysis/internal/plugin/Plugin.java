package thermotwin.analysis.internal.plugin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import thermotwin.analysis.internal.Digests;

/** A jar, or a folder of classes, that is not part of the product. */
public record Plugin(Path file) {
  private static final int DIGITS_SHOWN = 12;

  /** As a report names it: the jar, and enough of its SHA-256 to tell two builds apart. */
  public String identity() {
    return file.getFileName()
        + (Files.isRegularFile(file)
            ? " (SHA-256 " + Digests.sha256(List.of(file)).substring(0, DIGITS_SHOWN) + "…)"
            : "");
  }
}
