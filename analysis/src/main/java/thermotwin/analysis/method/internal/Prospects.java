package thermotwin.analysis.method.internal;

import java.util.Objects;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.uncertainty.Conformity;
import thermotwin.analysis.uncertainty.Uncertainty;

/**
 * Limits on the readings that the plan itself puts out of reach. They are for a set-point without
 * scans; where there are readings, the checks on those say the same more exactly.
 */
public final class Prospects {
  private static final Criterion WITHIN_REACH =
      Criterion.ofPlan("limits-within-reach", "Some readings could meet the plan's limits");

  private static final FindingType HOLD_TOO_SHORT =
      FindingType.notMet(
              "hold-too-short",
              WITHIN_REACH,
              "The plan's times leave at most {lasts:duration} for the hold; at least {least:duration} are required.")
          .at("setpoints");
  private static final FindingType NO_ROOM =
      FindingType.notMet(
              "guard-band-too-wide",
              WITHIN_REACH,
              "A guard band of {guard:difference 2} leaves nothing of {low} to {high:temperature}.")
          .at("decision");

  private Prospects() {}

  /** A hold that is set by hand, or ended by a declared departure, must have room for its time. */
  public static void checkHold(SetPoint setpoint, double leastS, Findings findings) {
    Double untilS = setpoint.holdToS() != null ? setpoint.holdToS() : setpoint.leftAtS();
    double fromS = Objects.requireNonNullElse(setpoint.holdFromS(), 0.0);
    if (untilS != null && untilS - fromS < leastS - 2 * ScanTimes.JITTER_S) {
      findings.add(HOLD_TOO_SHORT, untilS - fromS, leastS);
    }
  }

  /** The decision rule must at least accept a reading in the middle of the band. */
  public static void checkGuardBand(Plan plan, Band band, Uncertainty reading, Findings findings) {
    Conformity best =
        plan.decision().judge((band.low() + band.high()) / 2, band.low(), band.high(), reading);
    if (!best.accepted()) {
      findings.add(NO_ROOM, best.guardBand(), band.low(), band.high());
    }
  }
}
