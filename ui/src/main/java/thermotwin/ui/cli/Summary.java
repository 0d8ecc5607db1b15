package thermotwin.ui.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import thermotwin.analysis.finding.Requirement;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.report.Block.Finding;
import thermotwin.analysis.report.Block.Severity;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.scenarios.survey.Analysis;
import thermotwin.scenarios.survey.Result;

/** Writes an analysis out, and tells the user of it. */
final class Summary {
  private Summary() {}

  /** Loads the report's libraries while the data is still being read. */
  static void warmUp() {
    Thread thread = new Thread(Display::warmUp, "report-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  static int deliver(Analysis analysis, Path folder, Output output) {
    analysis.write(folder);
    Result result = analysis.result();
    output.result(result, () -> print(analysis, folder, output));
    if (output.json) {
      output.remark("Written to " + folder);
    }
    return result.verdict() == Verdict.PASS || result.verdict() == Verdict.NOT_ASSESSED
        ? Exit.DONE
        : Exit.NOT_PASSED;
  }

  private static void print(Analysis analysis, Path folder, Output output) {
    Result result = analysis.result();
    output.line(
        "%s%s  %s",
        result.verdict().label().toUpperCase(Locale.ROOT),
        result.simulated() ? " (simulated)" : "",
        result.reason());
    List<String> unchecked =
        result.requirements().stream()
            .filter(one -> one.state() == Requirement.State.NOT_CHECKED)
            .map(Result.Required::title)
            .toList();
    if (!unchecked.isEmpty()) {
      output.line("  Not checked: %s.", String.join("; ", unchecked));
    }
    for (PointResult point : result.points()) {
      output.line(
          "  %s %s: %s",
          Display.plain(point.setpoint()), result.unit().symbol(), point.summary(result.unit()));
    }
    List<Finding> shown =
        result.findings().stream()
            .filter(
                finding ->
                    finding.severity() != Severity.NOTE
                        && !finding.message().equals(result.reason()))
            .toList();
    shown.forEach(
        finding ->
            output.line("  %s: %s", Display.spelling(finding.severity()), finding.message()));
    output.line(
        "Report: %s (and report.pdf, report.xlsx, review.html)", folder.resolve("report.html"));
  }
}
