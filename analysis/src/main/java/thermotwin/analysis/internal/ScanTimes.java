package thermotwin.analysis.internal;

import java.util.stream.IntStream;
import thermotwin.analysis.recording.Series;

/** Looking things up in a column of scan times (s). */
public final class ScanTimes {
  /** A logger's time stamps jitter by milliseconds about its timer. */
  public static final double JITTER_S = 0.1;

  /** Loggers stamp to the millisecond. */
  private static final double SAME_TIME_S = 1e-4;

  /** A logger's stamps may run this share late without the interval being longer. */
  private static final double INTERVAL_SLACK = 1.005;

  private ScanTimes() {}

  /** The first scan at or after a time; the number of scans if there is none. */
  public static int scanFrom(Series timesS, double timeS) {
    int low = 0;
    int high = timesS.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (timesS.get(middle) < timeS - SAME_TIME_S) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The first scan later than a time; the number of scans if there is none. */
  public static int scanAfter(Series timesS, double timeS) {
    return scanFrom(timesS, timeS + 2 * SAME_TIME_S);
  }

  /** Whether the time between two readings is more than is allowed. */
  public static boolean tooLong(double intervalS, double allowedS) {
    return intervalS > Math.max(allowedS * INTERVAL_SLACK, allowedS + stampS(allowedS));
  }

  /** Stamps in whole seconds can each be one off, which excuses nothing at a short interval. */
  private static double stampS(double intervalS) {
    return intervalS >= 60 ? 2 : 0;
  }

  /** The median time between scans; zero for fewer than two. */
  public static double usualIntervalS(Series timesS) {
    double[] steps =
        IntStream.range(1, timesS.size())
            .mapToDouble(scan -> timesS.get(scan) - timesS.get(scan - 1))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
  }
}
