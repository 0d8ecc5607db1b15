package thermotwin.ui.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.report.Table;
import thermotwin.scenarios.fit.Fit;
import thermotwin.scenarios.fit.FitResult;
import thermotwin.scenarios.fit.FitSettings;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.scenarios.internal.service.UserFiles;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.twin.fit.FitProgress;
import thermotwin.twin.fit.Parameter;

@Command(
    name = "fit",
    description = "Makes a twin from measurements: a past survey, or any recorded transient.",
    footer = {
      "%nExamples:",
      "  thermotwin fit last-year.csv --plan plan.yaml --out my-oven",
      "  thermotwin fit docs/examples/heater-steps.csv --inputs Heater --outputs Block,Lid",
      "%nA poor fit ends with exit status 1."
    })
final class FitCommand implements Callable<Integer> {
  @Parameters(paramLabel = "LOG", description = "A log; with --plan, also a run's folder.")
  Path log;

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description =
          "The survey's plan. The twin.yaml beside it is tuned; if there is none, one is built.")
  @Nullable String plan;

  @Option(
      names = "--inputs",
      split = ",",
      paramLabel = "COLUMN",
      description = "Power, on/off, True/False or a measured ambient: headings, or numbers from 1.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--outputs",
      split = ",",
      paramLabel = "COLUMN",
      description = "The temperatures to explain.")
  List<String> outputs = new ArrayList<>();

  @Option(
      names = "--until",
      paramLabel = "SECONDS",
      description = "Fit on the log up to this time, and predict the rest.")
  @Nullable Double untilS;

  @Option(
      names = "--fix",
      paramLabel = "NAME[=VALUE]",
      description = "Hold a parameter at a value, or at its first guess. May be repeated.")
  List<String> fixed = new ArrayList<>();

  @Option(
      names = "--tie",
      paramLabel = "NAME,NAME",
      description = "Give parameters one value; 'loss' ties every loss. May be repeated.")
  List<String> tied = new ArrayList<>();

  @Mixin LogReading reading;
  @Mixin OutFolder out;
  @Mixin Output output;

  private String stage = "";

  @Override
  public Integer call() {
    if (plan != null
        ? !inputs.isEmpty() || !outputs.isEmpty()
        : inputs.isEmpty() || outputs.isEmpty()) {
      throw InputError.of(
              "usage",
              "give either `--plan`, or both `--inputs` and `--outputs`; 'thermotwin inspect' lists the columns")
          .exception();
    }
    Path folder = out.orNew("fit");
    UserFiles.checkFitFolder(folder, log);
    var settings = new FitSettings(untilS, fixed, tied);
    FitProgress progress = this::reached;
    Fit fit =
        plan != null
            ? Fit.ofSurvey(log, reading.options(), Scenario.load(plan), settings, progress)
            : Fit.ofTransient(log, reading.options(), inputs, outputs, settings, progress);
    fit.write(folder);
    FitResult result = fit.result();
    result.notes().forEach(note -> output.remark("warning: " + note.message()));
    output.result(result, () -> print(result, folder));
    return result.quality() == FitResult.Quality.POOR ? Exit.NOT_PASSED : Exit.DONE;
  }

  private void reached(double fraction, String now) {
    if (!now.equals(stage)) {
      stage = now;
      output.remark(Math.round(100 * fraction) + " %  trying " + now);
    }
  }

  private void print(FitResult result, Path folder) {
    output.line("%s%n", result.conclusion());
    Table.Builder table =
        Table.titled("").text("Parameter").numbers("Value", "Uncertainty").text("Unit", "Status");
    for (Parameter each : result.parameters()) {
      table.row(
          each.name(),
          Display.significant(each.value(), 4),
          Display.significant(each.standard(), 2),
          each.unit(),
          Display.spelling(each.status()));
    }
    output.table(table.build());
    output.line("%nReport:   %s", folder.resolve("report.html"));
    if (plan != null) {
      output.line("Rehearse: thermotwin survey \"%s\" --twin", folder);
    } else {
      output.line("Serve:    thermotwin serve \"%s\"", folder);
    }
  }
}
