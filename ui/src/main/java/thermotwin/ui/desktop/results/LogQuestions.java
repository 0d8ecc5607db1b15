package thermotwin.ui.desktop.results;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.service.PlanChannels;
import thermotwin.scenarios.internal.service.PlanFile;
import thermotwin.scenarios.internal.service.form.Draft;
import thermotwin.scenarios.internal.service.form.DraftGroup;
import thermotwin.scenarios.survey.Analysis;
import thermotwin.ui.desktop.form.Form;
import thermotwin.ui.desktop.shell.Actions;
import thermotwin.ui.desktop.shell.Assessed;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Settings;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.shell.Tasks;

/** Asks what is needed to assess logs, or offers the plan that came with them. */
final class LogQuestions {
  private static final String[] ASKED = {"method", "setpoints", "tolerance", "ams2750.class"};

  private final Shell shell;
  private final Actions actions;
  private final List<Path> files;

  /** Kept while the logs are read again with other options, so that nothing is typed twice. */
  private @Nullable Form form;

  private LogOptions chosen = LogOptions.DEFAULT;

  LogQuestions(Shell shell, Actions actions, List<Path> files) {
    this.shell = shell;
    this.actions = actions;
    this.files = files;
  }

  /** The options that the user has chosen beside the preview. */
  void readWith(LogOptions options) {
    chosen = options;
  }

  List<Node> byPlan(Plan plan) {
    Consumer<Throwable> refused = fault -> shell.tell(Tone.BAD, Tasks.describe(fault));
    return List.of(
        Parts.label("Assess by the plan", "subtitle"),
        Parts.prose(Settings.Recent.titleOf(plan)),
        Parts.prose(plan.methodId() + ", " + plan.channels().size() + " channels", "muted"),
        analyseButton(() -> assess(plan, refused)),
        Parts.button("Edit the plan", "fas-pen", () -> edit(plan)),
        planButton());
  }

  List<Node> withoutPlan(Recording log) {
    Plan start =
        Records.with(Analysis.planFor(log), "lab", shell.preferences().settings().get().lab());
    Form asked = form == null ? new Form(shell, Draft.of(start)) : form;
    form = asked;
    DraftGroup draft = asked.draft();
    draft.get("unit").load(start.unit());
    draft.get("log").load(start.log());
    if (draft.list("setpoints").children().isEmpty()) {
      draft.list("setpoints").add();
    }
    Runnable analyse = () -> asked.bind(Plan.class).ifPresent(plan -> assess(plan, asked::refuse));
    Runnable detail = () -> asked.bind(Plan.class).ifPresent(plan -> edit(listing(log, plan)));
    return List.of(
        Parts.label("Assess it", "subtitle"),
        Parts.prose(
            "Every temperature is taken as corrected, and all but the room's are judged.", "muted"),
        asked.field(draft.get("method")),
        asked.rows(draft.list("setpoints"), List.of("value"), false),
        asked.field(draft.get("tolerance")),
        asked.field(draft.get("ams2750.class")),
        asked.problemsBut(draft, ASKED),
        Parts.row(analyseButton(analyse), planButton()),
        Parts.id(
            "full-plan",
            Parts.button(
                "Add certificates, positions and job details",
                "",
                detail,
                Styles.FLAT,
                Styles.ACCENT)));
  }

  /** With each of the log's temperatures in its role, as a sensor that is still to be corrected. */
  private static Plan listing(Recording log, Plan plan) {
    return Records.with(
        plan,
        "channels",
        log.temperatures().stream()
            .map(PlanChannels::of)
            .map(channel -> Records.with(channel, "corrected", false))
            .toList());
  }

  private static Node analyseButton(Runnable action) {
    return Parts.id("analyse", Parts.button("Analyse", "fas-check", action, Styles.ACCENT));
  }

  private Node planButton() {
    return Parts.id(
        "use-plan",
        Parts.button(
            "Use a plan file…",
            "fas-folder-open",
            () ->
                shell
                    .host()
                    .chooseFile("Assess by a plan", "*.yaml", "*.yml")
                    .ifPresent(this::use)));
  }

  private void use(Path planFile) {
    shell.run(
        "Reading the plan",
        () -> PlanFile.read(planFile).resolved(),
        plan -> actions.preview(files, plan));
  }

  private void assess(Plan plan, Consumer<Throwable> refused) {
    LogOptions options = chosen;
    shell.run(
        "Assessing",
        () -> assessed(plan.withLog(options)),
        done -> actions.results(done, true),
        refused);
  }

  private void edit(Plan plan) {
    actions.edit(PlanFile.unsaved("log", plan.withLog(chosen)), this::assessed);
  }

  /** The logs are read again, since the plan may say what their columns are. */
  private Assessed assessed(Plan plan) {
    return Assessed.ofLogs(files, LogFile.readAll(files, plan.logOptions()), plan);
  }
}
