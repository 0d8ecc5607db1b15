package thermotwin.ui.desktop.live;

import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.geometry.Insets;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.ui.desktop.shell.Parts;

/** The warnings and notes of a survey, newest first, over the line on which a note is typed. */
final class EventLog extends VBox {
  /** The run keeps them all. */
  private static final int SHOWN = 500;

  private record Entry(double timeS, Tone tone, String text) {}

  private final ListView<Entry> list = Parts.styled(new ListView<Entry>(), "compact", "bare");
  private final HBox inputs;

  EventLog(Consumer<String> noted) {
    TextField note = Parts.id("note", Parts.grow(new TextField()));
    note.setPromptText("A note for the report, such as: door opened for loading");
    Runnable add =
        () -> {
          if (!note.getText().isBlank()) {
            noted.accept(note.getText().strip());
            note.clear();
          }
        };
    note.setOnAction(event -> add.run());
    inputs = Parts.row(note, Parts.id("add-note", Parts.button("Add note", "", add)));
    inputs.setPadding(new Insets(4, 8, 6, 8));
    list.setPlaceholder(Parts.label("Nothing to report so far.", "muted"));
    list.setCellFactory(
        unused ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable Entry entry, boolean empty) {
                super.updateItem(entry, empty);
                setPrefWidth(0);
                setWrapText(true);
                setText(
                    entry == null
                        ? null
                        : Display.clock(entry.timeS()) + "   " + Parts.sentence(entry.text()));
                Parts.toned(this, entry == null ? Tone.PLAIN : entry.tone());
                if (entry != null && getGraphic() == null) {
                  setGraphic(new FontIcon("fas-info-circle"));
                }
              }
            });
    getChildren().addAll(Parts.grow(list), inputs);
  }

  /**
   * For a controller with no port: a field for its display, which is cleared once it is {@code
   * taken}.
   */
  void offerDisplay(TemperatureUnit unit, Predicate<String> taken) {
    TextField display = Parts.id("display", Parts.width(190, new TextField()));
    display.setPromptText("Controller's display (" + unit.symbol() + ")");
    Runnable record =
        () -> {
          if (taken.test(display.getText().strip())) {
            display.clear();
          }
        };
    display.setOnAction(event -> record.run());
    inputs.getChildren().addAll(display, Parts.button("Record", "", record));
  }

  void add(double timeS, Tone tone, String text) {
    list.getItems().add(0, new Entry(timeS, tone, text));
    list.getItems().remove(Math.min(SHOWN, list.getItems().size()), list.getItems().size());
  }

  void end() {
    inputs.setDisable(true);
  }
}
