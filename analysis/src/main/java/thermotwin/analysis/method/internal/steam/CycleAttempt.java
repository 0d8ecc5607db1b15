package thermotwin.analysis.method.internal.steam;

import org.jspecify.annotations.Nullable;
import thermotwin.analysis.plan.SteamOptions;

/**
 * One start of the steriliser, by the scans of the log that are its own.
 *
 * @param index of its set-point in the plan
 * @param from its first scan, and {@code to} the one after its last
 * @param rises the first scan of its air removal, or else of its come-up
 * @param comesUp the first scan of its last rise
 * @param rests the scan at which it has cooled
 * @param over whether the log shows the chamber vented afterwards
 * @param peak the chamber's highest temperature
 * @param declaration what the plan says of it, if it is no cycle
 */
record CycleAttempt(
    Kind kind,
    int index,
    int from,
    int rises,
    int comesUp,
    int rests,
    int to,
    boolean over,
    double peak,
    SteamOptions.@Nullable NotCycle declaration) {

  enum Kind {
    /** It reached the band, or stayed near it; or the log has no cycle for this set-point. */
    TRIED,
    /** It stayed under pressure short of the band, and was vented. */
    ABORTED,
    /** Steam was let in, and no plateau follows in the log. */
    UNEXPLAINED,
    /** The plan says that it is no cycle. */
    DECLARED
  }

  /** Stands for a set-point at which no cycle was run. */
  static CycleAttempt none(int index, int scan) {
    return new CycleAttempt(
        Kind.TRIED, index, scan, scan, scan, scan, scan, false, Double.NaN, null);
  }

  boolean isEmpty() {
    return from == to;
  }

  /** With the rewarming of its load while that dries. */
  CycleAttempt driedUntil(int restsAt, int end) {
    return new CycleAttempt(
        kind, index, from, rises, comesUp, restsAt, end, over, peak, declaration);
  }
}
