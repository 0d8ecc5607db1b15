package thermotwin.ui.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import thermotwin.instruments.store.RunFile;
import thermotwin.instruments.store.StoredRun;

@Command(
    name = "verify",
    description = "Checks that a run is unaltered.",
    footer = {
      "",
      "Exit status 1 means that a record or a derived file has been changed. Compare the",
      "digest with the one on the signed report.",
      "",
      "Example:",
      "  thermotwin verify runs/furnace-7"
    })
final class VerifyCommand implements Callable<Integer> {
  @Parameters(paramLabel = "RUN", description = "A run's folder, or its run.db.")
  Path run;

  @Option(
      names = "--transcript",
      description = "Print the wire transcript of an unaltered run instead.")
  boolean transcript;

  @Mixin Output output;

  record Result(
      boolean intact,
      boolean complete,
      boolean simulated,
      int scans,
      long records,
      String digest,
      List<String> files,
      List<String> missing,
      List<String> problems) {}

  @Override
  public Integer call() {
    if (transcript) {
      RunFile.transcript(run, output.out()::println);
      return Exit.DONE;
    }
    RunFile.Verification found = RunFile.verify(run);
    StoredRun stored = found.run();
    var result =
        new Result(
            found.problems().isEmpty(),
            stored.complete(),
            stored.simulated(),
            stored.recording().scans(),
            found.records(),
            stored.digest(),
            found.files(),
            found.missing(),
            found.problems());
    output.result(result, () -> print(result));
    return result.intact() ? Exit.DONE : Exit.NOT_PASSED;
  }

  private void print(Result result) {
    if (!result.intact()) {
      output.line("%s: ALTERED", run);
      result.problems().forEach(problem -> output.line("  %s", problem));
      return;
    }
    output.line("%s: unaltered%s", run, result.simulated() ? " (simulated)" : "");
    output.line(
        "  %d scans in %d chained records%s",
        result.scans(),
        result.records(),
        result.complete() ? "" : "; acquisition did not run to its end");
    output.line("  digest %s", result.digest());
    if (!result.files().isEmpty()) {
      output.line("  as written: %s", String.join(", ", result.files()));
    }
    if (!result.missing().isEmpty()) {
      output.line("  no longer here: %s", String.join(", ", result.missing()));
    }
  }
}
