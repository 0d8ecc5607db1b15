package thermotwin.analysis.method;

/**
 * Where a survey stands.
 *
 * @param point the index of the plan's set-point that is wanted now
 * @param remainingS how much of the hold is left, if nothing disturbs it
 */
public record Progress(Phase phase, int point, double remainingS) {
  /** In their usual order. */
  public enum Phase {
    APPROACHING,
    SETTLING,
    HOLDING,
    DONE
  }
}
