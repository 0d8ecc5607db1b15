package thermotwin.ui.desktop.plan;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.service.PlanFile;
import thermotwin.scenarios.internal.service.Readiness;
import thermotwin.scenarios.internal.service.form.Draft;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.PlanCheck;
import thermotwin.ui.desktop.document.Pages;
import thermotwin.ui.desktop.form.Form;
import thermotwin.ui.desktop.form.FormWords;
import thermotwin.ui.desktop.shell.Actions;
import thermotwin.ui.desktop.shell.Assessed;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Screen;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.shell.WindowTab;

/**
 * Writes a plan in forms, checks it as it is typed, and takes it on to a survey, a log or a
 * rehearsal.
 */
public final class PlanScreen implements Screen {
  private record Checked(int edit, Optional<Throwable> refusal, Optional<PlanCheck> outlook) {}

  private final Shell shell;

  private final Form form;
  private final PlanPages content;
  private final Pages pages = new Pages();
  private final Label title = Parts.label("", "subtitle");
  private final Label location = Parts.label("", "muted");
  private final PlanStatus status = new PlanStatus();
  private final HBox onTwin;
  private final VBox view;
  private final Runnable check;
  private final boolean beforeSurvey;
  private Optional<PlanCheck> outlook = Optional.empty();
  private PlanFile file;
  private Optional<Plan> bound = Optional.empty();
  private int edits;
  private int savedEdits;

  /** With {@code assess}, the plan is for readings that are there already. */
  public PlanScreen(
      Shell shell, Actions actions, PlanFile file, @Nullable Function<Plan, Assessed> assess) {
    this.shell = shell;
    this.beforeSurvey = assess == null;
    this.file = file;
    form = new Form(shell, Draft.of(file.plan()));
    if (file.file() == null && assess == null && file.plan().instruments().isEmpty()) {
      form.draft().list("instruments").named(Plan.LOGGER);
    }
    content = new PlanPages(shell, form, this::rebuild, this::reveal);
    check = shell.tasks().newest(this::checking, this::checked);
    onTwin = twinButtons(actions);
    HBox footer = Parts.row(status.view(), Parts.spacer());
    footer
        .getChildren()
        .addAll(assess == null ? surveyButtons(actions) : List.of(assessButton(actions, assess)));
    status
        .view()
        .setOnAction(
            event ->
                firstProblem()
                    .or(
                        () ->
                            outlook.flatMap(
                                found -> PlanStatus.placeOfObstacle(found, form.draft())))
                    .ifPresent(this::reveal));
    footer.setMinHeight(HBox.USE_PREF_SIZE);
    location.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
    view =
        Parts.page(
            Parts.row(
                title,
                location,
                Parts.spacer(),
                Parts.button("New", "fas-plus", actions::newPlan),
                Parts.button("Open…", "fas-folder-open", actions::choosePlan),
                Parts.id("save", Parts.button("Save", "fas-save", () -> save(false))),
                Parts.id("save-as", Parts.button("Save as…", "", () -> save(true)))),
            pages,
            Parts.styled(footer, "footer"));
    form.onChange(
        () -> {
          edits++;
          update();
        });
    rebuild();
    update();
  }

  private HBox twinButtons(Actions actions) {
    Runnable rehearse = () -> proceed(Readiness::toScan, PlanFile::scenario, actions::rehearse);
    Runnable run = () -> proceed(Readiness::toScan, PlanFile::scenario, actions::surveyTwin);
    return Parts.row(
        Parts.button("Rehearse", "fas-dice", rehearse),
        Parts.id("run-twin", Parts.button("Run on the twin", "fas-clone", run)));
  }

  private List<Node> surveyButtons(Actions actions) {
    Consumer<Plan> chooseLogs =
        plan -> actions.preview(shell.host().chooseFiles("Logs to assess by this plan"), plan);
    Runnable analyse = () -> proceed(Readiness::toAssess, PlanFile::resolved, chooseLogs);
    Runnable start =
        () ->
            proceed(
                Readiness::toConnect,
                plan -> Scenario.of(plan.name(), plan.resolved(), null),
                actions::survey);
    return List.of(
        onTwin,
        Parts.id("analyse-log", Parts.button("Analyse a log…", "fas-file-alt", analyse)),
        Parts.id(
            "start-survey", Parts.button("Start the survey", "fas-play", start, Styles.ACCENT)));
  }

  private Node assessButton(Actions actions, Function<Plan, Assessed> assess) {
    Runnable go =
        () ->
            proceed(
                Readiness::toAssess,
                plan -> assess.apply(plan.resolved()),
                done -> actions.results(done, true));
    return Parts.id("assess", Parts.button("Assess the readings", "fas-check", go, Styles.ACCENT));
  }

  @Override
  public Node view() {
    return view;
  }

  @Override
  public void shown() {
    shell.shortcut(
        "Shortcut+S",
        () -> {
          if (shell.place() == WindowTab.PLAN) {
            save(false);
          }
        });
  }

