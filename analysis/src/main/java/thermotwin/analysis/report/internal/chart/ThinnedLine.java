package thermotwin.analysis.report.internal.chart;

import java.util.BitSet;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.report.internal.ChartStyle;

/** A line thinned for drawing, in which a y of NaN lifts the pen. */
record ThinnedLine(Series x, Series y) {

  /**
   * Keeps both ends, and the lowest and highest reading of each of {@code buckets} stretches, so no
   * spike is lost. The pen lifts wherever a reading is missing or {@code gaps} has the next scan.
   */
  static ThinnedLine thinned(Series x, Series y, BitSet gaps, int buckets) {
    BitSet kept = new BitSet();
    BitSet breaks = (BitSet) gaps.clone();
    int last = -1;
    int stride = y.size() <= 2 * buckets ? 1 : (y.size() + buckets - 1) / buckets;
    for (int from = 0; from < y.size(); from += stride) {
      int low = -1;
      int high = -1;
      for (int i = from; i < Math.min(y.size(), from + stride); i++) {
        if (!Double.isFinite(y.get(i)) || !Double.isFinite(x.get(i))) {
          breaks.set(i);
          continue;
        }
        if (last < 0) {
          kept.set(i);
        }
        last = i;
        low = low < 0 || y.get(i) < y.get(low) ? i : low;
        high = high < 0 || y.get(i) > y.get(high) ? i : high;
      }
      if (low >= 0) {
        kept.set(low);
        kept.set(high);
      }
    }
    if (last >= 0) {
      kept.set(last);
    }
    return joined(x, y, kept, breaks);
  }

  private static ThinnedLine joined(Series x, Series y, BitSet kept, BitSet breaks) {
    Series.Builder xs = new Series.Builder();
    Series.Builder ys = new Series.Builder();
    boolean penDown = false;
    for (int i = kept.nextSetBit(0); i >= 0; ) {
      int next = kept.nextSetBit(i + 1);
      int nextBreak = breaks.nextSetBit(i + 1);
      boolean joins = next >= 0 && (nextBreak < 0 || nextBreak > next);
      // A lone reading is written twice, which a round pen shows as a dot.
      for (int copy = 0; copy < (penDown || joins ? 1 : 2); copy++) {
        xs.add(x.get(i));
        ys.add(y.get(i));
      }
      if (!joins && next >= 0) {
        xs.add(x.get(i));
        ys.add(Double.NaN);
      }
      penDown = joins;
      i = next;
    }
    return new ThinnedLine(xs.build(), ys.build());
  }

  /** The scans that follow a gap. */
  static BitSet gaps(Series timesS) {
    BitSet gaps = new BitSet();
    double usualS = ScanTimes.usualIntervalS(timesS);
    for (int scan = 1; scan < timesS.size(); scan++) {
      gaps.set(scan, ChartStyle.followsGap(timesS, scan, usualS));
    }
    return gaps;
  }
}
