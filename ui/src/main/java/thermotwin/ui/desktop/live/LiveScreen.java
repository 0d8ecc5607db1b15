package thermotwin.ui.desktop.live;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Tone;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.Traffic;
import thermotwin.scenarios.internal.live.Snapshot;
import thermotwin.scenarios.internal.live.SurveyWatch;
import thermotwin.scenarios.internal.live.Zones;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.scenarios.internal.service.Readiness;
import thermotwin.scenarios.internal.service.Typed;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Analysis;
import thermotwin.scenarios.survey.Connection;
import thermotwin.scenarios.survey.Observer;
import thermotwin.scenarios.survey.Survey;
import thermotwin.twin.spec.TwinSpec;
import thermotwin.ui.desktop.shell.Actions;
import thermotwin.ui.desktop.shell.Assessed;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Screen;
import thermotwin.ui.desktop.shell.Settings;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.shell.Tasks;
import thermotwin.ui.desktop.shell.WindowTab;

/** Runs one survey and shows it. */
public final class LiveScreen implements Screen {
  private final Shell shell;
  private final Actions actions;
  private final Plan plan;
  private final Path folder;
  private final boolean ownTwin;
  private final SurveyWatch watch;
  private final LiveViews views;
  private final StatusBar status;
  private final EventLog events;
  private final TrafficConsole console = new TrafficConsole();
  private final VBox view;
  private final CompletableFuture<Survey> survey = new CompletableFuture<>();
  private @Nullable TwinControls controls;
  private boolean running = true;
  private boolean simulated;
  private boolean arrived;

  public LiveScreen(
      Shell shell,
      Actions actions,
      Scenario scenario,
      Connection connection,
      boolean drive,
      Path folder) {
    this.shell = shell;
    this.actions = actions;
    this.plan = scenario.plan();
    this.folder = folder;
    ownTwin = connection instanceof Connection.ToTwin;
    watch = new SurveyWatch(plan);
    views = new LiveViews(shell, plan, watch);
    status = new StatusBar(shell, plan, this::askToStop);
    events = new EventLog(this::note);
    if (!pollsController(plan, connection)) {
      events.offerDisplay(plan.unit(), display -> survey.getNow(null) != null && typeIn(display));
    }
    view = Parts.page(status, body());
    views
        .latest()
        .subscribe((before, snapshot) -> Optional.ofNullable(snapshot).ifPresent(this::show));
    shell.tasks().run(() -> acquire(scenario, connection, drive), this::finished, this::failed);
  }

  private Node body() {
    TabPane logs =
        Parts.styled(
            new TabPane(
                new Tab("Warnings and notes", events), new Tab("Instrument console", console)),
            Styles.DENSE,
            "framed");
    logs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    logs.getTabs().get(1).selectedProperty().subscribe(console::follow);
    logs.setMinHeight(190);
    logs.setPrefHeight(190);
    VBox left = Parts.grow(Parts.column(Parts.grow(Parts.styled(views.trend(), "panel")), logs));
    left.setPrefWidth(0);
    Node zone = Parts.styled(new StackPane(views.zone()), "panel");
    Parts.reveal(
        zone, plan.equipment().workZone() != null || !Zones.layout(plan).sensors().isEmpty());
    views.table().setPrefHeight(100);
    HBox body = new HBox(10, left, Parts.width(480, Parts.column(zone, Parts.grow(views.table()))));
    body.setMinHeight(0);
    return Parts.grow(body);
  }

  private void show(Snapshot now) {
    status.show(now);
    // The ramp would otherwise squeeze what matters into a few pixels.
    if (!arrived && now.progress().phase() != Progress.Phase.APPROACHING) {
      arrived = true;
      views.trend().showNearBand();
    }
  }

  /** A speed at which a twin gives about two scans a second. */
  public static double speedFor(Plan plan) {
    return TwinControls.SPEEDS.stream()
        .filter(speed -> speed >= 2 * plan.intervalS())
        .findFirst()
        .orElseThrow();
  }

  /** A resumed run may know an address that its plan lacks. */
  public static boolean pollsController(Plan plan, Connection connection) {
    return !(connection instanceof Connection.ToInstruments real)
        || real.addresses().containsKey(Plan.CONTROLLER)
        || Readiness.hasAddress(plan, Plan.CONTROLLER);
  }

  /** The run's folder, until the survey has ended. */
  public Optional<Path> running() {
    return running ? Optional.of(folder) : Optional.empty();
  }

  @Override
  public Node view() {
    return view;
  }

  @Override
  public Optional<String> atStake() {
    return running()
        .map(
            run ->
                ownTwin
                    ? "A survey is running on a twin. It will be stopped and reported as incomplete."
                    : "A survey is running. It will be stopped; the scans so far are kept, and the run is offered for resuming the next time.");
  }

  @Override
  public void close() {
    stop();
    views.close();
    console.follow(false);
  }

