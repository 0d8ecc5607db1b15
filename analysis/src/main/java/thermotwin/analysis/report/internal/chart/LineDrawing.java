package thermotwin.analysis.report.internal.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import thermotwin.analysis.internal.yaml.Key;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.report.internal.ChartStyle;
import thermotwin.analysis.report.internal.TimeScale;

/** Draws a {@link LineChart}. */
final class LineDrawing implements Drawing {
  private static final Color BAND = new Color(0xf0f7f3);
  private static final Color WINDOW = new Color(0x14, 0x50, 0x7a, 22);
  private static final Color DOUBT = new Color(0xb3, 0x26, 0x1e, 24);

  /** Shared among a chart's lines, to bound the size of the file. */
  private static final int BUCKETS_A_CHART = 9000;

  private static final int PLOT_HEIGHT = 226;

  /** The height of the strip that names the stretches. */
  private static final int STRIP = 13;

  private static final float STRIP_TEXT = 8.5f;

  private final LineChart chart;
  private final List<ThinnedLine> traces = new ArrayList<>();
  private final String xLabel;

  /** What one unit of the x axis is worth: 60 where seconds are shown as minutes. */
  private final double xUnit;

  private final Range xRange;
  private final Range yRange;

  LineDrawing(LineChart chart) {
    this.chart = chart;
    int buckets = Math.max(100, Math.min(400, BUCKETS_A_CHART / Math.max(1, chart.lines().size())));
    var gaps = new IdentityHashMap<Series, BitSet>();
    for (LineChart.Line line : chart.lines()) {
      BitSet breaks =
          chart.xLabel() == null ? gaps.computeIfAbsent(line.x(), ThinnedLine::gaps) : new BitSet();
      traces.add(ThinnedLine.thinned(line.x(), line.y(), breaks, buckets));
    }
    var xs = new DoubleSummaryStatistics();
    var ys = new DoubleSummaryStatistics();
    collectExtent(xs, ys);
    Range x = Axes.around(xs, chart.points().isEmpty() ? 0 : 0.04);

    if (chart.xLabel() == null) {
      TimeScale time = TimeScale.of(x.getLowerBound(), x.getUpperBound());
      xUnit = time.seconds();
      xLabel = "Time from the first scan (" + time.symbol() + ")";
    } else {
      xUnit = 1;
      xLabel = chart.xLabel();
    }
    xRange = Range.scale(x, 1 / xUnit);
    yRange = Axes.around(ys, 0.08);
  }

  private void collectExtent(DoubleSummaryStatistics xs, DoubleSummaryStatistics ys) {
    for (int i = 0; i < traces.size(); i++) {
      // The whole of x, so that a sensor that dies leaves its empty stretch in view.
      Series x = chart.lines().get(i).x();
      if (x.size() > 0) {
        include(xs, x.get(0), x.get(x.size() - 1));
      }
      traces.get(i).x().valid().forEach(xs);
      traces.get(i).y().valid().forEach(ys);
    }
    for (LineChart.Points points : chart.points()) {
      for (LineChart.Point point : points.points()) {
        include(xs, point.x());
        include(ys, point.y(), point.y() - point.error(), point.y() + point.error());
      }
    }
    chart.markers().forEach(marker -> include(xs, marker.x()));
    chart.bands().forEach(band -> include(ys, band.low(), band.high()));
  }

  private static void include(DoubleSummaryStatistics extent, double... values) {
    for (double value : values) {
      if (Double.isFinite(value)) {
        extent.accept(value);
      }
    }
  }

  @Override
  public int height() {
    return PLOT_HEIGHT + (chart.stretches().isEmpty() ? 0 : STRIP);
  }

  @Override
  public List<Key> legend() {
    List<Key> keys = new ArrayList<>();
    for (int i = 0; i < traces.size(); i++) {
      LineChart.Line line = chart.lines().get(i);
      String shape =
          switch (line.style()) {
            case SOLID -> "solid";
            case DASHED -> "dashed";
            case BOLD -> "bold";
          };
      keys.add(new Key(line.name(), lineColour(i), shape));
    }
    for (int i = 0; i < chart.points().size(); i++) {
      keys.add(new Key(chart.points().get(i).name(), Ink.series(traces.size() + i), "dot"));
    }
    chart.bands().forEach(band -> keys.add(new Key(band.label(), Ink.LIMIT, "dashed")));
    return keys.stream().filter(key -> !key.name().isEmpty()).distinct().toList();
  }

  private Color lineColour(int index) {
    return chart.lines().get(index).style() == LineChart.Style.BOLD ? Ink.TEXT : Ink.series(index);
  }

