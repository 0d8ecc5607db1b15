package thermotwin.ui.desktop;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.training.Lesson;
import thermotwin.ui.desktop.shell.Home;
import thermotwin.ui.desktop.shell.Host;
import thermotwin.ui.desktop.shell.Settings;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.train.CatalogueScreen;

/** Starts the application. */
public final class Desktop {
  private static final double WIDTH = 1366;
  private static final double HEIGHT = 768;

  private Desktop() {}

  /**
   * Shows the window, opens these files in it, and returns when it has been closed.
   *
   * @throws InputException if there is no display, or JavaFX cannot run here
   */
  public static void run(List<Path> files) {
    run(files, shell -> {});
  }

  /** As {@link #run(List)}, opening an exercise; without a seed, one is drawn. */
  public static void train(Lesson lesson, @Nullable Long seed) {
    run(List.of(), shell -> CatalogueScreen.open(shell, lesson, seed));
  }

  /** {@code first} is done on the FX thread, once the window is there. */
  private static void run(List<Path> files, Consumer<Shell> first) {
    start();
    Home home = Home.ofUser();
    List<String> complaints = new ArrayList<>();
    Settings settings = home.read(complaints::add);
    CompletableFuture<Shell> closed = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          try {
            Stage stage = new Stage();
            Shell shell =
                open(
                    stage,
                    home,
                    settings,
                    new NativeHost(stage, new Services().getHostServices()),
                    files);
            Thread.currentThread()
                .setUncaughtExceptionHandler((thread, fault) -> shell.fail(fault));
            stage.setOnHidden(event -> closed.complete(shell));
            first.accept(shell);
            complaints.forEach(complaint -> shell.tell(Tone.CAUTION, complaint));
          } catch (RuntimeException | LinkageError e) {
            closed.completeExceptionally(e);
          }
        });
    try {
      closed.join().tasks().awaitEnd(Duration.ofMinutes(2));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      Platform.exit();
    }
  }

  /** Whether there is a screen to draw on, as far as can be told without loading JavaFX. */
  static boolean hasDisplay() {
    String system = System.getProperty("os.name", "");
    return system.startsWith("Windows")
        || system.startsWith("Mac")
        || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .map(System::getenv)
            .anyMatch(value -> value != null && !value.isBlank());
  }

  /** Starts JavaFX, once in a process. */
  static void start() {
    String others = "; every other command works without one";
    if (!hasDisplay()) {
      throw InputError.of(
              "no-display",
              "the desktop application needs a display, and DISPLAY is not set{others}",
              others)
          .exception();
    }
    Toolkit.beforeStart();
    try {
      Platform.startup(Toolkit::loadFonts);
      Platform.setImplicitExit(false);
    } catch (UnsupportedOperationException e) {
      throw InputError.of(
              "no-display",
              "the desktop application cannot use the display ({reason}){others}",
              String.valueOf(e.getMessage()),
              others)
          .exception(e);
    } catch (RuntimeException | LinkageError e) {
      throw InputError.of(
              "no-display",
              "JavaFX cannot start on this machine ({reason}); it needs GTK 3 on Linux, and a package built for this system",
              InputError.from(e).message())
          .exception(e);
    }
  }

  /** Builds the window and shows it, on the FX thread. */
  static Shell open(Stage stage, Home home, Settings settings, Host host, List<Path> files) {
    Shell shell = new Shell(stage, home, settings, host);
    Flow flow = new Flow(shell);
    flow.install();
    flow.open(files);
    Rectangle2D room = javafx.stage.Screen.getPrimary().getVisualBounds();
    stage.setWidth(Math.min(WIDTH, room.getWidth()));
    stage.setHeight(Math.min(HEIGHT, room.getHeight()));
    stage.setMinWidth(Math.min(1180, room.getWidth()));
    stage.setMinHeight(Math.min(640, room.getHeight()));
    stage.setX(room.getMinX() + (room.getWidth() - stage.getWidth()) / 2);
    stage.setY(room.getMinY() + (room.getHeight() - stage.getHeight()) / 2);
    stage.show();
    return shell;
  }

  /** JavaFX opens documents only through an application object. */
  private static final class Services extends Application {
    @Override
    public void start(Stage unused) {}
  }
}
