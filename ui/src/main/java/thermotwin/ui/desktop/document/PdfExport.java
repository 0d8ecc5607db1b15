package thermotwin.ui.desktop.document;

import java.nio.file.Path;
import java.util.Optional;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Reports;
import thermotwin.analysis.report.Tone;
import thermotwin.ui.desktop.shell.Shell;

/** Saves a document as a PDF, where the user says. */
public final class PdfExport {
  private PdfExport() {}

  /** {@code name} is the file name that is suggested, without its ending. */
  public static Optional<Path> choose(Shell shell, String name) {
    return shell.host().chooseTarget("Save as a PDF", name.replaceAll("[^\\w.-]+", "_") + ".pdf");
  }

  public static void offer(Shell shell, Document document, String name) {
    choose(shell, name)
        .ifPresent(
            target ->
                shell.run(
                    "Writing the PDF",
                    () -> {
                      Reports.writePdf(document, target);
                      return target;
                    },
                    saved -> shell.tell(Tone.GOOD, "Saved " + saved)));
  }
}
