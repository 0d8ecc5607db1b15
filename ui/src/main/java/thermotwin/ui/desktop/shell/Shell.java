package thermotwin.ui.desktop.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.kordamp.ikonli.javafx.FontIcon;
import thermotwin.analysis.report.Tone;

/** The main window, with one screen in each tab. Use it on the FX thread only. */
public final class Shell {
  private final Stage stage;
  private final Host host;
  private final Tasks tasks = new Tasks(this::fail);
  private final Preferences preferences;
  private final Map<WindowTab, Screen> screens = new EnumMap<>(WindowTab.class);
  private final Map<WindowTab, Supplier<Screen>> firstScreens = new EnumMap<>(WindowTab.class);
  private final TopBar bar;
  private final BorderPane frame = new BorderPane();
  private final Sheet sheet = new Sheet(frame);
  private WindowTab current = WindowTab.START;

  public Shell(Stage stage, Home home, Settings saved, Host host) {
    this.stage = stage;
    this.host = host;
    preferences = new Preferences(home, saved, tasks);
    bar = new TopBar(preferences, this::go);
    frame.setTop(bar);
    StackPane root = new StackPane(frame, sheet);
    Scene scene = new Scene(root);
    scene
        .getStylesheets()
        .add(Objects.requireNonNull(Shell.class.getResource("desktop.css")).toExternalForm());
    preferences
        .dark()
        .subscribe(
            on -> {
              Application.setUserAgentStylesheet(
                  (on ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
              root.pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), on);
            });
    stage.setScene(scene);
    for (WindowTab place : WindowTab.values()) {
      shortcut("Shortcut+" + place.digit, () -> go(place));
    }
    shortcut("Shortcut+D", preferences::switchTheme);
    shortcut("Shortcut+U", preferences::switchUnit);
    shortcut("Shortcut+Q", this::requestClose);
    stage.setTitle("Thermotwin");
    stage.getIcons().add(icon());
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          requestClose();
        });
  }

  private static Image icon() {
    FontIcon thermometer = new FontIcon("fas-thermometer-half");
    thermometer.setIconSize(48);
    thermometer.setIconColor(Color.WHITE);
    StackPane tile = new StackPane(thermometer);
    tile.setStyle("-fx-background-color: #0969da");
    return new Scene(tile, 64, 64).snapshot(null);
  }

  /** Says what a tab shows when it is opened with nothing in it. */
  public void register(WindowTab place, Supplier<Screen> first) {
    firstScreens.put(place, first);
  }

  /** Brings a tab to the front. */
  public void go(WindowTab place) {
    Screen screen =
        screens.computeIfAbsent(
            place, empty -> Objects.requireNonNull(firstScreens.get(place)).get());
    if (place != current) {
      hush();
    }
    current = place;
    bar.select(place);
    frame.setCenter(screen.view());
    screen.shown();
  }

  /** Puts a new screen in a tab, after asking if the one there has something at stake. */
  public void show(WindowTab place, Supplier<Screen> next) {

    Runnable replace =
        () -> {
          hush();
          put(place, next.get());
          go(place);
        };
    atStake(place)
        .ifPresentOrElse(
            stake ->
                ask(
                    "Replace what is in " + place.label + "?",
                    Parts.prose(stake),
                    "Replace it",
                    replace),
            replace);
  }

  /** Puts a new screen in a tab without asking, and without bringing it to the front. */
  public void put(WindowTab place, Screen screen) {
    Optional.ofNullable(screens.put(place, screen)).ifPresent(Screen::close);
    if (place == current) {
      go(place);
    }
  }

  /** What the screen in a tab has at stake. */
  public Optional<String> atStake(WindowTab place) {
    return Optional.ofNullable(screens.get(place)).flatMap(Screen::atStake);
  }

  public WindowTab place() {
    return current;
  }

  /** Runs work in the background, saying so in the top bar; a fault is shown there too. */
  public <T> void run(String doing, Callable<T> work, Consumer<T> done) {
    run(doing, work, done, this::fail);
  }

  public <T> void run(
      String doing, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    bar.begin(doing);
    hush();
    tasks.run(
        work,
        result -> {
          bar.end(doing);
          done.accept(result);
        },
        fault -> {
          bar.end(doing);
          failed.accept(fault);
        });
  }

  public Tasks tasks() {
    return tasks;
  }

  public void fail(Throwable fault) {
    tell(Tone.BAD, Tasks.describe(fault));
  }

  /**
   * Shows a line under the top bar, until it is dismissed, the screen changes or new work starts.
   */
  public void tell(Tone tone, String text) {
    bar.tell(tone, text);
  }

  /** Takes the line away. */
  public void hush() {
    bar.hush();
  }

  /** Asks, with a Cancel button beside the one named. */
  public void ask(String title, Node body, String yes, Runnable agreed) {
    sheet.ask(title, body, yes, agreed);
  }

  /** Shows on every tab that a survey runs; empty text removes the badge. */
  public void badge(String text, String style) {
    bar.badge(text, style);
    stage.setTitle(text.isEmpty() ? "Thermotwin" : "Thermotwin: " + text);
  }

  /** Binds a key combination such as {@code Shortcut+O} for the whole window. */
  public void shortcut(String keys, Runnable action) {
    stage
        .getScene()
        .getAccelerators()
        .put(
            KeyCombination.valueOf(keys),
            () -> {
              if (!sheet.isVisible()) {
                action.run();
              }
            });
  }

  /** Hands on the files that are dropped anywhere on the window, unless a question waits. */
  public void onDrop(Consumer<List<Path>> dropped) {
    stage
        .getScene()
        .setOnDragOver(
            event -> {
              if (event.getDragboard().hasFiles() && !sheet.isVisible()) {
                event.acceptTransferModes(TransferMode.COPY);
              }
            });
    stage
        .getScene()
        .setOnDragDropped(
            event -> {
              dropped.accept(event.getDragboard().getFiles().stream().map(File::toPath).toList());
              event.setDropCompleted(true);
            });
  }

  /** Closes the window, after asking if anything is at stake. */
  private void requestClose() {
    List<String> stakes =
        screens.values().stream().flatMap(screen -> screen.atStake().stream()).toList();
    if (stakes.isEmpty()) {
      close();
    } else {
      ask("Close Thermotwin?", Parts.prose(String.join("\n\n", stakes)), "Close", this::close);
    }
  }

  /** Closes the window without asking. Work under way is finished in the background. */
  public void close() {
    screens.values().forEach(Screen::close);
    screens.clear();
    tasks.close();
    stage.hide();
  }

  public Preferences preferences() {
    return preferences;
  }

  public Host host() {
    return host;
  }

  public Stage stage() {
    return stage;
  }
}
