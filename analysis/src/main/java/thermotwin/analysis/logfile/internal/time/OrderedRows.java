package thermotwin.analysis.logfile.internal.time;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.logfile.internal.cells.Epochs;
import thermotwin.analysis.logfile.internal.cells.Notes;
import thermotwin.analysis.logfile.internal.table.Places;
import thermotwin.analysis.recording.Series;

/**
 * One logger's or one sensor's rows in the order of time.
 *
 * @param rows the file's rows that are scans, oldest first
 * @param timesS their times, never decreasing
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
public record OrderedRows(int[] rows, double[] timesS) {
  private static final FindingType TWELVE_HOURS =
      FindingType.warning(
          "clock-step",
          "The times were read as a 12-hour clock with no AM or PM, which passes 1:00 on line {line}.");
  private static final int STEPS_JUDGED = 100_000;

  /**
   * Turns a newest-first file round, takes out steps of daylight saving, and tells events from
   * scans that have no readings.
   *
   * @param rows the file's rows to use, in the file's order; overwritten
   * @param written the time of every row of the file
   */
  static OrderedRows of(
      int[] rows, double[] written, BitSet withReadings, DaylightSaving saving, Places places) {
    int direction = 0;
    int scans = 0;
    int before = -1;
    for (int row : rows) {
      if (withReadings.get(row)) {
        scans++;
        direction += before < 0 ? 0 : Double.compare(written[row], written[before]);
        before = row;
      }
    }
    for (int i = 0, j = rows.length - 1; direction < 0 && i < j; i++, j--) {
      int row = rows[i];
      rows[i] = rows[j];
      rows[j] = row;
    }
    double[] first = new double[Math.min(scans, STEPS_JUDGED)];
    for (int i = 0, count = 0; count < first.length; i++) {
      if (withReadings.get(rows[i])) {
        first[count++] = written[rows[i]];
      }
    }
    double intervalS = medianStep(first);
    double[] times = new double[rows.length];
    double shiftS = 0;
    before = -1;
    for (int i = 0; i < rows.length; i++) {
      if (withReadings.get(rows[i])) {
        double step = before < 0 ? 0 : written[rows[i]] - written[before];
        if (step < 0 || (before >= 0 && Math.abs(step - intervalS) > 1500)) {
          double correction =
              saving.correction(written[before], step, intervalS, places.line(rows[i]));
          if (step + correction < 0) {
            throw places.at(
                rows[i],
                InputError.of(
                        "time-goes-back",
                        "time goes back by {step_s} s from line {line}",
                        Notes.number(-step),
                        places.line(before))
                    .advising(
                        "if the clock was set, or two runs share the file, split it here; if the rows are out of order, sort them"));
          }
          shiftS += correction;
        }
        before = rows[i];
      }
      times[i] = written[rows[i]] + shiftS;
    }
    var all = new OrderedRows(rows, times);
    return scans == rows.length ? all : all.withoutEvents(withReadings, intervalS);
  }

  /** A row with no readings is a failed scan if one was due then, and otherwise an event. */
  private OrderedRows withoutEvents(BitSet withReadings, double intervalS) {

    var kept = new BitSet();
    IntStream.range(0, rows.length).filter(i -> withReadings.get(rows[i])).forEach(kept::set);
    int first = Math.max(0, kept.nextSetBit(0));
    for (int i = first - 1, later = first; i >= 0; i--) {
      if (Math.abs(timesS[later] - timesS[i] - intervalS) < 0.1 * intervalS) {
        kept.set(i);
        later = i;
      }
    }
    for (int i = first + 1, earlier = first, next = first; i < rows.length; i++) {
      next = next >= 0 && next < i ? kept.nextSetBit(i) : next;
      boolean due = Math.abs(timesS[i] - timesS[earlier] - intervalS) < 0.1 * intervalS;
      if (next == i || (due && (next < 0 || timesS[next] - timesS[i] > intervalS / 2))) {
        kept.set(i);
        earlier = i;
      }
    }
    return new OrderedRows(
        kept.stream().map(i -> rows[i]).toArray(),
        kept.stream().mapToDouble(i -> timesS[i]).toArray());
  }

  /** The median of the first steps forward; 0 if there is none. */
  public static double medianStep(double[] timesS) {
    return ScanTimes.usualIntervalS(
        Series.of(Arrays.copyOf(timesS, Math.min(timesS.length, STEPS_JUDGED))));
  }

  /** Carries a time of day on past midnight, in either direction. */
  static void unwrapDays(double[] timesS, Places places, Notes notes) {
    double most = Arrays.stream(timesS).max().orElse(0);
    double least = Arrays.stream(timesS).min().orElse(0);
    if (most > Epochs.DAY_S || least < 0) {
      return;
    }
    boolean twelveHours = most < 13 * 3600 && least >= 3600;
    double carried = 0;
    double before = timesS[0];
    for (int row = 1; row < timesS.length; row++) {
      double step = timesS[row] - before;
      if (twelveHours && before >= 12 * 3600 && timesS[row] < 2 * 3600) {
        carried += Epochs.DAY_S / 2.0;
        notes.add(TWELVE_HOURS, places.line(row));
      } else if (step < -Epochs.DAY_S / 2.0) {
        carried += Epochs.DAY_S;
      } else if (step > 20 * 3600) {
        carried -= Epochs.DAY_S;
      }
      before = timesS[row];
      timesS[row] += carried;
    }
  }
}
