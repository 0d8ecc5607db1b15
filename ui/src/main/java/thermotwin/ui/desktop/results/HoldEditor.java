package thermotwin.ui.desktop.results;

import atlantafx.base.theme.Styles;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.scenarios.internal.live.Trends;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.scenarios.internal.service.Holds;
import thermotwin.ui.desktop.chart.Plot;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.shell.Tasks;

/** Sets a hold by hand: by dragging over the trend, or by typing its times. */
final class HoldEditor extends VBox {
  private final TextField from = Parts.id("hold-from", Parts.width(90, new TextField()));
  private final TextField to = Parts.id("hold-to", Parts.width(90, new TextField()));
  private final Label problem = Parts.id("hold-problem", Parts.toned(Parts.prose(""), Tone.BAD));

  /** {@code reassess} takes the changed plan, and whom to tell if it is refused. */
  HoldEditor(Shell shell, Assessment assessment, BiConsumer<Plan, Consumer<Throwable>> reassess) {
    super(8);
    Plan plan = assessment.plan();
    Plot plot = Parts.id("hold-plot", Parts.grow(Parts.styled(new Plot(shell), "panel")));
    Runnable draw =
        shell
            .tasks()
            .<LineChart>newest(
                () -> {
                  TemperatureUnit unit = shell.preferences().unit().get();
                  return () -> Trends.of(assessment, unit);
                },
                plot::show);
    sceneProperty().flatMap(scene -> shell.preferences().unit()).subscribe(unit -> draw.run());

    ComboBox<Integer> point =
        Parts.choice(
            IntStream.range(0, plan.setpoints().size()).boxed().toList(),
            i ->
                (i + 1)
                    + ": "
                    + Display.plain(plan.setpoints().get(i).value())
                    + " "
                    + plan.unit().symbol());
    point.setAccessibleText("Set-point");
    Parts.reveal(point, plan.setpoints().size() > 1);
    Consumer<Throwable> refused = fault -> complain(Tasks.describe(fault));
    Runnable apply =
        () -> {
          try {
            reassess.accept(
                Holds.set(
                    plan,
                    point.getValue(),
                    Holds.elapsedOrClock(from.getText()),
                    Holds.elapsedOrClock(to.getText())),
                refused);
          } catch (IllegalArgumentException e) {
            complain(
                "Give both times as h:mm:ss from the first scan, or as clock times such as 07:30, with the end after the start.");
          }
        };
    Button automatic =
        Parts.id(
            "hold-automatic",
            Parts.button(
                "Find it automatically",
                "fas-undo",
                () -> reassess.accept(Holds.automatic(plan, point.getValue()), refused)));
    point
        .valueProperty()
        .subscribe(
            i -> {
              fill(assessment.points().get(i).holdStartS(), assessment.points().get(i).holdEndS());
              automatic.setDisable(plan.setpoints().get(i).holdFrom() == null);
            });
    plot.onSelect(
        (fromS, toS) -> {
          fill(Math.max(0, fromS), toS);
          apply.run();
        });
    from.setOnAction(event -> apply.run());
    to.setOnAction(event -> apply.run());
    Parts.reveal(problem, false);
    getChildren()
        .addAll(
            Parts.row(
                point,
                Parts.whole("Hold from"),
                from,
                Parts.whole("to"),
                to,
                Parts.id("hold-apply", Parts.button("Apply", "", apply, Styles.ACCENT)),
                automatic,
                Parts.prose(
                    "Or drag over the trend. The report says that the hold was set by hand.",
                    "muted")),
            problem,
            plot);
  }

  /** Whole seconds, taken outwards so that the first and last scan stay in. */
  private void fill(double fromS, double toS) {
    from.setText(Double.isNaN(fromS) ? "" : Display.clock(Math.floor(fromS)));
    to.setText(Double.isNaN(toS) ? "" : Display.clock(Math.ceil(toS)));
  }

  private void complain(String text) {
    problem.setText(text);
    Parts.reveal(problem, true);
  }
}