  @Override
  public void paint(Graphics2D graphics) {
    var ink = new Ink(graphics);
    Axes axes = new Axes(xLabel, xRange, chart.yLabel(), yRange, PLOT_HEIGHT);
    if (!chart.stretches().isEmpty()) {
      graphics.translate(0, STRIP);
      chart.stretches().forEach(stretch -> name(ink, axes, stretch));
    }
    addLines(axes.plot());
    if (!chart.points().isEmpty()) {
      addPoints(axes.plot());
    }
    for (LineChart.Band band : chart.bands()) {
      ink.fill(box(axes, band.fromX(), band.toX(), band.low(), band.high()), BAND);
    }
    for (LineChart.Window window : chart.windows()) {
      ink.fill(
          box(axes, window.fromX(), window.toX(), yRange.getLowerBound(), yRange.getUpperBound()),
          WINDOW);
    }
    axes.paint(ink);
    for (LineChart.Band band : chart.bands()) {
      Rectangle2D box = box(axes, band.fromX(), band.toX(), band.low(), band.high());
      for (double limit : new double[] {band.low(), band.high()}) {
        if (Double.isFinite(limit)) {
          double y = axes.y(limit);
          ink.draw(new Line2D.Double(box.getMinX(), y, box.getMaxX(), y), Ink.LIMIT, Ink.dashed(1));
        }
      }
    }
    for (LineChart.Window window : chart.windows()) {
      if (chart.stretches().stream()
          .noneMatch(named -> named.label().equalsIgnoreCase(window.label()))) {
        axes.label(ink, window.label(), axes.x(window.fromX() / xUnit), Ink.ACCENT);
      }
    }
    chart.markers().forEach(marker -> axes.mark(ink, marker.label(), marker.x() / xUnit));
  }

  /** A cell of the strip above the plot, with its name if that fits. */
  private void name(Ink ink, Axes axes, LineChart.Stretch stretch) {
    Rectangle2D below =
        box(axes, stretch.fromX(), stretch.toX(), yRange.getLowerBound(), yRange.getUpperBound());
    var cell =
        new Rectangle2D.Double(
            below.getMinX() + 0.4,
            below.getMinY() - STRIP - 2,
            Math.max(0.4, below.getWidth() - 0.8),
            STRIP);
    ink.fill(cell, new Color(ChartStyle.stretch(stretch.tone())));
    if (stretch.tone() == Tone.BAD) {
      ink.fill(below, DOUBT);
    }
    if (Ink.width(stretch.label(), STRIP_TEXT) + 2 <= cell.getWidth()) {
      Color colour = stretch.tone() == Tone.PLAIN ? Ink.TEXT : Color.WHITE;
      ink.text(stretch.label(), cell.getCenterX(), cell.getMaxY() - 3.5, 0.5, STRIP_TEXT, colour);
    }
  }

  private Rectangle2D box(Axes axes, double fromX, double toX, double low, double high) {
    Rectangle2D box = new Rectangle2D.Double();
    if (!Double.isNaN(fromX) && !Double.isNaN(toX) && !Double.isNaN(low) && !Double.isNaN(high)) {
      box.setFrameFromDiagonal(
          axes.x(fromX / xUnit), axes.y(low), axes.x(toX / xUnit), axes.y(high));
    }
    return box;
  }

  private void addLines(XYPlot plot) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    for (int i = 0; i < traces.size(); i++) {
      ThinnedLine trace = traces.get(i);
      data.addSeries(
          i, new double[][] {trace.x().map(x -> x / xUnit).toArray(), trace.y().toArray()});
      renderer.setSeriesPaint(i, lineColour(i));
      renderer.setSeriesStroke(
          i,
          switch (chart.lines().get(i).style()) {
            case SOLID -> Ink.solid(traces.size() > 20 ? 0.6 : traces.size() > 4 ? 0.9 : 1.3);
            case DASHED -> Ink.dashed(1.2);
            case BOLD -> Ink.solid(1.7);
          });
    }
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setDataset(0, data);
    plot.setRenderer(0, renderer);
  }

  private void addPoints(XYPlot plot) {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setErrorStroke(Ink.solid(1));
    for (int i = 0; i < chart.points().size(); i++) {
      YIntervalSeries series = new YIntervalSeries(i);
      List<LineChart.Point> points = chart.points().get(i).points();
      for (LineChart.Point point : points) {
        double error = Double.isFinite(point.error()) ? point.error() : 0;
        if (Double.isFinite(point.x()) && Double.isFinite(point.y())) {
          series.add(point.x() / xUnit, point.y(), point.y() - error, point.y() + error);
        }
      }
      data.addSeries(series);
      double radius = points.size() > 100 ? 1.5 : 3;
      renderer.setSeriesShape(i, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
      renderer.setSeriesPaint(i, Ink.series(traces.size() + i));
    }
    plot.setDataset(1, data);
    plot.setRenderer(1, renderer);
  }
}
