package thermotwin.ui.desktop.shell;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Says why a tab has nothing to show, and offers the way on. */
public final class EmptyScreen implements Screen {
  private final VBox view;

  public EmptyScreen(String title, String explanation, Node... actions) {
    HBox buttons = Parts.row(actions);
    buttons.setAlignment(Pos.CENTER);
    view = Parts.page(Parts.label(title, "title"), Parts.prose(explanation, "muted"), buttons);
    view.setAlignment(Pos.CENTER);
  }

  @Override
  public Node view() {
    return view;
  }
}
