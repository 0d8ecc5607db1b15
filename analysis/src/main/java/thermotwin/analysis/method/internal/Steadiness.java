package thermotwin.analysis.method.internal;

import java.util.Objects;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.plan.Plan;

/**
 * What a method asks of a hold.
 *
 * @param holdS its least duration
 * @param windowS the time over which drift is judged
 * @param driftLimit the largest change of any sensor's trend within that time, in the plan's unit
 * @param endOnly whether only the last {@code holdS} count, where the equipment has settled longest
 */
public record Steadiness(double holdS, double windowS, double driftLimit, boolean endOnly) {

  /** For a standard whose least hold is also its window; the plan may ask for a longer hold. */
  public static Steadiness of(Plan plan, double leastMin, double driftLimit) {
    return new Steadiness(
        60 * Math.max(leastMin, Objects.requireNonNullElse(plan.holdMin(), 0.0)),
        60 * leastMin,
        driftLimit,
        false);
  }

  public Steadiness longerBy(double extraS) {
    return new Steadiness(holdS + extraS, windowS, driftLimit, endOnly);
  }

  public boolean longEnough(Stage stage, int first, int last) {
    return stage.timeS(last) - stage.timeS(first) >= holdS - ScanTimes.JITTER_S;
  }
}
