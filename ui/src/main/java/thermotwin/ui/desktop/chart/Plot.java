package thermotwin.ui.desktop.chart;

import atlantafx.base.theme.Styles;
import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.IntBuffer;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Shape;
import javafx.scene.shape.StrokeLineCap;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.report.Histogram;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.internal.Span;
import thermotwin.analysis.report.internal.TimeScale;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.scenarios.internal.service.Typed;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/**
 * A line chart or histogram that can be zoomed. Call {@link #show} as often as there is news:
 * painting is done in the background, and only the newest chart is painted.
 */
public final class Plot extends VBox {
  private static final int LEGEND_ENTRIES = 24;

  private record Picture(Raster.Job job, IntBuffer pixels) {}

  private final Shell shell;
  private final DefaultNumericAxis xAxis = new DefaultNumericAxis("");
  private final DefaultNumericAxis yAxis = new DefaultNumericAxis("");
  private final XYChart frame = new XYChart(xAxis, yAxis);
  private final PictureRenderer renderer = new PictureRenderer(frame.getCanvas());
  private final Raster raster = new Raster();
  private final Label title = Parts.label("", "heading");
  private final Label readout = Parts.label("", "muted");
  private final FlowPane legend = Parts.styled(new FlowPane(10, 0), "legend");
  private final ToggleButton nearBand =
      Parts.styled(new ToggleButton("Near the band"), Styles.SMALL);
  private final Runnable repaint;
  private final Zoom zoom;
  private LineChart chart = LineChart.againstTime("", "").build();
  private boolean filled;
  private String emphasis = "";
  private List<String> legendOf = List.of();
  private Raster.@Nullable Job painted;

  public Plot(Shell shell) {
    this.shell = shell;
    repaint = shell.tasks().newest(this::work, this::present);
    zoom = new Zoom(frame, repaint, this::point);
    frame.getRenderers().setAll(List.of(renderer));
    frame.setLegendVisible(false);
    frame.getMenuPane().setTriggerDistance(0);
    frame.getPlotArea().setTriggerDistance(0);
    for (DefaultNumericAxis axis : List.of(xAxis, yAxis)) {
      axis.setAutoRanging(false);
      axis.setUnit(null);
      axis.setTickLabelFormatter(new Ticks());
    }
    frame.getCanvas().widthProperty().subscribe(repaint);
    frame.getCanvas().heightProperty().subscribe(repaint);
    // Only while on screen, so that the window's theme does not keep a discarded plot and its data.
    sceneProperty().flatMap(scene -> shell.preferences().dark()).subscribe(dark -> repaint.run());
    nearBand.setMinWidth(USE_PREF_SIZE);
    nearBand.setOnAction(event -> zoom.releaseY());
    Parts.reveal(nearBand, false);
    setSpacing(2);
    getStyleClass().add("plot");
    getChildren()
        .addAll(
            Parts.row(
                title,
                Parts.spacer(),
                readout,
                nearBand,
                new HBox(
                    Parts.iconButton(
                        "Zoom in (+, or drag a box)", "fas-search-plus", () -> zoom.by(0.5, 1)),
                    Parts.iconButton("Zoom out (−)", "fas-search-minus", () -> zoom.by(2, 1)),
                    Parts.iconButton(
                        "Show all (Home, or double-click)", "fas-expand", zoom::reset))),
            Parts.grow(frame),
            legend);
  }

  public void show(LineChart next) {
    chart = next;
    title.setText(next.title());
    frame.setAccessibleText(next.title());
    Parts.reveal(nearBand, next.xLabel() == null && !next.bands().isEmpty());
    repaint.run();
  }

  public void show(Histogram histogram) {
    Series.Builder x = new Series.Builder();
    Series.Builder y = new Series.Builder();
    Span bins = new Span(histogram.from(), histogram.to());
    int count = histogram.counts().size();
    for (int bin = 0; bin < count; bin++) {
      for (int corner = 0; corner < 4; corner++) {
        x.add(bins.at((bin + (corner < 2 ? 0.0 : 1.0)) / count));
        y.add(corner == 0 || corner == 3 ? 0 : histogram.counts().get(bin));
      }
    }
    filled = true;
    LineChart.Builder outline =
        LineChart.against(histogram.title(), histogram.xLabel(), histogram.yLabel())
            .line("", x.build(), y.build());
    histogram.markers().forEach(marker -> outline.marker(marker.label(), marker.x()));
    show(outline.build());
  }

  /** Brings one line forward by its name, and fades the others; an empty name shows all alike. */
  public void emphasise(String name) {
    emphasis = name;
    repaint.run();
  }

  /** Scales y to the bands, as its button does. */
  public void showNearBand() {
    nearBand.setSelected(true);
    repaint.run();
  }

  /** For a plot whose lines are named elsewhere, as in a channel table. */
  public void hideLegend() {
    Parts.reveal(legend, false);
  }

  /** Hands each stretch of x that the user drags over to {@code chosen}, in place of zooming. */
  public void onSelect(BiConsumer<Double, Double> chosen) {
    zoom.onSelect(chosen);
  }

