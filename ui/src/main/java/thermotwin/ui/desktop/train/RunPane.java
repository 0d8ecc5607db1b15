package thermotwin.ui.desktop.train;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.report.Section;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.scenarios.internal.service.PlanChannels;
import thermotwin.scenarios.internal.training.Attempt;
import thermotwin.ui.desktop.document.Pages;
import thermotwin.ui.desktop.live.LiveViews;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/** A run that is being logged: its live views, and what the trainee can do to it. */
final class RunPane {
  private final Shell shell;
  private final Attempt attempt;
  private final Steps steps;
  private final Notebook notebook;
  private final LiveViews live;
  private final VBox view = Parts.grow(Parts.column());
  private final List<Node> traces;

  /** {@code stopped} is told when the trainee has ended the run to start again. */
  RunPane(Shell shell, Attempt attempt, Steps steps, Notebook notebook, Runnable stopped) {
    this.shell = shell;
    this.attempt = attempt;
    this.steps = steps;
    this.notebook = notebook;
    live = new LiveViews(shell, attempt.plan(), attempt.watch());
    VBox side = Parts.width(450, Parts.column(Parts.grow(live.table())));
    if (attempt.job().equipment().workZone() != null) {
      live.zone().setMinHeight(210);
      live.zone().setMaxHeight(210);
      side.getChildren().add(0, live.zone());
    }
    traces =
        List.of(
            Parts.grow(new HBox(12, Parts.grow(live.trend()), side)),
            timeActions(stopped),
            handActions());
    view.getChildren().setAll(traces);
  }

  Node view() {
    return view;
  }

  void close() {
    live.close();
  }

  static List<String> testSensors(Plan plan) {
    return PlanChannels.testNames(plan);
  }

  static Node waitButton(int minutes, Attempt attempt, Steps steps, Notebook notebook) {
    return Parts.id(
        "wait-" + minutes,
        Parts.button(
            "+" + Display.duration(minutes * 60.0),
            "",
            () -> steps.take(() -> attempt.advance(minutes), notebook::update)));
  }

  private Node timeActions(Runnable stopped) {
    HBox row = Parts.row(Parts.whole("Let time run"));
    for (int minutes : attempt.offersAnalysis() ? List.of(1, 10, 30, 120) : List.of(1, 10, 30)) {
      row.getChildren().add(waitButton(minutes, attempt, steps, notebook));
    }
    Button analyse =
        Parts.button(
            "Analyse", "fas-chart-line", () -> steps.take(attempt::analyse, this::showAnalysis));
    Parts.reveal(analyse, attempt.offersAnalysis());
    Button again =
        Parts.button("Start again", "fas-undo", () -> steps.take(attempt::startAgain, stopped));
    row.getChildren()
        .addAll(Parts.spacer(), Parts.id("analyse", analyse), Parts.id("again", again));
    return row;
  }

  private Node handActions() {
    ComboBox<String> sensor =
        Parts.id("sensor", Parts.choice(testSensors(attempt.plan()), name -> name));
    live.table()
        .selectedName()
        .subscribe(
            name -> {
              if (sensor.getItems().contains(name)) {
                sensor.setValue(name);
              }
            });
    Button inspect = Parts.button("Inspect", "fas-search", () -> inspect(sensor.getValue()));
    Button replace = Parts.button("Replace", "fas-wrench", () -> replace(sensor.getValue()));
    Parts.reveal(replace, !attempt.offersAnalysis());
    Button walk =
        Parts.button(
            "Inspect the equipment",
            "fas-eye",
            () -> steps.take(attempt::inspectEquipment, notebook::add));
    Button shield =
        Parts.button(
            "Shield the logger",
            "fas-box",
            () ->
                steps.take(attempt::shieldLogger, () -> notebook.add("The logger is in its box.")));
    return Parts.row(
        Parts.whole("Sensor"),
        sensor,
        Parts.id("inspect", inspect),
        Parts.id("replace", replace),
        Parts.spacer(),
        Parts.id("walk-round", walk),
        Parts.id("shield", shield));
  }

  private void inspect(String sensor) {
    steps.take(() -> attempt.inspect(sensor), seen -> notebook.add(sensor + ": " + seen));
  }

  private void replace(String sensor) {
    steps.take(() -> attempt.replace(sensor), () -> notebook.add(sensor + " has been replaced."));
  }

  private void showAnalysis(List<Section> sections) {
    Pages pages = new Pages();
    pages.set(Pages.sections(shell, sections));
    Button back =
        Parts.button(
            "Back to the traces", "fas-arrow-left", () -> view.getChildren().setAll(traces));
    view.getChildren().setAll(pages, Parts.row(Parts.id("back", back)));
  }
}
