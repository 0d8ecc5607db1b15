package thermotwin.ui.desktop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.CheckBox;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.plan.MethodName;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.service.PlanFile;
import thermotwin.scenarios.internal.service.RunFolders;
import thermotwin.scenarios.internal.service.StoredResults;
import thermotwin.scenarios.internal.service.Unfinished;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Analysis;
import thermotwin.scenarios.survey.Connection;
import thermotwin.ui.desktop.live.LiveScreen;
import thermotwin.ui.desktop.plan.PlanScreen;
import thermotwin.ui.desktop.rehearse.RehearseScreen;
import thermotwin.ui.desktop.results.LogScreen;
import thermotwin.ui.desktop.results.ResultsScreen;
import thermotwin.ui.desktop.shell.Actions;
import thermotwin.ui.desktop.shell.Assessed;
import thermotwin.ui.desktop.shell.EmptyScreen;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Settings;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.shell.WindowTab;
import thermotwin.ui.desktop.start.StartScreen;
import thermotwin.ui.desktop.train.CatalogueScreen;

/** Leads from each screen to the next, so that no screen needs to know another. */
final class Flow implements Actions {
  /** The command line's default, so that both give the same readings. */
  private static final long TWIN_SEED = 1;

  private final Shell shell;
  private @Nullable LiveScreen live;

  Flow(Shell shell) {
    this.shell = shell;
  }

  /** Fills the window's tabs, and lets it take dropped files. */
  void install() {
    Runnable choose =
        () ->
            open(
                shell
                    .host()
                    .chooseFiles("Open a log, a plan, or a result's manifest.yaml or run.db"));
    shell.shortcut("Shortcut+O", choose);
    shell.shortcut("Shortcut+N", this::newPlan);
    shell.onDrop(this::open);
    shell.register(WindowTab.START, () -> new StartScreen(shell, this));
    shell.register(WindowTab.PLAN, () -> new PlanScreen(shell, this, blankPlan(), null));
    shell.register(
        WindowTab.LIVE,
        () ->
            new EmptyScreen(
                "No survey is running",
                "Start one from a plan, or try a twin on the Start screen.",
                Parts.button(
                    "Go to the plan", "fas-clipboard-list", () -> shell.go(WindowTab.PLAN)),
                Parts.button("Try a twin", "fas-play", () -> shell.go(WindowTab.START))));
    shell.register(
        WindowTab.RESULTS,
        () ->
            new EmptyScreen(
                "No results yet",
                "They come here when a survey ends, or when a log or a run is opened.",
                Parts.button("Open a log or run…", "fas-folder-open", choose)));
    shell.register(WindowTab.REHEARSE, () -> new RehearseScreen(shell, this, null));
    shell.register(WindowTab.TRAIN, () -> new CatalogueScreen(shell));
    shell.go(WindowTab.START);
  }

  @Override
  public void open(List<Path> files) {
    if (!files.isEmpty()) {
      Path first = files.get(0).toAbsolutePath().normalize();
      shell.<Runnable>run(
          "Opening " + first.getFileName(),
          () -> {
            Optional<Path> result = files.size() == 1 ? StoredResults.at(first) : Optional.empty();
            if (result.isPresent()) {
              Path run = result.get();
              Analysis analysis = Analysis.ofResult(run, plan -> plan);
              Assessed assessed = Assessed.ofResult(run, analysis, true);
              return () -> opened(StoredResults.top(run), assessed);
            } else if (files.size() == 1 && PlanFile.isPlan(first)) {
              PlanFile plan = PlanFile.read(first);
              return () -> edit(plan);
            } else if (Files.isDirectory(first)) {
              throw InputError.of(
                      "no-such-file", "{folder} holds neither a run nor a plan.yaml", first)
                  .exception();
            }
            return () -> preview(files, null);
          },
          Runnable::run);
    }
  }

  private void opened(Path run, Assessed assessed) {
    if (running().equals(Optional.of(run))) {
      results(assessed.beyondResuming(), true);
      return;
    }
    // A twin's instruments ended with its survey. Real ones may still be there after "Leave it".
    boolean gone =
        shell.preferences().settings().get().recent().stream()
            .filter(recent -> recent.folder().equals(run.toString()))
            .anyMatch(recent -> recent.simulated() && !recent.resumable());
    Assessed shown = gone ? assessed.beyondResuming() : assessed;
    Assessment assessment = shown.analysis().assessment();
    Settings.Recent recent =
        Settings.Recent.of(
            run,
            assessment.plan(),
            shown.report().simulated(),
            assessment.verdict(),
            shown.unfinished() != null);
    shell.preferences().change(settings -> settings.with(recent));
    results(shown, true);
  }

