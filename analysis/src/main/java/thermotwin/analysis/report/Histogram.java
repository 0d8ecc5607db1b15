package thermotwin.analysis.report;

import java.util.List;
import thermotwin.analysis.recording.Series;

/** Counts, or densities, in equal bins between {@code from} and {@code to}. */
public record Histogram(
    String title,
    String xLabel,
    String yLabel,
    double from,
    double to,
    Series counts,
    List<LineChart.Marker> markers)
    implements Chart {

  public Histogram {
    markers = List.copyOf(markers);
    if (!(from < to) || counts.size() == 0) {
      throw new IllegalArgumentException(title + " needs a range and at least one bin");
    }
  }

  /** Bins the finite samples over their range, by the square-root rule with at most 50 bins. */
  public static Histogram of(
      String title, String xLabel, String yLabel, Series samples, List<LineChart.Marker> markers) {
    var range = samples.valid().filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double margin = low < high ? 0 : Math.max(0.5, Math.abs(low) * 1e-6);
    double from = low - margin;
    double to = high + margin;
    int bins = (int) Math.max(1, Math.min(50, Math.ceil(Math.sqrt((double) range.getCount()))));
    double[] counts = new double[bins];
    samples
        .valid()
        .filter(Double::isFinite)
        .forEach(x -> counts[Math.min(bins - 1, (int) ((x - from) / (to - from) * bins))]++);
    return new Histogram(title, xLabel, yLabel, from, to, Series.of(counts), markers);
  }
}
