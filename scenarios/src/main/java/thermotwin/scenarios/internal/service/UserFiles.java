package thermotwin.scenarios.internal.service;

import java.io.IOException;
import java.nio.file.Path;
import thermotwin.analysis.internal.FileFault;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.WholeFile;
import thermotwin.analysis.internal.text.TextFile;
import thermotwin.scenarios.fit.internal.FitFolder;

/** Files that the user names, with the limits and the care that the product's own get. */
public final class UserFiles {
  private UserFiles() {}

  /** Its name without its ending. */
  public static String stem(Path file) {
    return Names.stem(file);
  }

  /** A small text, in whatever encoding it was saved. */
  public static String read(Path file) {
    return TextFile.read(file);
  }

  /** Whole or not at all. */
  public static void write(Path file, String text) throws IOException {
    WholeFile.write(file, text);
  }

  public static String describe(IOException fault) {
    return FileFault.describe(fault);
  }

  /** Refuses, before a fit takes its time, a folder that it could not be written to. */
  public static void checkFitFolder(Path folder, Path source) {
    FitFolder.check(folder, source);
  }
}
