package thermotwin.analysis.method.internal;

import java.util.Comparator;
import java.util.Optional;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.recording.Series;

/**
 * Finds where the approach ends. Whether what follows is free of drift is {@link Drift}'s to say.
 */
record Approach(StageTarget target) {
  /** A window is tried at this many places along its own length. */
  private static final int WINDOW_STEPS = 30;

  /** A line through a series that changes by one digit, once, changes by up to this many. */
  private static final double DIGITS_IN_A_STEP = 1.5;

  /** Scans {@code from} to {@code to}, which show how the equipment holds. */
  record Window(int from, int to) {}

  /**
   * The first whole window in which no sensor has a trend. Failing that, the longest stretch before
   * {@code last} without one, which may be a single scan.
   */
  Window firstSteady(int entry, int last) {
    Stage stage = target.stage();
    for (int from = entry; from <= last; ) {
      int to =
          stage.scanFrom(stage.timeS(from) + target.steadiness().windowS() - ScanTimes.JITTER_S);
      if (to > last) {
        break;
      } else if (!trends(from, to)) {
        return new Window(from, Math.max(from, to));
      }
      from += Math.max(1, (to - from) / WINDOW_STEPS);
    }
    return new Window(
        calmFrom(Math.max(entry, target.before(last, target.steadiness().windowS())), last), last);
  }

  /** Where the longest stretch without a trend starts that ends at {@code last}, to an eighth. */
  int calmFrom(int from, int last) {
    int scan = from;
    while (scan < last && trends(scan, last)) {
      scan += Math.max(1, (last - scan) / 8);
    }
    return scan;
  }

  /** The first scan from {@code from} on by which every sensor has reached its steady range. */
  int arrived(int from, Window steady, double margin) {
    if (from == 0 && target.stage().index() == 0) {
      return 0; // The log shows no approach.
    }
    int arrived = from;
    for (MeasuredChannel sensor : target.sensors()) {
      Band range = Envelope.widened(rangeOf(sensor, steady), margin);
      int scan = from;
      while (scan < steady.to() && range.sideOf(sensor.at(scan)) != 0) {
        scan++;
      }
      arrived = Math.max(arrived, scan);
    }
    return arrived;
  }

  /**
   * Whether a sensor is outside the band between {@code from} and the hold's edge {@code to}, other
   * than by hovering at a limit on its way in. With {@code to} earlier, on its way out.
   */
  boolean leavesAfterArriving(int from, int to, Window steady) {
    return from != to
        && target.sensors().stream()
            .anyMatch(sensor -> leaves(sensor, rangeOf(sensor, steady), from, to));
  }

  private boolean leaves(MeasuredChannel sensor, Band steady, int from, int to) {
    Band band = target.band();
    double digit = Envelope.smallestStep(sensor.values(), Math.min(from, to), Math.max(from, to));
    double swing =
        Math.max(
            Envelope.widened(steady, target.margin()).width(),
            digit > target.kelvin(Digits.COARSEST_K) + Movement.SAME ? 0 : digit + Movement.SAME);
    double hover = Math.max(swing, target.clearance());
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int scan = from; scan != to; scan += Integer.signum(to - from)) {
      double reading = sensor.at(scan);
      int side = band.sideOf(reading);
      double deepest = side < 0 ? highest : lowest;
      boolean hasArrived = side * (deepest - steady.limit(-side)) <= target.margin();
      if (side != 0
          && (hasArrived
              || Math.abs(reading - band.limit(side)) > swing
              || Math.abs(deepest - band.limit(side)) > hover)) {
        return true;
      }
      lowest = reading < lowest ? reading : lowest;
      highest = reading > highest ? reading : highest;
    }
    return false;
  }

  /** The sensor with the largest trend, if any has one. */
  Optional<Drift> steepest(int from, int to) {
    return target.sensors().stream()
        .filter(sensor -> trends(sensor.values(), from, to, 1))
        .map(
            sensor ->
                new Drift(
                    Optional.of(sensor.name()),
                    Trend.of(target.stage().timesS(), sensor.values(), from, to).change(),
                    target.secondsBetween(from, to),
                    target.steadiness().driftLimit()))
        .max(Comparator.comparingDouble(drift -> Math.abs(drift.change())));
  }

  private static Band rangeOf(MeasuredChannel sensor, Window steady) {
    return Envelope.ofMiddle(sensor.values(), steady.from(), steady.to());
  }

  private boolean trends(int from, int to) {
    for (MeasuredChannel sensor : target.sensors()) {
      if (trends(sensor.values(), from, to, 1)) {
        return true;
      }
    }
    // Noise that hides a trend in each sensor averages out in their median, which moves by halves.
    return trends(target.level(), from, to, target.tests().size() % 2 == 0 ? 2 : 1);
  }

  private boolean trends(Series values, int from, int to, int stepsInADigit) {
    Trend trend = Trend.of(target.stage().timesS(), values, from, to);
    return trend.exceeds(target.steadiness().driftLimit())
        && Math.abs(trend.change())
            > DIGITS_IN_A_STEP
                    * Math.min(
                        target.kelvin(Digits.COARSEST_K),
                        stepsInADigit * Envelope.smallestStep(values, from, to))
                + target.steadiness().driftLimit() / 10;
  }
}
