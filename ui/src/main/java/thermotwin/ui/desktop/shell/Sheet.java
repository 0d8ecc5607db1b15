package thermotwin.ui.desktop.shell;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A question laid over the window. It takes the keyboard until it is answered; Escape declines. */
final class Sheet extends StackPane {
  private final Node behind;
  private @Nullable Node focusedBefore;

  Sheet(Node behind) {
    this.behind = behind;
    getStyleClass().add("scrim");
    setVisible(false);
    addEventHandler(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            dismiss();
          }
        });
  }

  void ask(String title, Node body, String yes, Runnable agreed) {
    Button cancel = Parts.id("cancel", Parts.button("Cancel", "", this::dismiss));
    Button agree =
        Parts.id(
            "agree",
            Parts.button(
                yes,
                "",
                () -> {
                  dismiss();
                  agreed.run();
                },
                Styles.ACCENT));
    VBox card =
        Parts.styled(
            Parts.column(
                Parts.prose(title, "title"), body, Parts.row(Parts.spacer(), cancel, agree)),
            "question");
    card.setMaxSize(560, Region.USE_PREF_SIZE);
    if (!isVisible()) {
      focusedBefore = getScene().getFocusOwner();
    }
    getChildren().setAll(card);
    setVisible(true);
    behind.setDisable(true);
    cancel.requestFocus();
  }

  private void dismiss() {
    getChildren().clear();
    setVisible(false);
    behind.setDisable(false);
    if (focusedBefore != null) {
      focusedBefore.requestFocus();
    }
  }
}
