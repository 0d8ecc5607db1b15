package thermotwin.ui.desktop.shell;

import java.util.Optional;
import javafx.scene.Node;

/** What a tab shows. All calls come on the FX thread. */
public interface Screen {
  /** The same node each time. */
  Node view();

  /**
   * What closing or replacing it now would interrupt or lose, in a sentence; the user is then asked
   * first.
   */
  default Optional<String> atStake() {
    return Optional.empty();
  }

  /** Its tab has come to the front. */
  default void shown() {}

  /** Ends its work, without waiting for it. */
  default void close() {}
}
