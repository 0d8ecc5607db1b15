package thermotwin.ui.desktop.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.kordamp.ikonli.javafx.FontIcon;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** The main window. Use it on the FX thread only. */
public final class Shell {
  private final Stage stage;
  private final Home home;
  private final Host host;
  private final Tasks tasks = new Tasks(this::fail);
  private final ObjectProperty<Settings> settings;
  private final AtomicReference<Settings> unsaved = new AtomicReference<>();
  private final BooleanProperty dark;
  private final ObjectProperty<TemperatureUnit> unit;
  private final Map<Place, Screen> screens = new EnumMap<>(Place.class);
  private final Map<Place, Supplier<Screen>> firstScreens = new EnumMap<>(Place.class);
  private final Map<Place, ToggleButton> tabs = new EnumMap<>(Place.class);
  private final ObservableList<String> busy = FXCollections.observableArrayList();
  private final BorderPane frame = new BorderPane();
  private final Sheet sheet = new Sheet(frame);
  private final Label message = Parts.id("message", Parts.prose(""));
  private final HBox messageBar = Parts.row();
  private final Label badge = Parts.id("badge", Parts.whole(""));
  private Place current = Place.START;

  public Shell(Stage stage, Home home, Settings saved, Host host) {
    this.stage = stage;
    this.home = home;
    this.host = host;
    settings = new SimpleObjectProperty<>(saved);
    dark = new SimpleBooleanProperty(saved.dark());
    unit = new SimpleObjectProperty<>(saved.unit());
    dark.subscribe(() -> change(now -> Records.with(now, "dark", dark.get())));
    unit.subscribe(() -> change(now -> Records.with(now, "unit", unit.get())));

    messageBar
        .getChildren()
        .addAll(message, Parts.spacer(), Parts.iconButton("Dismiss", "fas-times", this::hush));
    Parts.reveal(messageBar, false);
    Parts.reveal(badge, false);
    frame.setTop(new VBox(bar(), messageBar));
    StackPane root = new StackPane(frame, sheet);
    Scene scene = new Scene(root);
    scene
        .getStylesheets()
        .add(Objects.requireNonNull(Shell.class.getResource("desktop.css")).toExternalForm());
    dark.subscribe(
        on -> {
          Application.setUserAgentStylesheet(
              (on ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
          root.pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), on);
        });
    stage.setScene(scene);
    tabs.forEach(
        (place, tab) ->
            shortcut(
                "Shortcut+" + (tabs.keySet().stream().toList().indexOf(place) + 1), tab::fire));
    shortcut("Shortcut+D", () -> dark.set(!dark.get()));
    shortcut(
        "Shortcut+U",
        () -> unit.set(unit.get() == TemperatureUnit.C ? TemperatureUnit.F : TemperatureUnit.C));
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

  private HBox bar() {
    HBox bar = Parts.styled(Parts.row(Parts.whole("Thermotwin", "brand")), "top-bar");
    for (Place place : Place.values()) {
      ToggleButton tab =
          Parts.styled(new ToggleButton(place.label, new FontIcon(place.icon)), "place");
      tab.setId("tab-" + place.label.toLowerCase(Locale.ROOT));
      tab.setTooltip(new Tooltip("Ctrl+" + (tabs.size() + 1)));
      tab.setMinWidth(Region.USE_PREF_SIZE);
      tab.setOnAction(event -> go(place));
      tabs.put(place, tab);
      bar.getChildren().add(tab);
    }
    Label working = Parts.id("working", Parts.label("", "muted"));
    busy.subscribe(
        () -> {
          working.setText(busy.isEmpty() ? "" : busy.get(busy.size() - 1) + "…");
          working.setGraphic(busy.isEmpty() ? null : new FontIcon("fas-hourglass-half"));
        });
    Button theme =
        Parts.id(
            "theme",
            Parts.iconButton("Light or dark (Ctrl+D)", "fas-adjust", () -> dark.set(!dark.get())));
    HBox units =
        new HBox(
            unitButton(TemperatureUnit.C, Styles.LEFT_PILL),
            unitButton(TemperatureUnit.F, Styles.RIGHT_PILL));
    units.setAlignment(Pos.CENTER);
    bar.getChildren().addAll(Parts.spacer(), working, badge, units, theme);
    return bar;
  }

  private ToggleButton unitButton(TemperatureUnit offered, String style) {
    ToggleButton button =
        Parts.styled(
            Parts.id("unit-" + offered, new ToggleButton(offered.symbol())), style, Styles.SMALL);
    button.setTooltip(
        new Tooltip(
            "The unit on screen, and of new plans (Ctrl+U). A report keeps its plan's unit."));
    unit.subscribe(now -> button.setSelected(now == offered));
    button.setOnAction(
        event -> {
          unit.set(offered);
          button.setSelected(true);
        });
    return button;
  }

  /** Says what a tab shows when it is opened with nothing in it. */
  public void register(Place place, Supplier<Screen> first) {
    firstScreens.put(place, first);
  }

  /** Brings a tab to the front. */
  public void go(Place place) {
    Screen screen =
        screens.computeIfAbsent(
            place, empty -> Objects.requireNonNull(firstScreens.get(place)).get());
    if (place != current) {
      hush();
    }
    current = place;
    tabs.forEach((each, tab) -> tab.setSelected(each == place));
    frame.setCenter(screen.view());
    screen.shown();
  }

  /** Puts a new screen in a tab, after asking if the one there has something at stake. */
  public void show(Place place, Supplier<Screen> next) {
    Screen old = screens.get(place);
    Runnable replace =
        () -> {
          hush();
          put(place, next.get());
          go(place);
        };
    Optional.ofNullable(old)
        .flatMap(Screen::atStake)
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
  public void put(Place place, Screen screen) {
    Optional.ofNullable(screens.put(place, screen)).ifPresent(Screen::close);
    if (place == current) {
      go(place);
    }
  }

  /** What the screen in a tab has at stake. */
  public Optional<String> atStake(Place place) {
    return Optional.ofNullable(screens.get(place)).flatMap(Screen::atStake);
  }

  public Place place() {
    return current;
  }

  /** Runs work in the background, saying so in the top bar; a fault is shown there too. */
  public <T> void run(String doing, Callable<T> work, Consumer<T> done) {
    run(doing, work, done, this::fail);
  }

  public <T> void run(
      String doing, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    busy.add(doing);
    hush();
    tasks.run(
        work,
        result -> {
          busy.remove(doing);
          done.accept(result);
        },
        fault -> {
          busy.remove(doing);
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
    message.setText(Parts.sentence(text));
    Parts.toned(message, tone);
    messageBar.getStyleClass().setAll("message-bar", Parts.style(tone));
    Parts.reveal(messageBar, true);
  }

  /** Takes the line away. */
  public void hush() {
    Parts.reveal(messageBar, false);
  }

  /** Asks, with a Cancel button beside the one named. */
  public void ask(String title, Node body, String yes, Runnable agreed) {
    sheet.ask(title, body, yes, agreed);
  }

  /** Shows on every tab that a survey runs; empty text removes the badge. */
  public void badge(String text, String style) {
    badge.setText(text);
    badge.getStyleClass().setAll("label", "mode", style);
    Parts.reveal(badge, !text.isEmpty());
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

  /** Closes the window, after asking if anything is at stake. */
  public void requestClose() {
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

  public ReadOnlyObjectProperty<Settings> settings() {
    return settings;
  }

  /** Changes the settings, and saves them in the background. */
  public void change(UnaryOperator<Settings> change) {
    settings.set(change.apply(settings.get()));
    unsaved.set(settings.get());
    tasks.run(this::save, saved -> {});
  }

  /** Writes the newest settings, in whichever order the saves get their turn. */
  private synchronized Settings save() {
    Settings newest = Objects.requireNonNull(unsaved.get());
    home.write(newest);
    return newest;
  }

  /** Where new runs go. */
  public Path runsFolder() {
    String chosen = settings.get().runsFolder();
    return chosen == null ? home.runs() : Path.of(chosen);
  }

  public Home home() {
    return home;
  }

  public BooleanProperty dark() {
    return dark;
  }

  /** The unit in which screens show temperatures. */
  public ObjectProperty<TemperatureUnit> unit() {
    return unit;
  }

  public Host host() {
    return host;
  }

  public Stage stage() {
    return stage;
  }
}
