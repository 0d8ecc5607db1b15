package thermotwin.scenarios.survey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.ReadingsCsv;
import thermotwin.analysis.internal.WholeFile;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.internal.PinnedPlan;
import thermotwin.analysis.method.internal.RuleSets;
import thermotwin.analysis.report.Reports;
import thermotwin.instruments.store.RunFile;
import thermotwin.instruments.store.internal.Runs;
import thermotwin.scenarios.internal.Disk;

/** Writes an analysis to a folder that stands alone. */
record ResultFolder(Analysis analysis, Path folder) {
  /** Not plan.yaml, which may be the user's own in the same folder. */
  static final String PLAN = "resolved-plan.yaml";

  static final List<String> FILES =
      List.of("readings.csv", "corrected.csv", PLAN, "result.json", "report.html", "report.pdf");

  void write() throws IOException {
    boolean ownRun = isSource(folder.resolve(RunFile.NAME));
    checkFree(ownRun);
    Assessment assessment = analysis.assessment();
    if (analysis.sources().isEmpty() || analysis.sources().stream().anyMatch(RunFile::isRun)) {
      KeptLogs.forget(folder);
    } else {
      KeptLogs.keep(analysis.sources(), analysis.provenance(), folder);
    }
    ReadingsCsv.write(analysis.readings(), folder.resolve("readings.csv"));
    ReadingsCsv.write(assessment.corrected(), folder.resolve("corrected.csv"));
    WholeFile.write(
        folder.resolve(PLAN),
        "# The plan that gave this result, with its defaults, certificates and rules.\n"
            + PinnedPlan.text(RuleSets.pinned(assessment.plan(), assessment.rules())));
    Disk.writeResult(folder, analysis.result());
    Reports.write(analysis.report(), folder);
    if (ownRun) {
      Runs.recordOutputs(folder, FILES);
    }
  }

  private void checkFree(boolean ownRun) throws IOException {
    if (!ownRun && Files.exists(folder.resolve(RunFile.NAME))) {
      throw new InputException(
          folder
              + " holds a run, whose reports are not overwritten with those of other data; choose another folder");
    } else if ((ownRun || KeptLogs.areSources(analysis.sources(), folder))
        && PlanChange.isNotedIn(analysis.assessment())
        && Files.exists(folder.resolve("result.json"))) {
      throw new InputException(
          folder
              + " holds the "
              + (ownRun ? "run's" : "first")
              + " report, which is not replaced with one by another plan; choose another folder");
    }
    for (String name : FILES) {
      if (isSource(folder.resolve(name))) {
        throw new InputException(
            folder.resolve(name)
                + " is the log being analysed and would be overwritten; choose another folder");
      }
    }
  }

  private boolean isSource(Path file) throws IOException {
    for (Path source : analysis.sources()) {
      if (Files.exists(file) && Files.exists(source) && Files.isSameFile(source, file)) {
        return true;
      }
    }
    return false;
  }
}
