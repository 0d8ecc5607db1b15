package thermotwin.analysis.method.internal.steam;

import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.recording.Series;

/**
 * One rise and fall of the chamber's temperature, by its scans.
 *
 * @param from the coolest scan before the peak, and {@code to} the coolest after it
 * @param over whether the log shows the chamber vented afterwards
 */
record Heating(int from, int peak, int to, boolean over) {

  /**
   * The heatings of scans {@code first} to {@code last}, which both have a reading. One is over
   * once it has fallen by {@code swing} and to {@code vented}, and the next begins with a rise by
   * {@code swing}.
   */
  static List<Heating> find(Series level, int first, int last, double swing, double vented) {
    List<Heating> heatings = new ArrayList<>();
    int from = first;
    int peak = first;
    int valley = first;
    boolean over = false;
    for (int scan = first; scan <= last; scan++) {
      double now = level.get(scan);
      if (over && now - level.get(valley) >= swing) {
        heatings.add(new Heating(from, peak, valley, true));
        from = valley;
        peak = scan;
        valley = scan;
        over = false;
      } else if (!over && now > level.get(peak)) {
        from = level.get(valley) < level.get(from) ? valley : from;
        peak = scan;
        valley = scan;
      } else if (now < level.get(valley)) {
        valley = scan;
        over |= level.get(peak) - now >= swing && now <= vented;
      }
    }
    heatings.add(new Heating(from, peak, over ? valley : last, over));
    return heatings;
  }

  /** The last scan before the peak that is within {@code margin} of the valley before. */
  int foot(Series level, double margin) {
    int scan = peak;
    while (scan > from && !(level.get(scan) <= level.get(from) + margin)) {
      scan--;
    }
    return scan;
  }

  /** The first scan after the peak that is within {@code margin} of the valley after. */
  int rest(Series level, double margin) {
    int scan = over ? peak : to;
    while (scan < to && !(level.get(scan) <= level.get(to) + margin)) {
      scan++;
    }
    return scan;
  }

  /** The last scan that is within {@code margin} of the peak. */
  int shoulder(Series level, double margin) {
    int scan = to;
    while (scan > peak && !(level.get(scan) >= level.get(peak) - margin)) {
      scan--;
    }
    return scan;
  }

  /** The longest unbroken stay within {@code margin} of the peak. */
  double nearPeakS(Series timesS, Series level, double margin) {
    double longestS = 0;
    int since = from;
    for (int scan = from; scan <= to; scan++) {
      if (level.get(scan) < level.get(peak) - margin) {
        since = scan + 1;
      } else {
        longestS = Math.max(longestS, timesS.get(scan) - timesS.get(since));
      }
    }
    return longestS;
  }
}