  @Override
  public Optional<String> atStake() {
    return edits == savedEdits
        ? Optional.empty()
        : Optional.of("The plan has changes that are not saved.");
  }

  private void rebuild() {
    pages.set(content.all());
  }

  private void update() {
    bound = form.bind(Plan.class);
    bound.ifPresent(content::show);
    title.setText(
        form.draft().get("title").isBlank() ? "Untitled plan" : form.draft().value("title").text());
    location.setText(
        (file.file() == null
            ? "not saved"
            : file.file() + (edits == savedEdits ? "" : " (changed)")));
    Parts.reveal(onTwin, file.twin() != null);
    if (bound.isEmpty()) {
      outlook = Optional.empty();
      showStatus();
    } else {
      check.run();
    }
  }

  /** The method's own check may read files, so it is made in the background. */
  private Callable<Checked> checking() {
    int edit = edits;
    Optional<PlanFile> now = bound.map(file::with);
    return () -> {
      try {
        Optional<Plan> plan = now.map(PlanFile::resolved);
        plan.ifPresent(Readiness::toAssess);
        return new Checked(
            edit,
            Optional.empty(),
            plan.filter(any -> beforeSurvey)
                .map(one -> PlanCheck.of(one, PlanStatus.dayOf(one, now.orElseThrow()))));
      } catch (InputException e) {
        return new Checked(edit, Optional.of(e), Optional.empty());
      }
    };
  }

  private void checked(Checked result) {
    if (result.edit() == edits) {
      outlook = result.outlook();
      result.refusal().ifPresent(form::refuse);
      showStatus();
    }
  }

  private Optional<Draft> firstProblem() {
    return form.draft().all().filter(place -> place.problem().isPresent()).findFirst();
  }

  private void showStatus() {
    pages.mark(
        form.draft()
            .all()
            .filter(place -> place.problem().isPresent())
            .map(PlanPages::titleFor)
            .distinct()
            .collect(Collectors.toMap(page -> page, page -> Tone.CAUTION)));
    Optional<Draft> problem = firstProblem();
    status.show(
        problem.map(place -> PlanPages.titleFor(place) + ": " + FormWords.problemWithEntry(place)),
        outlook);
  }

  /** Opens the page of a place at fault, with the cursor in its field. */
  private void reveal(Draft place) {
    rebuild();
    pages.open(PlanPages.titleFor(place));
    showStatus();
    view.applyCss();
    view.layout();
    Set<String> ids = place.all().map(Draft::path).collect(Collectors.toSet());
    pages.lookupAll("*").stream()
        .filter(node -> node.getId() != null && ids.contains(node.getId()))
        .min(
            Comparator.comparingDouble(
                node -> node.localToScene(0, 0).getY() * 1e4 + node.localToScene(0, 0).getX()))
        .ifPresent(Node::requestFocus);
  }

  /**
   * Goes on with what is made of the plan in the background, or else to the field that stands in
   * the way.
   */
  private <T> void proceed(Consumer<Plan> ready, Function<PlanFile, T> work, Consumer<T> then) {
    withPlan(
        plan ->
            shell.run(
                "Checking the plan",
                () -> {
                  ready.accept(plan.resolved());
                  return work.apply(plan);
                },
                made -> {
                  rememberLab(plan.plan());
                  then.accept(made);
                },
                this::refused));
  }

  private void withPlan(Consumer<PlanFile> action) {
    form.bind(Plan.class)
        .map(file::with)
        .ifPresentOrElse(action, () -> firstProblem().ifPresent(this::complain));
  }

  private void refused(Throwable fault) {
    form.refuse(fault).ifPresent(this::complain);
  }

  private void complain(Draft place) {
    reveal(place);
    shell.tell(Tone.BAD, FormWords.problemWithEntry(place));
  }

  /** A twin's example laboratory is not the user's. */
  private void rememberLab(Plan plan) {
    if (file.twin() == null && plan.lab().name() != null && plan.lab().logo() == null) {
      shell.preferences().change(settings -> Records.with(settings, "lab", plan.lab()));
    }
  }

  private void save(boolean elsewhere) {
    withPlan(
        plan ->
            Optional.ofNullable(elsewhere ? null : file.file())
                .or(() -> shell.host().chooseTarget("Save the plan", "plan.yaml"))
                .ifPresent(target -> save(plan, target)));
  }

  private void save(PlanFile plan, Path target) {
    int edit = edits;
    shell.run(
        "Saving the plan",
        () -> plan.saveAs(target),
        saved -> {
          file = saved;
          savedEdits = edit;
          if (edit == edits && !saved.plan().equals(plan.plan())) {
            form.draft().load(saved.plan());
            rebuild();
          }
          rememberLab(saved.plan());
          update();
          shell.tell(Tone.GOOD, "Saved " + saved.file());
        },
        this::refused);
  }
}
