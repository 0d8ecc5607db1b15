package thermotwin.ui.desktop.train;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import thermotwin.analysis.report.Document;
import thermotwin.scenarios.internal.training.Debrief;
import thermotwin.scenarios.internal.training.Lesson;
import thermotwin.ui.desktop.document.Blocks;
import thermotwin.ui.desktop.document.Pages;
import thermotwin.ui.desktop.document.PdfExport;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Screen;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.shell.WindowTab;

/** The marks and the truth, with the training record to export. */
final class DebriefScreen implements Screen {
  private final Node view;

  DebriefScreen(Shell shell, Lesson lesson, Debrief debrief) {
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    Document record = debrief.record(null, today);
    Pages pages = new Pages();
    // The last section is for signatures, on paper.
    pages.set(Pages.sections(shell, record.sections().subList(0, record.sections().size() - 1)));
    TextField trainee = Parts.id("trainee", Parts.width(220, new TextField()));
    trainee.setPromptText("Your name, for the record");
    Runnable export =
        () -> {
          String name = trainee.getText().isBlank() ? null : trainee.getText().strip();
          PdfExport.offer(shell, debrief.record(name, today), "training-" + debrief.exercise());
        };
    view =
        Parts.page(
            Parts.row(
                Parts.label("Debrief: " + debrief.title(), "title"),
                Parts.whole("seed " + debrief.seed(), "muted"),
                Parts.spacer(),
                trainee,
                Parts.id("export-record", Parts.button("Export record…", "fas-file-pdf", export)),
                Parts.button(
                    "Another case", "fas-redo", () -> CatalogueScreen.open(shell, lesson, null)),
                Parts.id(
                    "all-exercises",
                    Parts.button(
                        "All exercises",
                        "",
                        () -> shell.show(WindowTab.TRAIN, () -> new CatalogueScreen(shell))))),
            Blocks.banner(Objects.requireNonNull(record.banner())),
            pages);
  }

  @Override
  public Node view() {
    return view;
  }
}