  /**
   * Runs in the background to the end, even if the window is closed, so that the report is written.
   */
  private Assessed acquire(Scenario scenario, Connection connection, boolean drive) {
    Survey started = Survey.start(scenario, connection, drive, folder, new Watcher());
    survey.complete(started);
    if (connection instanceof Connection.ToTwin twin) {
      TwinSpec spec = scenario.twin();
      Platform.runLater(() -> offerTwin(started, spec, twin));
    }
    Analysis analysis;
    try {
      analysis = started.await();
    } catch (InstrumentException fault) {
      if (started.salvage()) {
        Platform.runLater(
            () -> log(Tone.PLAIN, "The scans so far and their report are in " + folder));
      }
      throw fault;
    }
    Platform.runLater(() -> takeNoMore("Writing the report"));
    analysis.write(folder);
    return Assessed.ofResult(folder, analysis, !ownTwin);
  }

  private void offerTwin(Survey started, TwinSpec spec, Connection.ToTwin twin) {
    controls =
        new TwinControls(
            shell, started.bench().orElseThrow(), spec, plan, views, twin.speed(), this::note);
    view.getChildren().add(1, controls);
  }

  private void finished(Assessed assessed) {
    Verdict verdict = assessed.analysis().assessment().verdict();
    end("Ended: " + verdict.label().toLowerCase(Locale.ROOT));
    remember(verdict, assessed.unfinished() != null);
    boolean watching = shell.place() == WindowTab.LIVE;
    actions.results(assessed, watching);
    if (!watching) {
      shell.tell(
          verdict.tone(),
          "The survey has ended (" + verdict.label() + "). Its report is under Results.");
    }
  }

  private void failed(Throwable fault) {
    end("Ended by a fault");
    log(Tone.BAD, Tasks.describe(fault));
    shell.fail(fault);
  }

  private void end(String how) {
    running = false;
    takeNoMore(how);
    status.disconnected();
  }

  /** Once the run is closed, a note or a display would be shown here and never reach it. */
  private void takeNoMore(String phase) {
    status.end(phase);
    events.end();
    if (controls != null) {
      controls.setDisable(true);
    }
  }

  private void remember(@Nullable Verdict verdict, boolean resumable) {
    shell
        .preferences()
        .change(
            settings ->
                settings.with(Settings.Recent.of(folder, plan, simulated, verdict, resumable)));
  }

  private void askToStop() {
    shell.ask(
        "Stop the survey?",
        Parts.prose(
            "The scans so far are kept and reported as incomplete."
                + (ownTwin ? "" : " The run can be resumed.")),
        "Stop",
        this::stop);
  }

  private void onceStarted(Consumer<Survey> action) {
    var unused = survey.thenAccept(action); // A survey that never starts has nothing to be told.
  }

  private void stop() {
    onceStarted(Survey::stop);
  }

  private void note(String text) {
    onceStarted(started -> started.note(text));
    log(Tone.PLAIN, "Note: " + text);
  }

  private boolean typeIn(String display) {
    try {
      survey.join().typeIn(Typed.number(display));
      log(Tone.PLAIN, "The controller shows " + display + " " + plan.unit().symbol() + ".");
      return true;
    } catch (IllegalArgumentException | InputException e) {
      shell.tell(Tone.BAD, "The controller's display: " + e.getMessage());
      return false;
    }
  }

  private void log(Tone tone, String text) {
    Snapshot now = views.latest().getValue();
    events.add(now == null ? 0 : now.elapsedS(), tone, text);
  }

  /**
   * Called on acquisition's thread. Scans and traffic are left for the views to fetch; the rest is
   * rare.
   */
  private final class Watcher implements Observer {
    private double nowS;

    @Override
    public void started(Map<String, String> identities, boolean emulated) {
      Platform.runLater(
          () -> {
            simulated = emulated;
            status.connected(identities, emulated);
            identities.forEach(
                (role, identity) -> log(Tone.PLAIN, Parts.words(role) + ": " + identity));
            remember(null, !ownTwin);
          });
    }

    @Override
    public void scanned(Recording soFar, Progress progress) {
      nowS = soFar.durationS();
      watch.scanned(soFar, progress);
    }

    @Override
    public void setpointWanted(SetPoint setpoint) {
      String text =
          "Set the equipment to "
              + Display.plain(setpoint.value())
              + " "
              + plan.unit().symbol()
              + ", unless its programme does so.";
      post(Tone.STRONG, text, () -> shell.tell(Tone.CAUTION, text));
    }

    @Override
    public void warned(String message) {
      post(Tone.CAUTION, message, status::warned);
    }

    @Override
    public void linkChanged(String role, boolean up, String message) {
      post(
          up ? Tone.GOOD : Tone.BAD,
          message,
          () -> {
            status.link(role, up);
            shell.tell(up ? Tone.GOOD : Tone.BAD, message);
          });
    }

    @Override
    public void traffic(Traffic traffic) {
      console.add(traffic);
    }

    private void post(Tone tone, String text, Runnable also) {
      double timeS = nowS;
      Platform.runLater(
          () -> {
            events.add(timeS, tone, text);
            also.run();
          });
    }
  }
}
