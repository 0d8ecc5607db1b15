package thermotwin.analysis.method.internal;

import java.util.DoubleSummaryStatistics;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.recording.Series;

/** The range in which a series moves while it is steady, widened so that noise rarely leaves it. */
final class Envelope {
  /** The least margin, as a share of the band's width. */
  private static final double LEAST_MARGIN = 0.02;

  private Envelope() {}

  /**
   * From the middle half of scans {@code first} to {@code last}, which approach and departure do
   * not reach.
   */
  static Band of(Series values, int first, int last, Band tolerance) {
    int quarter = (last - first) / 4;
    DoubleSummaryStatistics middle =
        values.slice(first + quarter, last - quarter + 1).valid().summaryStatistics();
    if (middle.getCount() == 0) {
      return new Band(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    Band range = new Band(middle.getMin(), middle.getMax());
    return range.widenedBy(Math.max(leastMargin(tolerance), range.width() / 2));
  }

  static double leastMargin(Band tolerance) {
    return LEAST_MARGIN * tolerance.width();
  }
}
