package thermotwin.analysis.method.internal;

import thermotwin.analysis.plan.Band;
import thermotwin.analysis.recording.Series;

/** The range in which a series moves while it is steady. */
final class Envelope {
  private static final Band ANY = new Band(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private Envelope() {}

  /**
   * Over the middle half of scans {@code first} to {@code last}, which approach and departure do
   * not reach. Unbounded if there are no readings.
   */
  static Band ofMiddle(Series values, int first, int last) {
    int quarter = (last - first) / 4;
    return of(values, first + quarter, last - quarter, 0);
  }

  /**
   * As it stands at scan {@code last}, for a series that changes by {@code perScan} besides its
   * cycling and noise.
   */
  static Band of(Series values, int first, int last, double perScan) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int scan = first; scan <= last; scan++) {
      double reading = values.get(scan) + perScan * (last - scan);
      low = reading < low ? reading : low;
      high = reading > high ? reading : high;
    }
    return low <= high ? new Band(low, high) : ANY;
  }

  /** So that noise rarely leaves it. */
  static Band widened(Band range, double leastMargin) {
    return range.widenedBy(Math.max(leastMargin, range.width() / 2));
  }

  /** The smallest change between two readings, which is their resolution at most; 0 if none. */
  static double smallestStep(Series values, int first, int last) {
    double smallest = Double.POSITIVE_INFINITY;
    double previous = Double.NaN;
    for (int scan = first; scan <= last; scan++) {
      double reading = values.get(scan);
      double step = Math.abs(reading - previous);
      smallest = step > Movement.SAME && step < smallest ? step : smallest;
      previous = Double.isNaN(reading) ? previous : reading;
    }
    return Double.isFinite(smallest) ? smallest : 0;
  }
}
