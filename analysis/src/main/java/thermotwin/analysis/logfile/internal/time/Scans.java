package thermotwin.analysis.logfile.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import thermotwin.analysis.logfile.internal.cells.Limits;
import thermotwin.analysis.logfile.internal.table.Doubles;

/**
 * Readings taken at different moments, grouped into common scans. Every reading appears, none is
 * interpolated, and none moves by more than the interval of its own logger.
 *
 * @param timesS each scan's time: that of its first reading
 * @param readings for each track and scan, the place of its reading in the track, or -1
 * @param skewS the furthest that a reading lies from the time of its scan
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
public record Scans(double[] timesS, List<int[]> readings, double skewS) {

  /** A track counts as slower than the fastest if its interval is this many times as long. */
  public static final double SLOWER = 1.5;

  /** Groups tracks of times, each never decreasing and none empty. */
  public static Scans of(List<double[]> tracks, String file) {
    int count = tracks.size();
    double[] intervals = tracks.stream().mapToDouble(OrderedRows::medianStep).toArray();
    double fastest =
        Arrays.stream(intervals)
            .filter(interval -> interval > 0)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    int[] rank = new int[count];
    List<Integer> byStart =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(t -> tracks.get(t)[0]))
            .toList();
    IntStream.range(0, count).forEach(i -> rank[byStart.get(i)] = i);

    int[] next = new int[count];
    var queue =
        new PriorityQueue<Integer>(
            Comparator.<Integer>comparingDouble(t -> tracks.get(t)[next[t]])
                .thenComparingInt(t -> next[t])
                .thenComparingInt(t -> rank[t]));
    queue.addAll(byStart);
    List<int[]> scanOf = tracks.stream().map(track -> new int[track.length]).toList();
    var starts = new Doubles();
    double startS = Double.NEGATIVE_INFINITY;
    double skewS = 0;
    int opener = 0;
    while (!queue.isEmpty()) {
      int track = queue.remove();
      int at = next[track];
      double lateS = tracks.get(track)[at] - startS;
      boolean repeats = at > 0 && scanOf.get(track)[at - 1] == starts.size() - 1;
      // After a scan that lacked its usual first reading, that one opens the next scan again.
      boolean reopens =
          rank[track] < rank[opener] && lateS > fastest / 2 && intervals[track] < SLOWER * fastest;
      if (repeats || reopens || lateS >= fastest) {
        startS = tracks.get(track)[at];
        starts.add(startS);
        opener = track;
      } else {
        skewS = Math.max(skewS, lateS);
      }
      scanOf.get(track)[at] = starts.size() - 1;
      if (++next[track] < tracks.get(track).length) {
        queue.add(track);
      }
    }
    if (12.0 * starts.size() * count > Limits.heapBytes() / 2) {
      throw Limits.outOfMemory(file);
    }
    double[] times = starts.toArray();
    List<int[]> readings = new ArrayList<>();
    for (int track = 0; track < count; track++) {
      double holdS = intervals[track] >= SLOWER * fastest ? intervals[track] : 0;
      readings.add(spread(tracks.get(track), scanOf.get(track), times, intervals[track], holdS));
    }
    return new Scans(times, readings, skewS);
  }

  /** A reading stands until its next is due: a slower track's, or one whose clock slips a scan. */
  private static int[] spread(
      double[] track, int[] scanOf, double[] scanTimesS, double intervalS, double holdS) {
    int[] readings = new int[scanTimesS.length];
    Arrays.fill(readings, -1);
    for (int at = 0; at < track.length; at++) {
      readings[scanOf[at]] = at;
      boolean onTime = at + 1 < track.length && track[at + 1] - track[at] < SLOWER * intervalS;
      int end = at + 1 < track.length ? scanOf[at + 1] : scanTimesS.length;
      for (int scan = scanOf[at] + 1;
          scan < end && (onTime || scanTimesS[scan] < track[at] + holdS);
          scan++) {
        readings[scan] = at;
      }
    }
    return readings;
  }
}
