package thermotwin.analysis.method;

/**
 * Where a survey stands.
 *
 * @param point the index of the plan's set-point that is wanted now
 * @param remainingS how much of the hold is left, if nothing disturbs it
 * @param holdFromS since when the hold counts, which may be before it was recognised; NaN if not
 *     known
 */
public record Progress(Phase phase, int point, double remainingS, double holdFromS) {
  public Progress(Phase phase, int point, double remainingS) {
    this(phase, point, remainingS, Double.NaN);
  }

  /** In their usual order. */
  public enum Phase {
    APPROACHING,
    SETTLING,
    HOLDING,
    DONE
  }
}
