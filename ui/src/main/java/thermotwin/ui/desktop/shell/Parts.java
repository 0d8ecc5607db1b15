package thermotwin.ui.desktop.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.service.Display;

/** The small controls that every screen is made of. Style classes are in desktop.css. */
public final class Parts {
  private Parts() {}

  public static Label label(String text, String... styles) {
    return styled(new Label(text), styles);
  }

  /** Text that wraps, and is never cut short. */
  public static Label prose(String text, String... styles) {
    Label label = label(text, styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** A label that keeps its whole width in a crowded row. */
  public static Label whole(String text, String... styles) {
    Label label = label(text, styles);
    label.setMinWidth(Region.USE_PREF_SIZE);
    return label;
  }

  /** {@code icon} is a Font Awesome 5 name such as {@code fas-play}, or empty. */
  public static Button button(String text, String icon, Runnable action, String... styles) {
    Button button = new Button(text, icon.isEmpty() ? null : new FontIcon(icon));
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return styled(button, styles);
  }

  /** A button with no text but its tooltip. */
  public static Button iconButton(String purpose, String icon, Runnable action) {
    Button button = button("", icon, action, Styles.BUTTON_ICON, Styles.FLAT, "tool");
    button.setTooltip(new Tooltip(purpose));
    button.setAccessibleText(purpose);
    return button;
  }

  /** A drop-down list with its first item chosen. */
  public static <T> ComboBox<T> choice(List<T> items, Function<T, String> name) {
    ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(items));
    box.setConverter(
        new StringConverter<T>() {
          @Override
          public String toString(@Nullable T item) {
            return item == null ? "" : name.apply(item);
          }

          @Override
          public @Nullable T fromString(String text) {
            return box.getItems().stream()
                .filter(item -> name.apply(item).equals(text))
                .findFirst()
                .orElse(null);
          }
        });
    box.setVisibleRowCount(14);
    box.getSelectionModel().selectFirst();
    return box;
  }

  /** A drop-down list that starts on {@code none}, which stands for no choice. */
  public static <T> ComboBox<Optional<T>> choiceOr(
      String none, List<T> items, Function<T, String> name) {
    return choice(
        Stream.concat(Stream.of(Optional.<T>empty()), items.stream().map(Optional::of)).toList(),
        item -> item.map(name).orElse(none));
  }

  public static HBox row(Node... children) {
    HBox row = new HBox(8, children);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  public static VBox column(Node... children) {
    return new VBox(10, children);
  }

  /** A control under its name. */
  public static VBox captioned(String caption, Node control) {
    Label label = whole(caption, "muted", "fine");
    label.setLabelFor(control);
    return new VBox(2, label, control);
  }

  /** Adds columns to a grid that share its width in these proportions. */
  public static GridPane shares(GridPane grid, double... weights) {
    for (double weight : weights) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100 * weight / DoubleStream.of(weights).sum());
      grid.getColumnConstraints().add(column);
    }
    return grid;
  }

  /** Adds columns of one width to a grid. */
  public static GridPane equalColumns(GridPane grid, int count) {
    return shares(grid, DoubleStream.generate(() -> 1).limit(count).toArray());
  }

  /** A timer on the FX thread that is not started yet. */
  public static Timeline every(double milliseconds, Runnable action) {
    Timeline timer =
        new Timeline(new KeyFrame(Duration.millis(milliseconds), tick -> action.run()));
    timer.setCycleCount(Animation.INDEFINITE);
    return timer;
  }

  public static Region spacer() {
    return grow(new Region());
  }

  /** Lets a node take the room that is left in its row or column. */
  public static <N extends Node> N grow(N node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    VBox.setVgrow(node, Priority.ALWAYS);
    return node;
  }

  public static <N extends Region> N width(double pixels, N region) {
    region.setMinWidth(pixels);
    region.setPrefWidth(pixels);
    region.setMaxWidth(pixels);
    return region;
  }

  /** A framed group under a heading. */
  public static VBox card(String title, Node... children) {
    VBox card = styled(column(children), "panel");
    card.getChildren().add(0, prose(title, "heading"));
    return card;
  }

  /** A screen's outermost column. */
  public static VBox page(Node... children) {
    return styled(column(children), "page");
  }

  /** Scrolls up and down only. */
  public static ScrollPane scrolling(Node content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return grow(pane);
  }

  /** Shows a node, or hides it and gives up its room. */
  public static void reveal(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  /** Sets a label off by colour and by a sign, so that colour is never the only cue. */
  public static <L extends Labeled> L toned(L label, Tone tone) {
    label.getStyleClass().removeIf(style -> style.startsWith("tone-"));
    label.getStyleClass().add(style(tone));
    label.setGraphic(sign(tone));
    return label;
  }

  /** The style class that sets {@code -tone} and {@code -tone-subtle}. */
  public static String style(Tone tone) {
    return "tone-" + tone.name().toLowerCase(Locale.ROOT);
  }

  public static <N extends Node> N styled(N node, String... styles) {
    node.getStyleClass().addAll(styles);
    return node;
  }

  public static <N extends Node> N id(String id, N node) {
    node.setId(id);
    return node;
  }

  /** A file's word as a label: {@code open-circuit} is "Open circuit". */
  public static String words(String spelling) {
    return spelling.isEmpty()
        ? spelling
        : Character.toUpperCase(spelling.charAt(0))
            + spelling.substring(1).replace('-', ' ').replace('_', ' ');
  }

  public static String words(Enum<?> constant) {
    return words(Display.spelling(constant));
  }

  /** A message with a capital, unless it opens with a name such as a file's. */
  public static String sentence(String message) {
    return message.matches("(?s)[a-z]+ .*")
        ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
        : message;
  }

  private static @Nullable FontIcon sign(Tone tone) {
    return switch (tone) {
      case GOOD -> new FontIcon("fas-check-circle");
      case CAUTION -> new FontIcon("fas-exclamation-triangle");
      case BAD -> new FontIcon("fas-times-circle");
      case HOT -> new FontIcon("fas-caret-up");
      case COLD -> new FontIcon("fas-caret-down");
      case PLAIN, STRONG -> null;
    };
  }
}
