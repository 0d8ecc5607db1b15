package thermotwin.ui.desktop.live;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.live.Snapshot;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Settings;
import thermotwin.ui.desktop.shell.Shell;

/**
 * What can be read from across the room: simulated or live, the phase, the time left, and the
 * links.
 */
final class StatusBar extends HBox {
  private final Shell shell;
  private final Plan plan;
  private final Label mode =
      Parts.id("mode", Parts.whole("CONNECTING", "mode", "large", "waiting"));
  private final Label phase = Parts.id("phase", Parts.whole("Setting up", "subtitle"));
  private final Label setpoint = Parts.whole("–", "subtitle");
  private final Label setpointCaption = Parts.whole("Set-point", "muted", "fine");
  private final Label elapsed = Parts.whole("–", "subtitle");
  private final Label scans = Parts.id("scans", Parts.whole("Elapsed", "muted", "fine"));
  private final Label left = Parts.id("time-left", Parts.whole("–", "subtitle"));
  private final Label leftCaption = Parts.whole("Hold left", "muted", "fine");
  private final Label waiting = Parts.id("waiting-for", Parts.label("", "muted", "fine"));
  private final Label spread = Parts.whole("–", "subtitle");
  private final Label warnings = Parts.whole("");
  private final Map<String, Label> links = new LinkedHashMap<>();
  private final VBox linkList = new VBox();
  private final Button stop;
  private int warned;

  StatusBar(Shell shell, Plan plan, Runnable askToStop) {
    super(22);
    this.shell = shell;
    this.plan = plan;
    stop = Parts.id("stop", Parts.button("Stop", "fas-stop", askToStop));
    Label title = Parts.label(Settings.Recent.titleOf(plan), "muted", "fine");
    VBox first = Parts.grow(new VBox(title, phase, waiting));
    first.setPrefWidth(0);
    linkList.setAlignment(Pos.CENTER_LEFT);
    setAlignment(Pos.CENTER_LEFT);
    getChildren()
        .addAll(
            mode,
            first,
            tile(setpointCaption, setpoint),
            tile(Parts.whole("Spread", "muted", "fine"), spread),
            tile(scans, elapsed),
            tile(leftCaption, left),
            warnings,
            linkList,
            stop);
    setFillHeight(false);
    setMinHeight(USE_PREF_SIZE);
  }

  void connected(Map<String, String> identities, boolean simulated) {
    String style = simulated ? "simulated" : "live";
    mode.setText(style.toUpperCase(Locale.ROOT));
    mode.getStyleClass().setAll("label", "mode", "large", style);
    shell.badge(mode.getText() + " survey running", style);
    identities.forEach((role, identity) -> link(role, true).setTooltip(new Tooltip(identity)));
  }

  Label link(String role, boolean up) {
    Label label = links.computeIfAbsent(role, unused -> Parts.id("link-" + role, Parts.whole("")));
    label.setText(Parts.words(role) + (up ? " connected" : " link lost"));
    linkList.getChildren().setAll(links.values());
    return Parts.toned(label, up ? Tone.GOOD : Tone.BAD);
  }

  void warned() {
    warned++;
    Parts.toned(warnings, Tone.CAUTION).setText(warned + (warned == 1 ? " warning" : " warnings"));
  }

  void show(Snapshot now) {
    Progress progress = now.progress();
    int points = plan.setpoints().size();
    if (!stop.isDisable()) {
      phase.setText(Parts.words(progress.phase()));
    }
    setpointCaption.setText(
        points > 1
            ? "Set-point " + Math.min(points, progress.point() + 1) + " of " + points
            : "Set-point");
    setpoint.setText(quantity(now.setpoint(), 1, now.unit().symbol()));
    spread.setText(quantity(now.spread(), 2, now.unit().differenceSymbol()));
    elapsed.setText(Display.clock(now.elapsedS()));
    scans.setText("Elapsed, scan " + now.scans());
    Message why = progress.waitingFor();
    waiting.setText(why == null || stop.isDisable() ? "" : why.text());
    boolean provisional =
        progress.phase() == Progress.Phase.SETTLING && !Double.isNaN(progress.remainingS());
    leftCaption.setText(provisional ? "Hold left, provisional" : "Hold left");
    left.setText(
        Double.isNaN(progress.remainingS())
            ? "not begun"
            : Display.duration(Math.rint(progress.remainingS())));
  }

  void end(String how) {
    stop.setDisable(true);
    phase.setText(how);
    waiting.setText("");
  }

  void disconnected() {
    shell.badge("", "");
    links.forEach(
        (role, label) -> Parts.toned(label, Tone.PLAIN).setText(Parts.words(role) + " closed"));
    if (!mode.getStyleClass().contains("simulated")) {
      mode.setText(links.isEmpty() ? "NOT STARTED" : "ENDED");
      mode.getStyleClass().setAll("label", "mode", "large", "waiting");
    }
  }

  private static String quantity(double value, int decimals, String unit) {
    return Display.fixed(value, decimals) + (Double.isNaN(value) ? "" : " " + unit);
  }

  private static VBox tile(Label caption, Label figure) {
    VBox tile = new VBox(caption, figure);
    caption.setMinWidth(USE_PREF_SIZE);
    figure.setMinWidth(USE_PREF_SIZE);
    return tile;
  }
}
