package thermotwin.ui.desktop;

import java.nio.file.Path;
import java.util.List;
import thermotwin.analysis.report.Tone;
import thermotwin.ui.desktop.shell.EmptyScreen;
import thermotwin.ui.desktop.shell.Place;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.train.CatalogueScreen;

/** Leads from each screen to the next, so that no screen needs to know another. */
final class Flow {
  private final Shell shell;

  Flow(Shell shell) {
    this.shell = shell;
  }

  /** Fills the window's tabs. */
  void install() {
    for (Place place : Place.values()) {
      shell.register(place, () -> new EmptyScreen("Nothing is open", "Choose a tab above."));
    }
    shell.register(Place.TRAIN, () -> new CatalogueScreen(shell));
    shell.go(Place.START);
  }

  void open(List<Path> files) {
    shell.tell(Tone.CAUTION, "Cannot open " + files);
  }
}
