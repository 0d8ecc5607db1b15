package thermotwin.scenarios.bench.internal.direct;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import thermotwin.analysis.recording.Series;
import thermotwin.twin.Twin;

/**
 * Scans a twin without sockets or a run file. A {@link Readout} says how the channels are read, and
 * a {@link Schedule} when, and which set-points are given. Not thread-safe.
 */
public final class DirectRun {
  /** Every emulated controller sends its display to 0.01 K. */
  private static final double DISPLAY_STEPS_PER_K = 100;

  /** Decides the course of a run. */
  public interface Schedule {
    /**
     * Gives the twin any set-point that is due, and says when the next scan starts (s); empty once
     * the run is over.
     */
    OptionalDouble next(DirectRun soFar);
  }

  private final Twin twin;
  private final Readout readout;
  private final Series.Builder timesS = new Series.Builder();
  private final Series.Builder display = new Series.Builder();
  private final Series.Builder[] values;
  private int scans;
  private double endS;

  private DirectRun(Twin twin, Readout readout) {
    this.twin = twin;
    this.readout = readout;
    values = new Series.Builder[readout.taps().size()];
    Arrays.setAll(values, column -> new Series.Builder());
  }

  /**
   * Runs to the end of the schedule.
   *
   * @param onlooker is told each time (s) before the twin is taken there, which it cannot come back
   *     from
   */
  public static DirectRun of(
      Twin twin, Readout readout, Schedule schedule, DoubleConsumer onlooker) {
    DirectRun run = new DirectRun(twin, readout);
    for (OptionalDouble next = schedule.next(run); next.isPresent(); next = schedule.next(run)) {
      run.scan(next.getAsDouble(), onlooker);
    }
    return run;
  }

  private void scan(double startS, DoubleConsumer onlooker) {
    for (Readout.Tap tap : readout.taps()) {
      onlooker.accept(startS + tap.offsetS());
      double reading = tap.reader().read(twin, startS);
      values[tap.column()].add(Double.isFinite(reading) ? reading : Double.NaN);
    }
    endS = startS + readout.sweepS();
    timesS.add(Math.rint(startS * 1000) / 1000);
    display.add(
        Math.rint(twin.displayCelsius(endS, 0) * DISPLAY_STEPS_PER_K) / DISPLAY_STEPS_PER_K);
    scans++;
  }

  Twin twin() {
    return twin;
  }

  double sweepS() {
    return readout.sweepS();
  }

  /** When the last scan ended. */
  double endS() {
    return endS;
  }

  public int scans() {
    return scans;
  }

  /** When each scan started, to the millisecond. */
  public Series timesS() {
    return timesS.build();
  }

  /** One column of the readout; NaN where a logger would show no value. */
  public Series readings(int column) {
    return values[column].build();
  }

  /** The first zone's, after each scan. */
  public Series displayCelsius() {
    return display.build();
  }
}
