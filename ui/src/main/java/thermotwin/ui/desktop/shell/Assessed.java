package thermotwin.ui.desktop.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Document;
import thermotwin.scenarios.internal.service.UserFiles;
import thermotwin.scenarios.survey.Analysis;

/**
 * Readings with their assessment and its report.
 *
 * @param again assesses the same readings by another plan; it blocks
 * @param written the folder that holds this very report; null if it has not been written
 * @param unfinished the run's folder, if it can be resumed
 */
public record Assessed(
    String name,
    Analysis analysis,
    Document report,
    Function<Plan, Analysis> again,
    @Nullable Path written,
    @Nullable Path unfinished) {
  /** Blocks while the report is put together. */
  public static Assessed ofRun(Path run, Analysis analysis, boolean written, boolean resumable) {
    return new Assessed(
        String.valueOf(run.getFileName()),
        analysis,
        analysis.report(),
        plan -> Analysis.ofResult(run, kept -> plan),
        written ? run : null,
        resumable
                && analysis.assessment().findings().stream()
                    .anyMatch(finding -> finding.code().equals("interrupted"))
            ? run
            : null);
  }

  /** Blocks while the logs are assessed. */
  public static Assessed ofLogs(List<Path> files, Recording readings, Plan plan) {
    Function<Plan, Analysis> again = other -> Analysis.ofLogs(files, readings, other);
    Analysis analysis = again.apply(plan);
    return new Assessed(
        UserFiles.stem(files.get(0)), analysis, analysis.report(), again, null, null);
  }

  /** The same readings by another plan. Blocks. */
  public Assessed by(Plan plan) {
    Analysis other = again.apply(plan);
    return new Assessed(name, other, other.report(), again, null, unfinished);
  }

  public Assessed beyondResuming() {
    return new Assessed(name, analysis, report, again, written, null);
  }
}
