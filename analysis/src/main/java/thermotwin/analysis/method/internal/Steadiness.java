package thermotwin.analysis.method.internal;

import java.util.Optional;
import thermotwin.analysis.plan.Role;

/**
 * What a method asks of a hold.
 *
 * @param holdS its least duration
 * @param windowS the time over which drift is judged
 * @param driftLimit the largest change of any sensor's trend within that time, in the plan's unit
 */
public record Steadiness(double holdS, double windowS, double driftLimit) {
  /** A logger's time stamps jitter by milliseconds about its timer. */
  static final double JITTER_S = 0.1;

  /** A sensor and the change of its trend. */
  public record Drift(String name, double change) {}

  /** The first sensor found drifting over scans {@code first} to {@code last}. */
  public Optional<Drift> drift(Stage stage, int first, int last) {
    for (Probe probe : stage.probes()) {
      if (probe.role() != Role.AUXILIARY && !probe.polled()) {
        Trend trend = Trend.of(stage.timesS(), probe.values(), first, last);
        if (trend.exceeds(driftLimit)) {
          return Optional.of(new Drift(probe.name(), trend.change()));
        }
      }
    }
    // Noise that hides a drift in each sensor averages out in their median.
    Trend common = Trend.of(stage.timesS(), stage.level(), first, last);
    return common.exceeds(driftLimit)
        ? Optional.of(new Drift("The median of the test sensors", common.change()))
        : Optional.empty();
  }

  /** The drift in the last window of scans {@code first} to {@code last}. */
  public Optional<Drift> finalDrift(Stage stage, int first, int last) {
    return drift(
        stage, Math.max(first, stage.scanUpTo(stage.timeS(last) - windowS + JITTER_S)), last);
  }

  public boolean longEnough(Stage stage, int first, int last) {
    return stage.timeS(last) - stage.timeS(first) >= holdS - JITTER_S;
  }
}
