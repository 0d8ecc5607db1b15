package thermotwin.ui.desktop.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Document;
import thermotwin.scenarios.internal.service.StoredResults;
import thermotwin.scenarios.internal.service.UserFiles;
import thermotwin.scenarios.survey.Analysis;

/**
 * Readings with their assessment and its report.
 *
 * @param again assesses the same readings by another plan; it blocks
 * @param written the folder that holds this very report; null if it has not been written
 * @param home the result's folder, which takes further revisions; null for logs that have none yet
 * @param unfinished the run's folder, if it can be resumed
 */
public record Assessed(
    String name,
    Analysis analysis,
    Document report,
    Function<Plan, Analysis> again,
    @Nullable Path written,
    @Nullable Path home,
    @Nullable Path unfinished) {
  /**
   * Of a result's folder, or of an earlier revision in it. Blocks while the report is put together.
   */
  public static Assessed ofResult(Path folder, Analysis analysis, boolean resumable) {
    Path top = StoredResults.top(folder);
    return new Assessed(
        String.valueOf(top.getFileName()),
        analysis,
        analysis.report(),
        plan -> Analysis.ofResult(folder, kept -> plan),
        StoredResults.holds(folder, analysis) ? folder : null,
        top,
        resumable
                && analysis.assessment().findings().stream()
                    .anyMatch(finding -> finding.code().equals("interrupted"))
            ? top
            : null);
  }

  /** Blocks while the logs are assessed. */
  public static Assessed ofLogs(List<Path> files, Recording readings, Plan plan) {
    Function<Plan, Analysis> again = other -> Analysis.ofLogs(files, readings, other);
    Analysis analysis = again.apply(plan);
    return new Assessed(
        UserFiles.stem(files.get(0)), analysis, analysis.report(), again, null, null, null);
  }

  /** The same readings by another plan. Blocks. */
  public Assessed by(Plan plan) {
    Analysis other = again.apply(plan);
    return new Assessed(name, other, other.report(), again, null, home, unfinished);
  }

  public Assessed writtenTo(Path folder) {
    return new Assessed(name, analysis, report, again, folder, folder, unfinished);
  }

  public Assessed beyondResuming() {
    return new Assessed(name, analysis, report, again, written, home, null);
  }
}
