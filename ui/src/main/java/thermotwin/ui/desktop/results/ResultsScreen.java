package thermotwin.ui.desktop.results;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.report.BarChart;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.scenarios.internal.service.Catalogue;
import thermotwin.scenarios.internal.service.PlanFile;
import thermotwin.scenarios.internal.service.RunFolders;
import thermotwin.scenarios.internal.service.StoredResults;
import thermotwin.scenarios.survey.Analysis;
import thermotwin.ui.desktop.document.Blocks;
import thermotwin.ui.desktop.document.Pages;
import thermotwin.ui.desktop.document.PdfExport;
import thermotwin.ui.desktop.shell.Actions;
import thermotwin.ui.desktop.shell.Assessed;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Screen;
import thermotwin.ui.desktop.shell.Shell;

/**
 * An assessment: its verdict, its report section by section, its hold, and the ways to take it
 * away.
 */
public final class ResultsScreen implements Screen {
  private final Shell shell;
  private final Actions actions;
  private final VBox view = Parts.page();
  private final Pages pages = new Pages();
  private final Label where = Parts.id("written", Parts.label("", "muted"));
  private Assessed assessed;
  private final RevisionChoice revisions;

  public ResultsScreen(Shell shell, Actions actions, Assessed assessed) {
    this.shell = shell;
    this.actions = actions;
    this.assessed = assessed;
    revisions = new RevisionChoice(shell, this::openRevision);
    where.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
    show(assessed);
  }

  @Override
  public Node view() {
    return view;
  }

  private void show(Assessed next) {
    assessed = next;
    Document report = next.report();
    locate();
    VBox title =
        new VBox(
            Parts.label(report.title(), "subtitle"),
            Parts.label(report.subject() + " · " + report.id(), "muted"));
    HBox header = Parts.row(title, Parts.spacer());
    if (report.simulated()) {
      header.getChildren().add(0, Parts.whole("SIMULATED", "mode", "large", "simulated"));
    }
    Path unfinished = next.unfinished();
    if (unfinished != null) {
      header
          .getChildren()
          .add(
              Parts.id(
                  "resume", Parts.button("Resume", "fas-play", () -> actions.resume(unfinished))));
    }
    header
        .getChildren()
        .addAll(
            Parts.id(
                "edit-plan",
                Parts.button(
                    "Edit the plan",
                    "fas-pen",
                    () ->
                        actions.edit(
                            PlanFile.unsaved(next.name(), next.analysis().assessment().plan()),
                            assessed::by))),
            Parts.id("export", Parts.button("Export all…", "fas-file-export", this::export)),
            Parts.id("save-pdf", Parts.button("Save PDF…", "fas-save", this::savePdf)),
            Parts.id(
                "open-pdf",
                Parts.button(
                    "Open PDF",
                    "fas-file-pdf",
                    () -> inFolder(folder -> shell.host().open(folder.resolve("report.pdf"))),
                    Styles.ACCENT)));
    view.getChildren().setAll(header);
    Optional.ofNullable(report.banner())
        .ifPresent(
            banner ->
                view.getChildren()
                    .add(Blocks.banner(Reworded.banner(banner, next.analysis().assessment()))));
    view.getChildren()
        .addAll(
            pages,
            Parts.row(
                revisions.view(),
                where,
                Parts.button(
                    "Open folder",
                    "fas-folder-open",
                    () -> inFolder(shell.host()::open),
                    Styles.SMALL,
                    Styles.FLAT),
                Parts.spacer(),
                unitRemark(next.analysis().assessment().plan().unit())));
    pages.set(pagesOf(report));
  }

  private Label unitRemark(TemperatureUnit reported) {
    Label remark =
        Parts.whole("The report keeps its plan's unit, " + reported.symbol() + ".", "muted");
    remark
        .sceneProperty()
        .flatMap(scene -> shell.preferences().unit())
        .subscribe(shown -> remark.setVisible(shown != reported));
    return remark;
  }

