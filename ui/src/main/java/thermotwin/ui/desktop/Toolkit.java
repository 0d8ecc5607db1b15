package thermotwin.ui.desktop;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.logging.Logger;
import javafx.scene.text.Font;

/** What must be set once, before and just after JavaFX starts. */
final class Toolkit {
  /** Held, since the log manager forgets a logger's settings with the logger. */
  private static final Logger JAVAFX = Logger.getLogger("javafx");

  private Toolkit() {}

  static void beforeStart() {
    // Charts and reports use Java2D off screen only; a second window system must not start.
    System.setProperty("java.awt.headless", "true");
    System.setProperty("prism.lcdtext", "false");
    // JavaFX remarks on being loaded from the class path, where it works all the same.
    JAVAFX.setFilter(
        record ->
            !String.valueOf(record.getMessage()).startsWith("Unsupported JavaFX configuration"));
  }

  /** The reports' own typeface, so that a screen is laid out alike on every machine. */
  static void loadFonts() {
    for (String face : List.of("Regular", "Bold")) {
      try (InputStream in =
          Toolkit.class.getResourceAsStream(
              "/com/formdev/flatlaf/fonts/roboto/Roboto-" + face + ".ttf")) {
        Font.loadFont(Objects.requireNonNull(in, face), 13);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
