package thermotwin.scenarios.survey;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.Digests;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.internal.WholeFile;
import thermotwin.analysis.method.Provenance;
import thermotwin.instruments.store.RunFile;

/**
 * The copies of its logs that a result keeps. Each lies under its own digest, so that no later
 * result in the same folder replaces one.
 *
 * @param files below {@code raw}, in the order in which they were merged
 * @param digest of their bytes, as the report gives it
 */
record KeptLogs(
    @JsonProperty(defaultValue = "1") int format,
    List<String> files,
    String digest,
    boolean simulated) {
  private static final String RAW = "raw";
  private static final String INDEX = "raw/kept-logs.yaml";
  private static final int DIGITS = 12;

  KeptLogs {
    files = List.copyOf(files);
    Require.that(
        !files.isEmpty()
            && files.stream().allMatch(file -> file.matches("\\p{XDigit}+/[^/]*[^/.][^/]*")),
        "files",
        "must name the copies in this folder");
  }

  static boolean areIn(Path folder) {
    return Files.exists(folder.resolve(INDEX)) && !RunFile.isRun(folder);
  }

  /** Whether these are the folder's own copies. */
  static boolean areSources(List<Path> logs, Path folder) {
    Path raw = folder.resolve(RAW).toAbsolutePath().normalize();
    return areIn(folder)
        && logs.stream().allMatch(log -> log.toAbsolutePath().normalize().startsWith(raw));
  }

  static KeptLogs read(Path folder) {
    return YamlFile.read(folder.resolve(INDEX), KeptLogs.class);
  }

  static void keep(List<Path> logs, Provenance provenance, Path folder) throws IOException {
    if (!logs.stream().allMatch(Files::isRegularFile)) {
      forget(folder); // A pipe, or a stick that was taken out; readings.csv has what was read.
      return;
    }
    List<String> names = new ArrayList<>();
    for (Path log : logs) {
      String digest = Digests.sha256(List.of(log));
      Path copies =
          Files.createDirectories(folder.resolve(RAW).resolve(digest.substring(0, DIGITS)));
      Path copy = copies.resolve(log.getFileName());
      if (!Files.exists(copy) || !Digests.sha256(List.of(copy)).equals(digest)) {
        WholeFile.write(copy, out -> Files.copy(log, out));
      }
      names.add(copies.getFileName() + "/" + copy.getFileName());
    }
    WholeFile.write(
        folder.resolve(INDEX),
        YamlFile.text(new KeptLogs(1, names, provenance.digest(), provenance.simulated())));
  }

  /** For a result that is of other data than the copies, which stay. */
  static void forget(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(INDEX));
  }

  /** The copies, if they are still those that were assessed. */
  List<Path> checked(Path folder) {
    List<Path> copies = files.stream().map(folder.resolve(RAW)::resolve).toList();
    if (!Digests.sha256(copies).equals(digest)) {
      throw InputError.of("log-altered", "the logs are not those that this result was made from")
          .in(folder.resolve(RAW))
          .advising("analyse the original files")
          .exception();
    }
    return copies;
  }
}
