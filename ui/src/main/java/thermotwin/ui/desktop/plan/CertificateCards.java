package thermotwin.ui.desktop.plan;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.scenarios.internal.service.form.DraftGroup;
import thermotwin.scenarios.internal.service.form.DraftList;
import thermotwin.scenarios.internal.service.form.Pasted;
import thermotwin.ui.desktop.form.Form;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/** The plan's certificates, with their tables typed, pasted or imported. */
final class CertificateCards {
  private static final String[] TABLES = {"corrections", "errors", "other_end"};

  private final Shell shell;
  private final Form form;
  private final DraftList certificates;

  CertificateCards(Shell shell, Form form) {
    this.shell = shell;
    this.form = form;
    certificates = form.draft().list("certificates");
  }

  Node view() {
    return Parts.column(
        Parts.prose(
            "One for each sensor or wire reel, and one for the logger. Channels and instruments refer to them by name.",
            "muted"),
        form.entries(
            certificates,
            Map.of("Add a certificate", "certificate"),
            entry -> {
              VBox card = Parts.column();
              fill(card, (DraftGroup) entry);
              return card;
            }));
  }

  private void fill(VBox card, DraftGroup certificate) {
    FlowPane tables = new FlowPane(16, 10);
    tables.setRowValignment(VPos.TOP);
    for (String key : TABLES) {
      tables
          .getChildren()
          .add(
              Parts.width(
                  330,
                  new VBox(
                      form.rows(certificate.list(key), List.of("temperature", "value"), true))));
    }
    Button paste =
        Parts.button(
            "Paste a table with its headings",
            "fas-paste",
            () -> paste(card, certificate),
            Styles.SMALL);
    Button read =
        Parts.button(
            "Import a CSV or Excel file…",
            "fas-file-import",
            () -> read(card, certificate),
            Styles.SMALL);
    List<String> elsewhere = new ArrayList<>(List.of(TABLES));
    if (certificate.get("file").isBlank()) {
      elsewhere.add("file");
    }
    card.getChildren()
        .setAll(
            Parts.row(
                Parts.id(certificate.path() + ":paste", paste),
                Parts.id(certificate.path() + ":import", read),
                Parts.label(
                    "The headings say whether it states corrections or errors.", "muted", "fine")),
            tables,
            form.fieldsBut(certificate, elsewhere.toArray(String[]::new)));
  }

  private void paste(VBox card, DraftGroup certificate) {
    String text = Objects.toString(Clipboard.getSystemClipboard().getString(), "");
    Certificate answers = Pasted.answers(certificate);
    take(card, certificate, (name, unit) -> Pasted.certificate(name, text, answers, unit));
  }

  private void read(VBox card, DraftGroup certificate) {
    Certificate answers = Pasted.answers(certificate);
    shell
        .host()
        .chooseFile("Import a certificate's table")
        .ifPresent(
            file ->
                take(
                    card,
                    certificate,
                    (name, unit) -> Pasted.certificate(name, file, answers, unit)));
  }

  private void take(
      VBox card, DraftGroup certificate, BiFunction<String, TemperatureUnit, Certificate> source) {
    String name = certificates.nameOf(certificate);
    TemperatureUnit unit = form.unit();
    shell.run(
        "Reading the table",
        () -> source.apply(name, unit),
        table -> {
          Pasted.take(table, certificate);
          fill(card, certificate);
          form.changed();
          shell.tell(
              Tone.GOOD,
              "Took "
                  + (table.channels().isEmpty()
                      ? table.corrections().size() + " points"
                      : "a table for each of " + table.channels().size() + " channels")
                  + " as corrections, which are added to a reading.");
        });
  }
}
