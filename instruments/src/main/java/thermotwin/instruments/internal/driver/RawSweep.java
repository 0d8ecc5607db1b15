package thermotwin.instruments.internal.driver;

import thermotwin.analysis.recording.Series;

/**
 * One pass of one logger over its channels.
 *
 * @param timeS seconds after the first sweep of the logger's present scan
 * @param durationS how long the pass took, or 0 if the logger does not say
 * @param raw the numbers as sent, overload marks included, in ascending channel order
 * @param reconstructed whether the time was worked out rather than stamped by the logger
 * @param doubt why sweeps may be missing just before this one; empty if the driver knows no reason
 * @param backlog how many later sweeps are known to be waiting
 * @param bookmark what {@link LoggerDriver#resume} needs to carry on after this sweep
 */
public record RawSweep(
    double timeS,
    double durationS,
    Series raw,
    boolean reconstructed,
    String doubt,
    long backlog,
    String bookmark) {

  /** SCPI's "not a number", which stands in for a reading that could not be had. */
  public static final double NO_READING = 9.91e37;

  /** Makers mark overload, open circuit and "no data" with 9.9E37 or the like. */
  private static final double SMALLEST_MARK = 1e9;

  public RawSweep withRaw(Series values) {
    return new RawSweep(timeS, durationS, values, reconstructed, doubt, backlog, bookmark);
  }

  /** The measurement in a raw reading: NaN if the logger sent a mark in its place. */
  public static double measured(double raw) {
    return Math.abs(raw) < SMALLEST_MARK ? raw : Double.NaN;
  }
}
