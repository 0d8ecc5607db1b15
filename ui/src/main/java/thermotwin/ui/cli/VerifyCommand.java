package thermotwin.ui.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import thermotwin.instruments.store.RunFile;
import thermotwin.scenarios.internal.lab.LabFolder;
import thermotwin.scenarios.internal.lab.Verification;
import thermotwin.scenarios.internal.lab.Verifier;

@Command(
    name = "verify",
    description = "Checks that a result or an issued report is unaltered, and who signed it.",
    footer = {
      "",
      "Exit status 1 means that a record or a file has been changed or deleted, or that the",
      "lab does not accept a signature. Compare the digest with the one on the report.",
      "",
      "Example:",
      "  thermotwin verify runs/furnace-7"
    })
final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "RESULT",
      description = "A folder that survey, analyze or issue wrote, or a run.db.")
  Path run;

  @Option(
      names = "--transcript",
      description = "Print the wire transcript of an unaltered run instead.")
  boolean transcript;

  @Mixin Output output;

  @Mixin LabOption lab;

  @Override
  public Integer call() {
    if (transcript) {
      RunFile.transcript(run, output.out()::println);
      return Exit.DONE;
    }
    Optional<LabFolder> keeper = lab.find(run);
    Verification found = Verifier.verify(run, keeper);
    output.result(found, () -> print(found, keeper));
    return found.sound() ? Exit.DONE : Exit.NOT_PASSED;
  }

  private void print(Verification found, Optional<LabFolder> keeper) {
    if (!found.intact()) {
      output.line("%s: ALTERED", run);
      found.problems().forEach(problem -> output.line("  %s", problem));
      return;
    }
    output.line(
        "%s: unaltered%s%s",
        run,
        found.simulated() ? " (simulated)" : "",
        found.sound() ? "" : ", but a signature is NOT ACCEPTED");
    if (found.records() > 0) {
      output.line(
          "  %d scans in %d chained records%s",
          found.scans(),
          found.records(),
          found.complete() ? "" : "; acquisition did not run to its end");
    }
    output.line("  digest %s", found.digest());
    if (!found.files().isEmpty()) {
      output.line("  as written: %s", String.join(", ", found.files()));
    }
    if (found.number() != null) {
      printSignatures(found, output);
    }
    if (keeper.isPresent() && !found.signatures().isEmpty()) {
      // It may have come along with the report, from whoever sent that.
      output.line("  keys checked against the lab in %s", keeper.get().path());
    }
  }

  static void printSignatures(Verification report, Output output) {
    output.line(
        "Report %s, revision %s: %s",
        String.valueOf(report.number()),
        String.valueOf(report.revision()),
        report.signatures().isEmpty()
            ? "not signed electronically"
            : report.approved() ? "approved" : "signed");
    for (Verification.Signed one : report.signatures()) {
      output.line(
          "  %s by %s, %s: %s",
          one.meaning(),
          one.name(),
          one.time(),
          switch (one.key()) {
            case LISTED -> "a key that the lab lists";
            case NOT_ALLOWED -> "NOT ALLOWED to sign this";
            case UNKNOWN -> "an UNKNOWN key, which the lab does not list";
            case NOT_CHECKED -> "whose key this is was not checked; give --lab";
          });
    }
    if (report.replacedBy() != null) {
      output.line("  REPLACED by %s", report.replacedBy());
    }
  }
}
