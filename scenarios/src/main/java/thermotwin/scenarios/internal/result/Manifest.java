package thermotwin.scenarios.internal.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.Digests;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.internal.WholeFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.instruments.store.RunFile;

/**
 * What a result was made from, and the SHA-256 of each of its files. The raw input is named from
 * the result's top folder, which its earlier revisions share.
 *
 * @param digest of the data, as the report gives it
 * @param run the run file, where the readings were acquired
 * @param logs in the order in which they were merged
 */
public record Manifest(
    @JsonProperty(defaultValue = "1") int format,
    @Nullable String documentId,
    @Nullable String digest,
    @JsonProperty(defaultValue = "false") boolean simulated,
    @Nullable String run,
    List<String> logs,
    @Nullable Recorder recorder,
    Map<String, String> files) {
  public static final String NAME = "manifest.yaml";

  /** Not plan.yaml, which may be the user's own in the same folder. */
  public static final String PLAN = "resolved-plan.yaml";

  public static final String PDF = "report.pdf";

  /** Marks a folder as issued, and so frozen. */
  public static final String ISSUE = "issue.yaml";

  /** A recorder's file that stood in for the controller's display. */
  public record Recorder(
      String file,
      @Nullable String column,
      @Nullable Double firstRowS,
      @JsonProperty(defaultValue = "{}") LogOptions options) {}

  public Manifest {
    logs = List.copyOf(logs);
    files = Collections.unmodifiableMap(new TreeMap<>(files));
    Require.that(
        Stream.of(
                logs.stream(),
                files.keySet().stream(),
                Stream.ofNullable(run),
                Stream.ofNullable(recorder).map(Recorder::file))
            .flatMap(names -> names)
            .allMatch(Manifest::staysInside),
        "files",
        "must lie inside the result's folder");
  }

  public static Optional<Manifest> in(Path folder) {
    Path file = folder.resolve(NAME);
    return Files.isRegularFile(file)
        ? Optional.of(YamlFile.read(file, Manifest.class))
        : Optional.empty();
  }

  /** That of the result in which a file lies, be it among the copies of the raw input. */
  public static Optional<Manifest> listing(Path file) {
    Path folder = file.toAbsolutePath().normalize().resolveSibling("");
    Path above = folder.getParent();
    return in(
        above != null && above.endsWith(RawCopies.FOLDER) ? above.resolveSibling("") : folder);
  }

  public void write(Path folder) throws IOException {
    WholeFile.write(folder.resolve(NAME), YamlFile.text(this));
  }

  public Manifest withFiles(Map<String, String> others) {
    return new Manifest(format, documentId, digest, simulated, run, logs, recorder, others);
  }

  /** Where one of its files is, if the manifest is in {@code folder}. */
  public static Path locate(Path folder, String name) {
    return (name.startsWith(RawCopies.FOLDER + "/") || name.equals(RunFile.NAME)
            ? Revisions.top(folder)
            : folder)
        .resolve(name);
  }

  /** One of its files, which must be as it was written. */
  public Path unaltered(Path folder, String name) {
    Path file = locate(folder, name);
    if (files.containsKey(name) && !sha256(file).equals(files.get(name))) {
      throw InputError.of("result-altered", "it has been changed since the result was written")
          .in(file)
          .advising("restore it, and make changes in a copy")
          .exception();
    }
    return file;
  }

  public static String sha256(Path file) {
    return Digests.sha256(List.of(file));
  }

  private static boolean staysInside(String name) {
    return !name.matches("(?s)[/\\\\].*|[A-Za-z]:.*")
        && Stream.of(name.split("[/\\\\]")).noneMatch(".."::equals);
  }
}