  @Override
  public void newPlan() {
    edit(blankPlan());
  }

  @Override
  public void choosePlan() {
    open(shell.host().chooseFile("Open a plan", "*.yaml", "*.yml").stream().toList());
  }

  private PlanFile blankPlan() {
    return PlanFile.unsaved(
        "survey",
        Records.with(
            Records.with(Plan.of(MethodName.AMS2750), "unit", shell.preferences().unit().get()),
            "lab",
            shell.preferences().settings().get().lab()));
  }

  @Override
  public void edit(PlanFile plan) {
    shell.show(WindowTab.PLAN, () -> new PlanScreen(shell, this, plan, null));
  }

  @Override
  public void edit(PlanFile plan, Function<Plan, Assessed> assess) {
    shell.show(WindowTab.PLAN, () -> new PlanScreen(shell, this, plan, assess));
  }

  @Override
  public void preview(List<Path> logs, @Nullable Plan plan) {
    if (!logs.isEmpty()) {
      shell.show(WindowTab.RESULTS, () -> new LogScreen(shell, this, logs, plan));
    }
  }

  @Override
  public void surveyTwin(Scenario scenario) {
    if (isFree()) {
      start(
          scenario,
          new Connection.ToTwin(TWIN_SEED, LiveScreen.speedFor(scenario.plan())),
          false,
          fresh(scenario));
    }
  }

  @Override
  public void survey(Scenario scenario) {
    boolean uncertified =
        scenario.plan().channels().stream()
            .anyMatch(
                channel ->
                    channel.role() == Role.TEST
                        && channel.certificate() == null
                        && !channel.corrected());
    confirm(
        "Start the survey?",
        "The logger will be set up for this plan, and its reading memory cleared."
            + (uncertified
                ? "\n\nNot every test sensor has a certificate, which a report needs for its corrections. One can be named under Channels now, or after the survey with Edit the plan."
                : ""),
        "Start",
        scenario,
        new Connection.ToInstruments(Map.of(), false),
        fresh(scenario));
  }

  @Override
  public void resume(Path run) {
    shell.run(
        "Reading the run",
        () -> Unfinished.of(run),
        unfinished ->
            confirm(
                "Resume the survey?",
                "Scans that the logger has kept are fetched first; any that it has not are reported as a gap.",
                "Resume",
                unfinished.scenario(),
                unfinished.connection(),
                run));
  }

  private void confirm(
      String title,
      String consequence,
      String yes,
      Scenario scenario,
      Connection.ToInstruments connection,
      Path folder) {
    if (isFree()) {
      CheckBox drive =
          Parts.id("drive", new CheckBox("Write the plan's set-points to the controller"));
      Parts.reveal(drive, LiveScreen.pollsController(scenario.plan(), connection));
      shell.ask(
          title,
          Parts.column(
              Parts.prose(consequence),
              Parts.prose("The run is kept in " + folder, "muted"),
              drive),
          yes,
          () -> start(scenario, connection, drive.isSelected(), folder));
    }
  }

  private boolean isFree() {
    if (running().isPresent()) {
      shell.go(WindowTab.LIVE);
      shell.tell(
          Tone.CAUTION,
          "A survey is running. Stop it, or wait for its end, before starting another.");
    }
    return running().isEmpty();
  }

  private Path fresh(Scenario scenario) {
    return RunFolders.fresh(shell.preferences().runsFolder(), scenario.name())
        .toAbsolutePath()
        .normalize();
  }

  private void start(Scenario scenario, Connection connection, boolean drive, Path folder) {
    LiveScreen screen = new LiveScreen(shell, this, scenario, connection, drive, folder);
    live = screen;
    shell.show(WindowTab.LIVE, () -> screen);
  }

  @Override
  public Optional<Path> running() {
    return Optional.ofNullable(live).flatMap(LiveScreen::running);
  }

  @Override
  public void results(Assessed assessed, boolean toFront) {
    shell.put(WindowTab.RESULTS, new ResultsScreen(shell, this, assessed));
    if (toFront) {
      shell.go(WindowTab.RESULTS);
    }
  }

  @Override
  public void rehearse(Scenario scenario) {
    shell.show(WindowTab.REHEARSE, () -> new RehearseScreen(shell, this, scenario));
  }
}
