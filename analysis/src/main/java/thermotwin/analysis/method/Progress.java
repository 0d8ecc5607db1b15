package thermotwin.analysis.method;

import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Message;

/**
 * Where a survey stands.
 *
 * @param point the index of the plan's set-point that is wanted now
 * @param remainingS how much of the hold is left, if nothing disturbs it; provisional while
 *     settling
 * @param holdFromS since when the hold counts, which may be before it was recognised; provisional
 *     while settling, and NaN if not known
 * @param waitingFor why it is not yet holding, where that is known
 */
public record Progress(
    Phase phase, int point, double remainingS, double holdFromS, @Nullable Message waitingFor) {
  public Progress(Phase phase, int point, double remainingS, double holdFromS) {
    this(phase, point, remainingS, holdFromS, null);
  }

  public Progress(Phase phase, int point, double remainingS) {
    this(phase, point, remainingS, Double.NaN, null);
  }

  /** In their usual order. */
  public enum Phase {
    APPROACHING,
    SETTLING,
    HOLDING,
    DONE
  }
}
