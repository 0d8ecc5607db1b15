package thermotwin.analysis.method.internal;

import java.util.function.IntToDoubleFunction;
import thermotwin.analysis.recording.Series;

/**
 * Finds where a departure stops making way. Cycling and noise may hold the level back, but over any
 * length of time only by as much as they moved it in the hold. Over a whole control cycle that is
 * next to nothing, so many lengths are tried.
 *
 * @param level the mean of the test sensors, in which their rounding averages out
 * @param side +1 upwards and −1 downwards
 * @param heldFrom with {@code heldTo}, the scans that show the cycling and noise
 * @param digit the level's resolution
 */
record Stalls(StageTarget target, Series level, int side, int heldFrom, int heldTo, double digit) {
  /** The hold is only a sample, so a little more than it shows is allowed. */
  private static final double ALLOWANCE = 1.3;

  /** Each length of time is this much longer than the one before. */
  private static final double LONGER = 1.06;

  /** A stretch is tried at this many places along its own length. */
  private static final int STEPS = 10;

  /**
   * The first scan between two from which the level turns back, or for some minutes makes less than
   * the pace (per second) that is asked at the end of them; −1 if it keeps going.
   */
  int first(int from, int to, IntToDoubleFunction paceAt) {
    double intervalS = target.secondsBetween(from, to) / Math.max(1, to - from);
    int first = -1;
    for (int span = Math.max(1, (int) (target.stallS() / STEPS / intervalS));
        span <= to - from;
        span = Math.max(span + 1, (int) (span * LONGER))) {
      double slack = ALLOWANCE * usualMove(span) + digit;
      for (int start = from;
          start + span <= to && (first < 0 || start < first);
          start += Math.max(1, span / STEPS)) {
        double seconds = target.secondsBetween(start, start + span);
        double way = side * (level.get(start + span) - level.get(start)) + slack;
        if (way < -target.steadiness().driftLimit()
            || (seconds >= target.stallS() && way < paceAt.applyAsDouble(start + span) * seconds)) {
          first = start;
        }
      }
    }
    return first;
  }

  /** The most that the level moved in so many scans of the hold. */
  private double usualMove(int span) {
    if (2 * span > heldTo - heldFrom) {
      return Envelope.of(level, heldFrom, heldTo, 0).width();
    }
    double least = 0;
    double most = 0;
    for (int scan = heldFrom; scan + span <= heldTo; scan++) {
      double move = level.get(scan + span) - level.get(scan);
      least = move < least ? move : least;
      most = move > most ? move : most;
    }
    return Math.max(most, -least);
  }
}
