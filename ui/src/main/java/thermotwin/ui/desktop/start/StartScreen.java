package thermotwin.ui.desktop.start;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.service.PlanFile;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.ui.desktop.shell.Actions;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Screen;
import thermotwin.ui.desktop.shell.Settings;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.shell.WindowTab;

/** The ways in, and the recent runs. */
public final class StartScreen implements Screen {
  private final Shell shell;
  private final Actions actions;
  private final VBox view;
  private final VBox unfinished = new VBox(6);
  private final ListView<Settings.Recent> recent =
      Parts.id("recent", new ListView<Settings.Recent>());
  private final Label runsFolder = Parts.label("", "muted");

  public StartScreen(Shell shell, Actions actions) {
    this.shell = shell;
    this.actions = actions;
    GridPane ways = new GridPane(12, 0);
    ways.addRow(0, tryATwin(), newSurvey(), openFiles(), train());
    Parts.equalColumns(ways, ways.getChildren().size());
    ways.setMinHeight(Region.USE_PREF_SIZE);
    recent.setPlaceholder(Parts.label("Runs that you make or open are listed here.", "muted"));
    recent.setCellFactory(list -> new RecentCell());
    recent.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ENTER && !recent.getSelectionModel().isEmpty()) {
            open(recent.getSelectionModel().getSelectedItem());
          }
        });
    Button move = Parts.button("Change…", "", this::chooseRunsFolder, Styles.SMALL);
    view =
        Parts.styled(
            Parts.page(
                unfinished,
                ways,
                Parts.row(Parts.whole("Recent runs", "subtitle"), Parts.spacer(), runsFolder, move),
                Parts.grow(recent)),
            "roomy");
    shell.preferences().settings().subscribe(settings -> shown());
  }

  private Node tryATwin() {
    ComboBox<String> twins = Parts.id("twins", Parts.choice(Scenario.bundledNames(), name -> name));
    twins.setMaxWidth(Double.MAX_VALUE);
    twins.setAccessibleText("Twin");
    Label about = Parts.prose("", "muted", "fine");
    Runnable describe =
        shell
            .tasks()
            .<String>newest(
                () -> {
                  String name = twins.getValue();
                  return () -> Objects.toString(Scenario.load(name).plan().title(), "");
                },
                about::setText);
    twins.valueProperty().subscribe(name -> describe.run());
    Runnable run = () -> load(twins.getValue(), PlanFile::scenario, actions::surveyTwin);
    Runnable edit = () -> load(twins.getValue(), plan -> plan, actions::edit);
    return way(
        "fas-clone",
        "Try a twin",
        "Survey simulated equipment through an emulated logger.",
        twins,
        about,
        Parts.spacer(),
        Parts.row(
            Parts.id("try-twin", Parts.button("Run", "fas-play", run, Styles.ACCENT)),
            Parts.button("Open its plan", "", edit)));
  }

  private Node newSurvey() {
    return way(
        "fas-clipboard-list",
        "New survey",
        "Describe the equipment, the method and the sensors in forms. Then connect a logger, and leave with a report to sign.",
        Parts.spacer(),
        Parts.row(
            Parts.id(
                "new-plan", Parts.button("New plan", "fas-plus", actions::newPlan, Styles.ACCENT)),
            Parts.button("Open a plan…", "", actions::choosePlan)));
  }

  private Node openFiles() {
    Runnable logs =
        () -> actions.open(shell.host().chooseFiles("Open one log, or several to merge"));
    Runnable run =
        () -> actions.open(shell.host().chooseFolder("Open a run's folder").stream().toList());
    return way(
        "fas-folder-open",
        "Open a log or run",
        "Analyse a logger's export (text, CSV or Excel), or look at an earlier run. You can also drop files or a run's folder anywhere on this window.",
        Parts.spacer(),
        Parts.row(
            Parts.id("open-log", Parts.button("Open a log…", "", logs, Styles.ACCENT)),
            Parts.id("open-run", Parts.button("Open a run…", "", run))));
  }

  private Node train() {
    return way(
        "fas-graduation-cap",
        "Train",
        "Set up a survey on a twin that may hide a fault, give your verdict, and learn what you missed.",
        Parts.spacer(),
        Parts.id(
            "train",
            Parts.button(
                "Choose an exercise", "", () -> shell.go(WindowTab.TRAIN), Styles.ACCENT)));
  }

  private void chooseRunsFolder() {
    shell
        .host()
        .chooseFolder("Where new runs go")
        .map(Path::toString)
        .ifPresent(
            folder -> shell.preferences().change(now -> Records.with(now, "runs_folder", folder)));
  }

  @Override
  public Node view() {
    return view;
  }

  @Override
  public void shown() {
    List<Settings.Recent> runs = shell.preferences().settings().get().recent();
    runsFolder.setText("New runs go to " + shell.preferences().runsFolder());
    recent.getItems().setAll(runs);
    unfinished
        .getChildren()
        .setAll(
            runs.stream()
                .filter(run -> run.resumable() && !isRunning(run))
                .limit(2)
                .map(this::offer)
                .toList());
    Parts.reveal(unfinished, !unfinished.getChildren().isEmpty());
  }

  private boolean isRunning(Settings.Recent run) {
    return actions.running().map(Path::toString).equals(Optional.of(run.folder()));
  }

  private Node offer(Settings.Recent run) {
    return Parts.styled(
        Parts.row(
            Parts.toned(Parts.whole("Interrupted", "strong"), Tone.CAUTION),
            Parts.label(run.title() + ", " + run.when() + ". Its logger may still be scanning."),
            Parts.spacer(),
            Parts.id(
                "resume",
                Parts.button(
                    "Resume",
                    "fas-play",
                    () -> actions.resume(Path.of(run.folder())),
                    Styles.ACCENT)),
            Parts.button(
                "Leave it",
                "",
                () ->
                    shell
                        .preferences()
                        .change(settings -> settings.with(Records.with(run, "resumable", false))))),
        "banner",
        Parts.style(Tone.CAUTION));
  }

  private <T> void load(String name, Function<PlanFile, T> part, Consumer<T> then) {
    shell.run("Loading " + name, () -> part.apply(PlanFile.bundled(name)), then);
  }

  private void open(Settings.Recent run) {
    if (isRunning(run)) {
      shell.go(WindowTab.LIVE);
    } else {
      actions.open(List.of(Path.of(run.folder())));
    }
  }

  private static VBox way(String icon, String title, String text, Node... controls) {
    Label heading = Parts.label(title, "subtitle", "way");
    heading.setGraphic(new FontIcon(icon));
    VBox card = Parts.styled(Parts.column(heading, Parts.prose(text)), "panel", "roomy");
    card.getChildren().addAll(controls);
    card.setMinHeight(228);
    return card;
  }

  private final class RecentCell extends ListCell<Settings.Recent> {
    @Override
    protected void updateItem(Settings.@Nullable Recent run, boolean empty) {
      super.updateItem(run, empty);
      setPrefWidth(0);
      if (run == null) {
        setGraphic(null);
        return;
      }
      Verdict verdict = run.verdict();
      Label outcome =
          verdict != null
              ? Parts.toned(Parts.label(verdict.label(), "strong"), verdict.tone())
              : isRunning(run)
                  ? Parts.label("Running", "strong")
                  : Parts.toned(Parts.label("Interrupted", "strong"), Tone.CAUTION);
      Label folder = Parts.width(300, Parts.label(run.folder(), "muted"));
      folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
      setGraphic(
          Parts.row(
              Parts.width(110, outcome),
              Parts.width(120, Parts.label(run.when(), "muted")),
              Parts.label(run.title()),
              Parts.whole(run.simulated() ? "simulated" : "", "muted"),
              Parts.spacer(),
              folder,
              Parts.button("Open", "", () -> open(run), Styles.SMALL),
              Parts.iconButton(
                  "Take off this list; the run is kept",
                  "fas-times",
                  () -> shell.preferences().change(settings -> settings.without(run.folder())))));
      setOnMouseClicked(
          event -> {
            if (event.getClickCount() == 2 && getItem() != null) {
              open(getItem());
            }
          });
    }
  }
}
