package thermotwin.ui.desktop.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import thermotwin.scenarios.internal.service.Typed;
import thermotwin.scenarios.internal.service.form.DraftValue;
import thermotwin.ui.desktop.shell.Parts;

/** The control for one value, which writes into it as it is used. */
final class Inputs {
  private static final Set<String> LONG_TEXTS = Set.of("remarks", "limitations");

  private final Runnable changed;
  private boolean refilling;

  Inputs(Runnable changed) {
    this.changed = changed;
  }

  Control choices(DraftValue value) {
    boolean optional = value.defaultText().isEmpty();
    List<String> items = new ArrayList<>(optional ? List.of("") : List.of());
    items.addAll(value.choices());
    String shown = value.isBlank() ? value.defaultText() : value.text();
    // Pasted text that is none of the choices stays in view, with its problem.
    String chosen =
        items.stream()
            .filter(item -> Typed.fold(item).equals(Typed.fold(shown)))
            .findFirst()
            .orElse(shown);
    if (!items.contains(chosen)) {
      items.add(chosen);
    }
    ComboBox<String> box =
        Parts.choice(items, item -> item.isEmpty() ? "–" : Captions.choice(value, item));
    box.setValue(chosen);
    box.valueProperty()
        .subscribe((before, now) -> edit(value, now.equals(value.defaultText()) ? "" : now));
    return box;
  }

  Control suggesting(DraftValue value, Supplier<List<String>> offered) {
    ComboBox<String> box = new ComboBox<>();
    box.setEditable(true);
    box.setValue(value.text());
    box.setPromptText(value.defaultText());
    box.setPlaceholder(Parts.label("Nothing to choose from yet", "muted"));
    box.setOnShowing(
        event -> {
          // New items may clear the box, which must not reach the value.
          String typed = value.text();
          refilling = true;
          box.getItems().setAll(offered.get());
          box.setValue(typed);
          box.getEditor().setText(typed);
          refilling = false;
        });
    box.getEditor().setText(value.text());
    box.getEditor().textProperty().subscribe((before, now) -> edit(value, now));
    return box;
  }

  Control text(DraftValue value) {
    TextInputControl field;
    if (LONG_TEXTS.contains(value.key()) || value.text().contains("\n")) {
      TextArea area = new TextArea(value.text());
      area.setPrefRowCount(2);
      area.setWrapText(true);
      // Tab moves on, as from any other field.
      area.addEventFilter(
          KeyEvent.KEY_PRESSED,
          key -> {
            if (key.getCode() == KeyCode.TAB && !key.isControlDown()) {
              key.consume();
              area.fireEvent(
                  new KeyEvent(
                      KeyEvent.KEY_PRESSED,
                      "",
                      "",
                      KeyCode.TAB,
                      key.isShiftDown(),
                      true,
                      false,
                      false));
            }
          });
      field = area;
    } else {
      field = new TextField(value.text());
    }
    field.setPromptText(value.isDate() ? "yyyy-mm-dd" : value.defaultText());
    field.textProperty().subscribe((before, now) -> edit(value, now));
    return field;
  }

  private void edit(DraftValue value, @Nullable String text) {
    if (!refilling && !value.text().equals(Objects.toString(text, ""))) {
      value.setText(Objects.toString(text, ""));
      changed.run();
    }
  }
}
