package thermotwin.ui.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import thermotwin.ui.desktop.Desktop;

@Command(
    name = "ui",
    description = "Opens the desktop application.",
    footer = "%nExamples:%n  thermotwin ui%n  thermotwin ui my-first-run")
final class UiCommand implements Callable<Integer> {
  @Parameters(arity = "0..*", paramLabel = "FILE", description = "A plan, a run or logs to open.")
  List<Path> files = new ArrayList<>();

  @Override
  public Integer call() {
    Desktop.run(files);
    return Exit.DONE;
  }
}
