package thermotwin.analysis.report;

import java.util.List;

/** Horizontal bars in the order given, such as the contributions to a budget. */
public record BarChart(String title, String valueLabel, List<Bar> bars) implements Chart {
  public BarChart {
    bars = List.copyOf(bars);
  }

  /** {@code text} is printed at the bar's end: "51.1 %". */
  public record Bar(String label, double value, String text, Tone tone) {
    public Bar(String label, double value, String text) {
      this(label, value, text, Tone.PLAIN);
    }
  }
}