  /** The stretch of x on screen, as [from, to]; empty until the first picture. */
  public List<Double> shownX() {
    return painted == null ? List.of() : List.of(painted.x().from(), painted.x().to());
  }

  private Callable<Picture> work() {
    LineChart data = chart;
    Optional<Span> chosenX = zoom.x();
    Optional<Span> chosenY = zoom.y();
    boolean band = nearBand.isSelected();
    double scale = shell.stage().getOutputScaleX();
    int width = (int) Math.max(1, Math.ceil(frame.getCanvas().getWidth() * scale));
    int height = (int) Math.max(1, Math.ceil(frame.getCanvas().getHeight() * scale));
    Palette palette = new Palette(shell.preferences().dark().get());
    String chosen = emphasis;
    boolean bars = filled;
    return () -> {
      Span x = chosenX.orElseGet(() -> Extents.x(data));
      DoubleSummaryStatistics limits = Extents.limits(data, x);
      Span y =
          chosenY.orElseGet(
              () -> band && limits.getCount() > 0 ? Span.around(limits, 0.3) : Extents.y(data, x));
      Raster.Job job =
          new Raster.Job(
              data,
              x,
              bars && chosenY.isEmpty() ? new Span(0, y.to()) : y,
              width,
              height,
              scale,
              palette,
              chosen,
              bars);
      return new Picture(job, IntBuffer.wrap(raster.paint(job)));
    };
  }

  private void present(Picture picture) {
    Raster.Job job = picture.job();
    painted = job;
    zoom.shown(job.x(), job.y(), job.chart());
    String xLabel = job.chart().xLabel();
    TimeScale time =
        xLabel == null ? TimeScale.of(job.x().from(), job.x().to()) : TimeScale.SECONDS;
    xAxis.setName(xLabel == null ? "Time (" + time.symbol() + ")" : xLabel);
    xAxis.set(job.x().from() / time.seconds(), job.x().to() / time.seconds());
    yAxis.setName(job.chart().yLabel());
    yAxis.set(job.y().from(), job.y().to());
    renderer.set(job, picture.pixels().array());
    List<String> names =
        Stream.concat(
                job.chart().lines().stream().map(LineChart.Line::name),
                job.chart().points().stream().map(LineChart.Points::name))
            .toList();
    List<String> key = Stream.concat(Stream.of(job.palette().toString()), names.stream()).toList();
    if (!key.equals(legendOf)) {
      legendOf = key;
      fillLegend(job, names);
    }
  }

  private void fillLegend(Raster.Job job, List<String> names) {
    legend.getChildren().clear();
    for (int i = 0; names.size() > 1 && i < Math.min(names.size(), LEGEND_ENTRIES); i++) {
      String name = names.get(i);
      Label entry = new Label(name, swatch(job, i));
      entry.setOnMouseClicked(event -> emphasise(name.equals(emphasis) ? "" : name));
      legend.getChildren().add(entry);
    }
    if (names.size() > LEGEND_ENTRIES) {
      legend
          .getChildren()
          .add(
              Parts.label(
                  "and " + (names.size() - LEGEND_ENTRIES) + " more: point at a line for its name",
                  "muted"));
    }
  }

  private static Shape swatch(Raster.Job job, int index) {
    if (index >= job.chart().lines().size()) {
      return new Circle(3.5, job.palette().series(index));
    }
    Line line = new Line(0, 0, 14, 0);
    line.setStroke(job.palette().line(job.chart(), index));
    line.setStrokeWidth(3);
    line.setStrokeLineCap(StrokeLineCap.BUTT);
    if (job.chart().lines().get(index).style() == LineChart.Style.DASHED) {
      line.getStrokeDashArray().addAll(5.5, 3.0);
    }
    return line;
  }

  /** Names the reading nearest to the pointer, which is in data units; NaN when it has left. */
  private void point(double x, double y) {
    String text = "";
    double nearest = Double.POSITIVE_INFINITY;
    if (painted != null && !Double.isNaN(x) && painted.chart().xLabel() == null) {
      for (LineChart.Line line : painted.chart().lines()) {
        int i = Math.min(line.x().size() - 1, ScanTimes.scanFrom(line.x(), x));
        i -= i > 0 && x - line.x().get(i - 1) < line.x().get(i) - x ? 1 : 0;
        if (i >= 0 && Math.abs(line.y().get(i) - y) < nearest) {
          nearest = Math.abs(line.y().get(i) - y);
          text =
              line.name()
                  + ": "
                  + Display.significant(line.y().get(i), 5)
                  + " at "
                  + Display.clock(line.x().get(i));
        }
      }
    } else if (!Double.isNaN(x)) {
      text = Display.significant(x, 5) + ", " + Display.significant(y, 4);
    }
    readout.setText(text);
  }

  /** Plain decimals with a point, in any locale. */
  private static final class Ticks extends StringConverter<Number> {
    @Override
    public String toString(Number tick) {
      double value = tick.doubleValue();
      return Math.abs(value) < 1e-14
          ? "0"
          : Display.plain(new BigDecimal(value, new MathContext(10)).doubleValue());
    }

    @Override
    public Number fromString(String text) {
      return Typed.number(text);
    }
  }
}