  /** The first page joins the report's summary to its findings, with the figures first. */
  private Map<String, Supplier<Node>> pagesOf(Document report) {
    List<Section> sections = new ArrayList<>(report.sections());
    Section summary = sections.remove(0);
    Predicate<Block> figures = block -> block instanceof Block.KeyFigures || block instanceof Table;
    List<Block> first = new ArrayList<>(summary.blocks().stream().filter(figures).toList());
    sections.stream()
        .filter(section -> section.blocks().stream().anyMatch(Block.Findings.class::isInstance))
        .findFirst()
        .ifPresent(
            findings -> {
              sections.remove(findings);
              first.add(new Block.Heading(findings.title()));
              findings
                  .blocks()
                  .forEach(
                      block -> first.add(Reworded.block(block, assessed.analysis().assessment())));
            });
    summary.blocks().stream().filter(figures.negate()).forEach(first::add);
    Map<String, Supplier<Node>> all =
        new LinkedHashMap<>(
            Pages.sections(shell, List.of(new Section("Verdict and findings", first))));
    Assessment assessment = assessed.analysis().assessment();
    if (!assessment.plan().setpoints().isEmpty()
        && assessment.points().size() == assessment.plan().setpoints().size()
        && !Catalogue.readsSignals(assessment.plan())) {
      all.put("Adjust the hold", () -> new HoldEditor(shell, assessment, this::reassess));
    }
    // On a screen a budget is read from its chart; the tables follow.
    sections.replaceAll(
        section ->
            new Section(
                section.title(),
                section.blocks().stream()
                    .sorted(Comparator.comparing(block -> !(block instanceof BarChart)))
                    .toList()));
    all.putAll(Pages.sections(shell, sections));
    return all;
  }

  private void reassess(Plan plan, Consumer<Throwable> refused) {
    Assessed before = assessed;
    shell.run("Assessing", () -> before.by(plan), this::show, refused);
  }

  /** Says where the report is, and lists the revisions of its result. */
  private void locate() {
    Path written = assessed.written();
    Path home = assessed.home();
    where.setText(
        written != null
            ? "Written to " + written
            : "Assessed just now. Opening or saving its PDF keeps it with its plan"
                + (home == null ? " in a new folder." : ", as a new revision."));
    revisions.list(home, written);
  }

  private void openRevision(Path folder) {
    boolean resumable = assessed.unfinished() != null;
    shell.run(
        "Opening the revision",
        () -> Assessed.ofResult(folder, Analysis.ofResult(folder, plan -> plan), resumable),
        this::show);
  }

  /** No PDF leaves without a folder that keeps its plan. What that held stays as a revision. */
  private void inFolder(Consumer<Path> then) {
    Assessed now = assessed;
    if (now.written() != null) {
      then.accept(now.written());
      return;
    }
    Optional<Path> home =
        Optional.ofNullable(now.home())
            .filter(folder -> !actions.running().equals(Optional.of(folder)));
    Path runs = shell.preferences().runsFolder();
    write(
        () ->
            home.filter(StoredResults::isOpen).orElseGet(() -> RunFolders.fresh(runs, now.name())),
        folder -> {
          if (now.report().id().equals(assessed.report().id())) {
            assessed = assessed.writtenTo(folder);
            locate();
          }
          then.accept(folder);
        });
  }

  private void savePdf() {
    PdfExport.choose(shell, assessed.report().id())
        .ifPresent(
            target ->
                inFolder(
                    folder ->
                        shell.run(
                            "Saving the PDF",
                            () -> {
                              StoredResults.copyPdf(folder, target);
                              return target;
                            },
                            saved -> shell.tell(Tone.GOOD, "Saved " + saved))));
  }

  private void export() {
    String name = assessed.name();
    shell
        .host()
        .chooseFolder("Export the readings, the result and the reports into")
        .ifPresent(
            parent ->
                write(
                    () -> RunFolders.fresh(parent, name),
                    folder -> shell.tell(Tone.GOOD, "Exported to " + folder)));
  }

  private void write(Supplier<Path> place, Consumer<Path> then) {
    Analysis analysis = assessed.analysis();
    shell.run(
        "Writing the report",
        () -> {
          Path folder = place.get();
          analysis.write(folder);
          return folder;
        },
        then);
  }
}
