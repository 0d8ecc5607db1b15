package thermotwin.scenarios.internal.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import thermotwin.analysis.internal.WholeFile;
import thermotwin.analysis.method.SurveyReport;
import thermotwin.instruments.store.RunFile;
import thermotwin.scenarios.internal.result.Manifest;
import thermotwin.scenarios.internal.result.Revisions;
import thermotwin.scenarios.survey.Analysis;

/** What a front needs to know of results' folders and their revisions. */
public final class StoredResults {
  /** Numbered from 1; the newest is in the result's own folder. */
  public record Revision(int number, Path folder, String documentId, boolean newest) {}

  private StoredResults() {}

  /** The result that this folder is, or that this manifest or run belongs to. */
  public static Optional<Path> at(Path path) {
    if (Files.isDirectory(path)) {
      return Optional.of(path)
          .filter(
              folder ->
                  RunFile.isRun(folder) || Files.isRegularFile(folder.resolve(Manifest.NAME)));
    }
    return RunFile.isRun(path) || path.endsWith(Manifest.NAME)
        ? Optional.ofNullable(path.getParent())
        : Optional.empty();
  }

  /** The result's own folder, given that or one of its earlier revisions. */
  public static Path top(Path folder) {
    return Revisions.top(folder);
  }

  /** Newest first. */
  public static List<Revision> revisions(Path top) {
    List<Revision> all = new ArrayList<>();
    int number = 0;
    for (Path earlier : Revisions.earlier(top)) {
      number = Integer.parseInt(String.valueOf(earlier.getFileName()));
      all.add(0, new Revision(number, earlier, idIn(earlier), false));
    }
    all.add(0, new Revision(number + 1, top, idIn(top), true));
    return all;
  }

  /** Whether the folder has the report of this very analysis. */
  public static boolean holds(Path folder, Analysis analysis) {
    return Files.isRegularFile(folder.resolve(Manifest.PDF))
        && idIn(folder).equals(SurveyReport.id(analysis.assessment(), analysis.provenance()));
  }

  /** Whether it can take a further revision; an issued report never changes. */
  public static boolean isOpen(Path top) {
    return Files.isWritable(top) && !Files.exists(top.resolve(Manifest.ISSUE));
  }

  /** Copies a result's PDF, whole or not at all. */
  public static void copyPdf(Path folder, Path target) throws IOException {
    WholeFile.write(target, out -> Files.copy(folder.resolve(Manifest.PDF), out));
  }

  private static String idIn(Path folder) {
    return Manifest.in(folder).map(Manifest::documentId).orElse("");
  }
}
