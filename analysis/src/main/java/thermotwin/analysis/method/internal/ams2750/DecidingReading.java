package thermotwin.analysis.method.internal.ams2750;

import java.util.List;
import java.util.stream.DoubleStream;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.uncertainty.Uncertainty;

/**
 * The readings that can fail a set-point besides the test sensors' in the hold: an overshoot, a
 * process sensor, and the display that the technician typed in.
 *
 * @param band as readings are compared with it
 */
record DecidingReading(Plan plan, SetPoint setpoint, Band band) {
  private static final Criterion DISPLAY =
      Criterion.ofPlan("display-in-band", "The controller's display is within the tolerance");
  private static final FindingType DISPLAY_OUT =
      FindingType.fail(
              "display-out-of-band",
              DISPLAY,
              "The controller showed {display:temperature}, outside {low:fixed 1} to {high:temperature 1}.")
          .at("setpoints");

  /** Holds a typed display to the band. */
  void checkDisplay(Band stated, Findings findings) {
    Double display = setpoint.display();
    if (display != null && band.sideOf(display) != 0) {
      findings.add(DISPLAY_OUT, display, stated.low(), stated.high());
    } else if (display != null) {
      findings.met(DISPLAY, "It showed {display:temperature}.", display);
    }
  }

  /**
   * The probability of conformity of the reading that decides the verdict.
   *
   * @param ofTests that of the test sensors' worst reading in the hold; NaN without a hold
   * @param furthest the reading nearest to the overshoot limit, or furthest past it
   */
  double conformity(
      double ofTests, List<ChannelResult> results, double furthest, Uncertainty reading) {
    Double display = setpoint.display();
    DoubleStream others =
        DoubleStream.concat(
            results.stream().flatMapToDouble(result -> DoubleStream.of(result.min(), result.max())),
            DoubleStream.of(
                // Without a hold, the furthest reading may only be short of the band.
                Double.isNaN(ofTests) ? Double.NaN : furthest,
                display == null ? Double.NaN : display));
    return others
        .filter(value -> Double.isFinite(value) && band.sideOf(value) != 0)
        .map(value -> plan.decision().judge(value, band.low(), band.high(), reading).probability())
        .reduce(ofTests, Math::min);
  }
}
