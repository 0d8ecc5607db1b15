package thermotwin.analysis.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.recording.Series;

/**
 * Lines and points against time or another quantity. Long series are thinned when drawn, keeping
 * their extremes. A line breaks at a missing reading and, against time, at a gap between scans.
 *
 * @param xLabel null where x is scan time (s), which is then shown in s, min, h or days
 */
public record LineChart(
    String title,
    @Nullable String xLabel,
    String yLabel,
    List<Line> lines,
    List<Points> points,
    List<Band> bands,
    List<Window> windows,
    List<Marker> markers,
    List<Stretch> stretches)
    implements Chart {

  public LineChart {
    lines = List.copyOf(lines);
    points = List.copyOf(points);
    bands = List.copyOf(bands);
    windows = List.copyOf(windows);
    markers = List.copyOf(markers);
    stretches = List.copyOf(stretches);
  }

  /** With no stretches named. */
  public LineChart(
      String title,
      @Nullable String xLabel,
      String yLabel,
      List<Line> lines,
      List<Points> points,
      List<Band> bands,
      List<Window> windows,
      List<Marker> markers) {
    this(title, xLabel, yLabel, lines, points, bands, windows, markers, List.of());
  }

  /** With these stretches named in a strip along x. */
  public LineChart naming(List<Stretch> named) {
    return new LineChart(title, xLabel, yLabel, lines, points, bands, windows, markers, named);
  }

  /** How a line is drawn. */
  public enum Style {
    SOLID,
    /** For process sensors, models and other companions of the measured lines. */
    DASHED,
    /** Heavy and black: the reference. */
    BOLD
  }

  /** One y for each x; a y of NaN breaks the line. */
  public record Line(String name, Series x, Series y, Style style) {
    public Line {
      if (x.size() != y.size()) {
        throw new IllegalArgumentException(name + " has not one y for each x");
      }
    }
  }

  /** Points that share a colour and an entry in the legend. */
  public record Points(String name, List<Point> points) {
    public Points {
      points = List.copyOf(points);
    }
  }

  /** A point with an error bar of ± {@code error}, which may be zero. */
  public record Point(double x, double y, double error) {}

  /** Limits on y between two x. Any of the four may be infinite; equal limits draw one line. */
  public record Band(String label, double low, double high, double fromX, double toX) {}

  /** A shaded stretch of x. */
  public record Window(String label, double fromX, double toX) {}

  /** A named stretch of x, such as a phase of a survey. */
  public record Stretch(String label, double fromX, double toX, Tone tone) {}

  /** A labelled vertical line. */
  public record Marker(String label, double x) {}

  public static Builder againstTime(String title, String yLabel) {
    return new Builder(title, null, yLabel);
  }

  public static Builder against(String title, String xLabel, String yLabel) {
    return new Builder(title, xLabel, yLabel);
  }

  /** Collects a chart's parts in any order. */
  public static final class Builder {
    private final String title;
    private final @Nullable String xLabel;
    private final String yLabel;
    private final List<Line> lines = new ArrayList<>();
    private final List<Points> points = new ArrayList<>();
    private final List<Band> bands = new ArrayList<>();
    private final List<Window> windows = new ArrayList<>();
    private final List<Marker> markers = new ArrayList<>();

    private Builder(String title, @Nullable String xLabel, String yLabel) {
      this.title = title;
      this.xLabel = xLabel;
      this.yLabel = yLabel;
    }

    public Builder line(String name, Series x, Series y) {
      return line(name, x, y, Style.SOLID);
    }

    public Builder line(String name, Series x, Series y, Style style) {
      lines.add(new Line(name, x, y, style));
      return this;
    }

    public Builder points(String name, List<Point> values) {
      points.add(new Points(name, values));
      return this;
    }

    public Builder band(String label, double low, double high) {
      return band(label, low, high, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public Builder band(String label, double low, double high, double fromX, double toX) {
      bands.add(new Band(label, low, high, fromX, toX));
      return this;
    }

    public Builder window(String label, double fromX, double toX) {
      windows.add(new Window(label, fromX, toX));
      return this;
    }

    public Builder marker(String label, double x) {
      markers.add(new Marker(label, x));
      return this;
    }

    public LineChart build() {
      return new LineChart(
          title, xLabel, yLabel, lines, points, bands, windows, markers, List.of());
    }
  }
}
