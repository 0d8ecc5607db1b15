package thermotwin.analysis.method.internal.ams2750;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.method.internal.MeasuredChannel;

/** How the test sensors' readings spread during a hold, after García-López and Álvarez-Tey. */
record Spread(
    double stability,
    double uniformity,
    double deviationInTime,
    double deviationInSpace,
    @Nullable String hottest,
    @Nullable String coldest) {
  private static final Spread NONE =
      new Spread(Double.NaN, Double.NaN, Double.NaN, Double.NaN, null, null);

  static Spread of(List<MeasuredChannel> tests, int first, int last) {
    List<ChannelResult> results = new ArrayList<>();
    double stability = 0;
    double inTime = 0;
    for (MeasuredChannel test : tests) {
      ChannelResult result = test.result(first, last);
      if (!Double.isNaN(result.mean())) {
        results.add(result);
        stability = Math.max(stability, result.max() - result.min());
        inTime = Math.max(inTime, deviation(test.values().slice(first, last + 1).toArray()));
      }
    }
    if (results.isEmpty()) {
      return NONE;
    }
    double inSpace = 0;
    double[] row = new double[tests.size()];
    for (int scan = first; scan <= last; scan++) {
      for (int i = 0; i < row.length; i++) {
        row[i] = tests.get(i).at(scan);
      }
      inSpace = Math.max(inSpace, deviation(row));
    }
    ChannelResult hottest =
        Collections.max(results, Comparator.comparingDouble(ChannelResult::mean));
    ChannelResult coldest =
        Collections.min(results, Comparator.comparingDouble(ChannelResult::mean));
    return new Spread(
        stability,
        hottest.mean() - coldest.mean(),
        inTime,
        inSpace,
        hottest.name(),
        coldest.name());
  }

  /** The sample standard deviation of what is not missing; 0 for fewer than two readings. */
  private static double deviation(double[] readings) {
    int n = 0;
    double mean = 0;
    double squares = 0;
    for (double reading : readings) {
      if (!Double.isNaN(reading)) {
        double step = reading - mean;
        mean += step / ++n;
        squares += step * (reading - mean);
      }
    }
    // Readings so wild that their squares overflow have failed the band already.
    return n < 2 ? 0 : Math.sqrt(Double.isFinite(squares) ? squares / (n - 1) : Float.MAX_VALUE);
  }
}
