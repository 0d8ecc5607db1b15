package thermotwin.analysis.logfile.internal.channels;

import thermotwin.analysis.logfile.internal.table.Doubles;
import thermotwin.analysis.logfile.internal.table.Heading;
import thermotwin.analysis.logfile.internal.table.NumberColumn;

/**
 * A column of the file, or one channel's share of it, that may hold readings.
 *
 * @param rows for each scan, the file's row that holds this channel's cell, or -1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
public record Candidate(Heading heading, NumberColumn column, int[] rows, Tally tally) {

  /**
   * What a column's cells are. {@code counts} tells whether each number is one more than the last.
   */
  record Tally(
      int numbers,
      int switches,
      int markers,
      int texts,
      int empty,
      double min,
      double max,
      boolean whole,
      boolean counts) {

    // How far, in degrees and as a share of its reading, one sensor of a survey strays from
    // another.
    private static final double NEAR_DEGREES = 20;
    private static final double NEAR_SHARE = 0.2;

    /** The share of its steps in which a counter goes on by one. */
    private static final double COUNTING = 0.9;

    /** Whether these numbers keep near a sensor's, at both ends of their range. */
    boolean isNear(Tally sensor) {
      return Math.abs(min - sensor.min) + Math.abs(max - sensor.max)
          < NEAR_DEGREES + NEAR_SHARE * Math.abs(sensor.max);
    }

    static Tally of(Doubles values, int[] rows) {
      int numbers = 0;
      int switches = 0;
      int markers = 0;
      int texts = 0;
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      boolean whole = true;
      int steps = 0;
      double before = Double.NaN;
      for (int row : rows) {
        double code = values.get(row);
        if (NumberColumn.isNumber(code)) {
          numbers++;
          min = code < min ? code : min;
          max = code > max ? code : max;
          if (whole) {
            whole = code == Math.rint(code);
            steps += code == before + 1 ? 1 : code == before - 1 ? -1 : 0;
            before = code;
          }
        } else {
          markers += code == NumberColumn.MARKER ? 1 : 0;
          texts += code == NumberColumn.TEXT ? 1 : 0;
          switches += code == NumberColumn.ON || code == NumberColumn.OFF ? 1 : 0;
        }
      }
      boolean counts = whole && numbers > 1 && Math.abs(steps) >= COUNTING * (numbers - 1);
      return new Tally(
          numbers,
          switches,
          markers,
          texts,
          rows.length - numbers - switches - markers - texts,
          min,
          max,
          whole,
          counts);
    }
  }

  int scans() {
    return rows.length;
  }

  /** The number or code in a scan's cell; NaN if there is none. */
  double at(int scan) {
    return rows[scan] < 0 ? Double.NaN : column.values.get(rows[scan]);
  }

  /** Whether the numbers go both up and down, as no clock does. */
  boolean wanders() {
    int up = 0;
    int down = 0;
    for (int scan = 1; scan < scans(); scan++) {
      up += at(scan) > at(scan - 1) ? 1 : 0;
      down += at(scan) < at(scan - 1) ? 1 : 0;
    }
    return 4 * Math.min(up, down) >= Math.max(1, Math.max(up, down));
  }

  /** How a message refers to it. */
  String label() {
    return heading.text().isEmpty() ? "column " + (column.index + 1) : heading.text();
  }

  public Candidate with(Heading newHeading) {
    return new Candidate(newHeading, column, rows, tally);
  }
}
