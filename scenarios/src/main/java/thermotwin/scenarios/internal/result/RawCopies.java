package thermotwin.scenarios.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import thermotwin.analysis.internal.WholeFile;
import thermotwin.instruments.store.RunFile;
import thermotwin.instruments.store.internal.RunCopy;

/**
 * Copies a result's raw input into it. Each copy lies under its digest, so none replaces another.
 */
public final class RawCopies {
  static final String FOLDER = "raw";
  private static final int DIGITS = 12;

  private final Path folder;
  private final Map<String, String> digests = new LinkedHashMap<>();

  public RawCopies(Path folder) {
    this.folder = folder;
  }

  /** Gives the copy's name in the manifest. */
  public String log(Path file) throws IOException {
    String digest = Manifest.sha256(file);
    String name = place(digest, String.valueOf(file.getFileName()));
    Path copy = folder.resolve(name);
    if (!Files.exists(copy) || !Manifest.sha256(copy).equals(digest)) {
      WholeFile.write(copy, out -> Files.copy(file, out));
    }
    digests.put(name, digest);
    return name;
  }

  /** As {@link #log}, for a run that is elsewhere. */
  public String run(Path file, String dataDigest) throws IOException {
    String name = place(dataDigest, RunFile.NAME);
    Path copy = folder.resolve(name);
    if (!Files.exists(copy)) {
      RunCopy.write(file, copy);
    }
    digests.put(name, Manifest.sha256(copy));
    return name;
  }

  /** By name. */
  public Map<String, String> digests() {
    return digests;
  }

  private String place(String digest, String name) throws IOException {
    String parent = FOLDER + "/" + digest.substring(0, DIGITS);
    Files.createDirectories(folder.resolve(parent));
    return parent + "/" + name.replace('\\', '_'); // On Windows it would part the name.
  }
}
