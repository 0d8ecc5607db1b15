package thermotwin.scenarios.internal.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What has become of the files that a result's manifest lists, its earlier revisions' included.
 *
 * @param unchanged by name, as are the others
 */
public record FolderCheck(List<String> unchanged, List<String> changed, List<String> missing) {
  /** Leaves out the files that are checked in another way. */
  public static FolderCheck of(Path folder, Manifest manifest, Set<String> leftOut) {
    FolderCheck check = new FolderCheck(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Map<String, String> files = new TreeMap<>(manifest.files());
    files.keySet().removeAll(leftOut);
    check.add(folder, "", files);
    for (String name : List.copyOf(check.unchanged)) {
      if (name.endsWith("/" + Manifest.NAME) && !name.startsWith(RawCopies.FOLDER + "/")) {
        String revision = name.substring(0, name.length() - Manifest.NAME.length());
        check.add(
            folder.resolve(revision),
            revision,
            Manifest.in(folder.resolve(revision)).orElseThrow().files());
      }
    }
    return check;
  }

  private void add(Path folder, String prefix, Map<String, String> files) {
    files.forEach(
        (name, digest) -> {
          Path file = Manifest.locate(folder, name);
          List<String> kind =
              !Files.isRegularFile(file)
                  ? missing
                  : Manifest.sha256(file).equals(digest) ? unchanged : changed;
          String shown = name.startsWith(RawCopies.FOLDER + "/") ? name : prefix + name;
          if (!kind.contains(shown)) {
            kind.add(shown);
          }
        });
  }
}
