package thermotwin.scenarios.fit.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.ReadingsCsv;
import thermotwin.analysis.internal.WholeFile;
import thermotwin.analysis.internal.text.TextFile;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Reports;
import thermotwin.instruments.store.RunFile;
import thermotwin.scenarios.fit.FitResult;
import thermotwin.scenarios.internal.Disk;
import thermotwin.scenarios.plan.internal.ScenarioFiles;
import thermotwin.twin.spec.TwinSpec;

/** The files of a fit. */
public final class FitFolder {
  private static final String MARK = "# Made by thermotwin fit. ";
  private static final String PREDICTED = "predicted.csv";
  private static final String REPORT = "report.html";
  private static final List<String> FILES =
      List.of(ScenarioFiles.TWIN, ScenarioFiles.PLAN, PREDICTED, "result.json", REPORT);

  private FitFolder() {}

  /** Refuses a folder in which anything but an earlier fit's files would be overwritten. */
  public static void check(Path folder, Path source) {
    Path twin = folder.resolve(ScenarioFiles.TWIN);
    boolean earlierFit = Files.isRegularFile(twin) && TextFile.read(twin).startsWith(MARK);
    for (String name : FILES) {
      Path file = folder.resolve(name);
      boolean isSource =
          file.toAbsolutePath().normalize().equals(source.toAbsolutePath().normalize());
      if (isSource || (Files.exists(file) && (!earlierFit || RunFile.isRun(folder)))) {
        throw InputError.of(
                "folder-in-use",
                "{file} exists and is not an earlier fit's to overwrite",
                file.toString())
            .advising("choose another folder")
            .exception();
      }
    }
  }

  /** Writes to a folder that has been through {@link #check}. */
  public static void write(
      Path folder,
      FitResult result,
      TwinSpec twin,
      Plan plan,
      Recording predicted,
      Document report) {
    FitResult.Quality prediction = result.predictionQuality();
    String heading =
        MARK
            + "The fit was "
            + Scalars.spelling(result.quality())
            + (prediction == null ? "" : " and its prediction " + Scalars.spelling(prediction))
            + "; see "
            + REPORT
            + ".\n";
    Disk.write(
        folder,
        () -> {
          WholeFile.write(folder.resolve(ScenarioFiles.TWIN), heading + YamlFile.text(twin));
          WholeFile.write(folder.resolve(ScenarioFiles.PLAN), YamlFile.text(plan));
          ReadingsCsv.write(predicted, folder.resolve(PREDICTED));
          Disk.writeResult(folder, result);
          Reports.writeHtml(report, folder.resolve(REPORT));
        });
  }
}
