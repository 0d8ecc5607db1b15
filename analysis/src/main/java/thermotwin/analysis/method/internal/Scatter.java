package thermotwin.analysis.method.internal;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import thermotwin.analysis.recording.Series;

/** Statistics that skip missing readings, and are NaN where too few are left. */
public final class Scatter {
  private Scatter() {}

  public static double mean(Series values) {
    return values.valid().average().orElse(Double.NaN);
  }

  public static double deviation(DoubleStream values) {
    double[] valid = values.filter(Double::isFinite).toArray();
    return valid.length < 2 ? Double.NaN : Math.sqrt(Math.max(0, StatUtils.variance(valid)));
  }

  public static double largest(DoubleStream values) {
    return values.filter(value -> !Double.isNaN(value)).max().orElse(Double.NaN);
  }

  public static double smallest(DoubleStream values) {
    return values.filter(value -> !Double.isNaN(value)).min().orElse(Double.NaN);
  }

  /** The size of a budget's term: zero for a figure that could not be had. */
  public static double size(double figure) {
    return Double.isFinite(figure) ? Math.min(1e100, Math.abs(figure)) : 0;
  }
}
