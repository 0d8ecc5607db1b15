package thermotwin.scenarios.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import thermotwin.analysis.input.Records;
import thermotwin.scenarios.internal.Disk;

/**
 * The newest revision of a result is in its folder, and each earlier one in {@code revisions/N}.
 */
public final class Revisions {
  private static final String FOLDER = "revisions";
  private static final String NUMBER = "[1-9]\\d{0,8}";

  private Revisions() {}

  /** Oldest first. */
  public static List<Path> earlier(Path folder) {
    if (!Files.isDirectory(folder.resolve(FOLDER))) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(folder.resolve(FOLDER))) {
      return all.filter(one -> String.valueOf(one.getFileName()).matches(NUMBER))
          .sorted(Comparator.comparingInt(Revisions::number))
          .toList();
    } catch (IOException e) {
      throw Disk.fault(folder, e);
    }
  }

  /** The result's folder, given that or one of its earlier revisions. */
  public static Path top(Path folder) {
    Path whole = folder.toAbsolutePath().normalize();
    Path parent = whole.getParent();
    return parent != null
            && parent.endsWith(FOLDER)
            && String.valueOf(whole.getFileName()).matches(NUMBER)
            && Files.exists(parent.resolveSibling(Manifest.NAME))
        ? parent.resolveSibling("")
        : folder;
  }

  /**
   * Puts staged files in a result's folder. Those that they would change are first kept as a
   * revision, so that a crash at any point loses nothing.
   *
   * @param made the new manifest, with the raw input's digests
   */
  public static void replace(Path folder, Path staged, List<String> names, Manifest made)
      throws IOException {
    Map<String, String> files = new TreeMap<>(made.files());
    Map<String, String> present = new TreeMap<>();
    for (String name : names) {
      files.put(name, Manifest.sha256(staged.resolve(name)));
      if (Files.isRegularFile(folder.resolve(name))) {
        present.put(name, Manifest.sha256(folder.resolve(name)));
      }
    }
    Optional<Manifest> before = Manifest.in(folder);
    // Carried over, so that a revision that has gone is still missed.
    before.ifPresent(
        old ->
            old.files()
                .forEach(
                    (name, digest) -> {
                      if (name.startsWith(FOLDER + "/")) {
                        files.put(name, digest);
                      }
                    }));
    if (!files.entrySet().containsAll(present.entrySet())) {
      String kept = keep(folder, present, before, files.keySet()) + "/" + Manifest.NAME;
      files.put(kept, Manifest.sha256(folder.resolve(kept)));
    }
    for (String name : names) {
      Files.move(staged.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
    made.withFiles(files).write(folder);
  }

  private static String keep(
      Path folder, Map<String, String> present, Optional<Manifest> before, Set<String> listed)
      throws IOException {
    Path all = Files.createDirectories(folder.resolve(FOLDER));
    int number = earlier(folder).stream().mapToInt(Revisions::number).max().orElse(0) + 1;
    while (listed.contains(FOLDER + "/" + number + "/" + Manifest.NAME)) {
      number++;
    }
    try (Staging revision = Staging.in(all)) {
      for (String name : present.keySet()) {
        Files.copy(
            folder.resolve(name),
            revision.path().resolve(name),
            StandardCopyOption.COPY_ATTRIBUTES);
      }
      Manifest old = before.orElseGet(() -> Records.defaults(Manifest.class));
      Map<String, String> files = new TreeMap<>(old.files());
      files.keySet().removeIf(name -> !name.startsWith(RawCopies.FOLDER + "/"));
      files.putAll(present);
      old.withFiles(files).write(revision.path());
      revision.publish(all.resolve(Integer.toString(number)));
    }
    return FOLDER + "/" + number;
  }

  private static int number(Path revision) {
    return Integer.parseInt(String.valueOf(revision.getFileName()));
  }
}
