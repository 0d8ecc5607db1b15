package thermotwin.ui.desktop.results;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import thermotwin.scenarios.internal.service.StoredResults;
import thermotwin.scenarios.internal.service.StoredResults.Revision;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/** A result's revisions, to open one. It shows only where there is a choice. */
final class RevisionChoice {
  private final Shell shell;
  private final Consumer<Path> open;
  private final MenuButton menu = Parts.id("revisions", new MenuButton());

  RevisionChoice(Shell shell, Consumer<Path> open) {
    this.shell = shell;
    this.open = open;
    menu.getStyleClass().add(Styles.SMALL);
    menu.setMinWidth(MenuButton.USE_PREF_SIZE);
  }

  Node view() {
    return menu;
  }

  /** {@code shown} is the revision on the screen; null if that has not been written. */
  void list(@Nullable Path home, @Nullable Path shown) {
    Parts.reveal(menu, false);
    if (home != null) {
      shell.tasks().run(() -> StoredResults.revisions(home), all -> fill(all, shown), shell::fail);
    }
  }

  private void fill(List<Revision> all, @Nullable Path shown) {
    menu.getItems().clear();
    menu.setText("Revisions");
    for (Revision revision : all) {
      String name = "Revision " + revision.number() + (revision.newest() ? ", the newest" : "");
      MenuItem item = new MenuItem(name + " · " + revision.documentId());
      item.setMnemonicParsing(false);
      item.setOnAction(event -> open.accept(revision.folder()));
      menu.getItems().add(item);
      if (revision.folder().equals(shown)) {
        menu.setText(name);
      }
    }
    Parts.reveal(menu, all.size() > 1);
  }
}
