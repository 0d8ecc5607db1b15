package thermotwin.ui.desktop.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.logfile.DateOrder;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.logfile.LogSummary;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.scenarios.internal.live.Trends;
import thermotwin.ui.desktop.chart.Plot;
import thermotwin.ui.desktop.document.Blocks;
import thermotwin.ui.desktop.document.Pages;
import thermotwin.ui.desktop.form.FormWords;
import thermotwin.ui.desktop.shell.Actions;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Screen;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.shell.Tasks;

/** Shows how logs were understood, beside the questions that lead to their assessment. */
public final class LogScreen implements Screen {
  private record Read(List<LogSummary> summaries, Recording readings, LineChart chart) {}

  private final Shell shell;
  private final LogQuestions asking;
  private final List<Path> files;
  private final VBox view;
  private final StackPane preview = Parts.grow(new StackPane());
  private final VBox questions = Parts.column();
  private final ComboBox<Optional<DateOrder>> dateOrder =
      Parts.id(
          "date-order",
          Parts.choiceOr(
              "as the file shows", List.of(DateOrder.DMY, DateOrder.MDY), LogFacts::words));
  private final ComboBox<Optional<TemperatureUnit>> unit =
      Parts.id(
          "log-unit",
          Parts.choiceOr("not known", List.of(TemperatureUnit.values()), TemperatureUnit::symbol));
  private final @Nullable Plan plan;

  private int requests;

  /** With no plan, the few things that a method needs are asked for. */
  public LogScreen(Shell shell, Actions actions, List<Path> files, @Nullable Plan plan) {
    this.shell = shell;
    asking = new LogQuestions(shell, actions, List.copyOf(files));
    this.files = List.copyOf(files);
    this.plan = plan;
    unit.setValue(Optional.ofNullable(plan).map(Plan::unit));
    dateOrder.setOnAction(event -> read());
    unit.setOnAction(event -> read());
    preview.setMinSize(0, 0);
    preview.setPrefSize(0, 0);
    HBox header =
        Parts.row(
            Parts.label(
                files.stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .collect(Collectors.joining(", ")),
                "subtitle"),
            Parts.spacer(),
            Parts.whole("Dates", "muted"),
            dateOrder,
            Parts.whole("Unit, where the file states none", "muted"),
            unit);
    view =
        Parts.page(
            header,
            Parts.grow(
                new HBox(
                    6,
                    preview,
                    Parts.width(350, Parts.styled(Parts.scrolling(questions), "panel")))));
    read();
  }

  @Override
  public Node view() {
    return view;
  }

  private void read() {
    var chosen =
        new LogOptions(
            dateOrder.getValue().orElse(null), unit.getValue().orElse(null), false, null, Map.of());
    LogOptions options = plan == null ? chosen : plan.withLog(chosen).logOptions();
    asking.readWith(chosen);
    TemperatureUnit shown = shell.preferences().unit().get();
    int request = ++requests;
    preview.getChildren().setAll(Parts.label("Reading…", "muted"));
    questions.setDisable(true);
    shell.run(
        "Reading the log",
        () -> {
          // A column that the plan names may be in only one of several files.
          LogOptions each =
              files.size() == 1 ? options : Records.with(options, "columns", Map.of());
          List<LogFile> logs = files.stream().map(file -> LogFile.read(file, each)).toList();
          Recording merged =
              logs.size() == 1 ? logs.get(0).recording() : LogFile.readAll(files, options);
          return new Read(
              logs.stream().map(LogFile::summary).toList(), merged, Trends.of(merged, shown));
        },
        read -> ifNewest(request, () -> show(read)),
        fault -> ifNewest(request, () -> explain(fault)));
  }

  /** The options may have been changed again while the files were being read. */
  private void ifNewest(int request, Runnable show) {
    if (request == requests) {
      questions.setDisable(false);
      show.run();
    }
  }

  private void explain(Throwable fault) {
    preview
        .getChildren()
        .setAll(Parts.id("log-problem", Parts.toned(Parts.prose(Tasks.describe(fault)), Tone.BAD)));
    questions
        .getChildren()
        .setAll(
            Parts.prose(
                "There is nothing to assess until the file can be read. If the message asks for the order of dates or the unit, set it above.",
                "muted"));
  }

  private void show(Read read) {
    Plot plot = Parts.styled(new Plot(shell), "panel");
    plot.setMinHeight(280);
    plot.show(read.chart());
    plot.sceneProperty()
        .flatMap(scene -> shell.preferences().unit())
        .subscribe(
            (before, now) -> {
              if (now != null) {
                shell.tasks().run(() -> Trends.of(read.readings(), now), plot::show);
              }
            });
    VBox content = Parts.column();
    for (Recording.Note note : read.readings().notes()) {
      content
          .getChildren()
          .add(
              Parts.toned(
                  Parts.prose(Parts.sentence(note.finding().text(FormWords.PLAN))), Tone.CAUTION));
    }
    content.getChildren().add(plot);
    for (int i = 0; i < files.size(); i++) {
      content
          .getChildren()
          .add(new Blocks(shell).of(LogFacts.of(files.get(i), read.summaries().get(i))));
    }
    preview.getChildren().setAll(Pages.page(content));
    questions
        .getChildren()
        .setAll(plan == null ? asking.withoutPlan(read.readings()) : asking.byPlan(plan));
  }
}
