package thermotwin.ui.desktop.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** What stays in view on every tab: the tabs, the work under way, the switches and a message. */
final class TopBar extends VBox {
  private final Preferences preferences;
  private final Map<WindowTab, ToggleButton> tabs = new EnumMap<>(WindowTab.class);
  private final List<String> underWay = new ArrayList<>();
  private final Label working = Parts.id("working", Parts.label("", "muted"));
  private final Label badge = Parts.id("badge", Parts.whole(""));
  private final Label message = Parts.id("message", Parts.prose(""));
  private final HBox messageBar =
      Parts.row(message, Parts.spacer(), Parts.iconButton("Dismiss", "fas-times", this::hush));

  TopBar(Preferences preferences, Consumer<WindowTab> go) {
    this.preferences = preferences;
    HBox bar = Parts.styled(Parts.row(Parts.whole("Thermotwin", "brand")), "top-bar");
    for (WindowTab place : WindowTab.values()) {
      ToggleButton tab =
          Parts.styled(new ToggleButton(place.label, new FontIcon(place.icon)), "place");
      tab.setId("tab-" + place.label.toLowerCase(Locale.ROOT));
      tab.setTooltip(new Tooltip("Ctrl+" + place.digit));
      tab.setMinWidth(USE_PREF_SIZE);
      tab.setOnAction(event -> go.accept(place));
      tabs.put(place, tab);
      bar.getChildren().add(tab);
    }
    HBox units =
        new HBox(
            unitButton(TemperatureUnit.C, Styles.LEFT_PILL),
            unitButton(TemperatureUnit.F, Styles.RIGHT_PILL));
    units.setAlignment(Pos.CENTER);
    Button theme =
        Parts.iconButton("Light or dark (Ctrl+D)", "fas-adjust", preferences::switchTheme);
    bar.getChildren().addAll(Parts.spacer(), working, badge, units, Parts.id("theme", theme));
    Parts.reveal(messageBar, false);
    Parts.reveal(badge, false);
    getChildren().addAll(bar, messageBar);
  }

  private ToggleButton unitButton(TemperatureUnit offered, String style) {
    ToggleButton button =
        Parts.styled(
            Parts.id("unit-" + offered, new ToggleButton(offered.symbol())), style, Styles.SMALL);
    button.setTooltip(
        new Tooltip(
            "The unit on screen, and of new plans (Ctrl+U). A report keeps its plan's unit."));
    preferences.unit().subscribe(now -> button.setSelected(now == offered));
    button.setOnAction(
        event -> {
          preferences.unit().set(offered);
          button.setSelected(true);
        });
    return button;
  }

  void select(WindowTab place) {
    tabs.forEach((each, tab) -> tab.setSelected(each == place));
  }

  void begin(String doing) {
    underWay.add(doing);
    showWork();
  }

  void end(String doing) {
    underWay.remove(doing);
    showWork();
  }

  private void showWork() {
    working.setText(underWay.isEmpty() ? "" : underWay.get(underWay.size() - 1) + "…");
    working.setGraphic(underWay.isEmpty() ? null : new FontIcon("fas-hourglass-half"));
  }

  void tell(Tone tone, String text) {
    message.setText(Parts.sentence(text));
    Parts.toned(message, tone);
    messageBar.getStyleClass().setAll("message-bar", Parts.style(tone));
    Parts.reveal(messageBar, true);
  }

  void hush() {
    Parts.reveal(messageBar, false);
  }

  void badge(String text, String style) {
    badge.setText(text);
    badge.getStyleClass().setAll("label", "mode", style);
    Parts.reveal(badge, !text.isEmpty());
  }
}
