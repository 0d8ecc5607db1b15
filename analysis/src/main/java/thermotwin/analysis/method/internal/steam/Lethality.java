package thermotwin.analysis.method.internal.steam;

import java.util.List;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.FigureLimits;
import thermotwin.analysis.method.point.SteamPoint;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.uncertainty.Conformity;
import thermotwin.analysis.uncertainty.Uncertainty;

/**
 * The least F0 of one cycle. A sensor's error is the same in every scan, so it multiplies F0 by
 * 10^(error/z); the uncertainty of a reading carries over by that law.
 */
record Lethality(SteamRules rules, Uncertainty reading, List<SteamPoint.Lethality> sensors) {

  /** Over the cycle's own scans, and over scans {@code first} to {@code last} of its hold. */
  static Lethality of(
      CycleReadings cycle,
      int first,
      int last,
      double maxStepS,
      SteamRules rules,
      Uncertainty reading) {
    Series timesS = cycle.stage().timesS();
    return new Lethality(
        rules,
        reading,
        cycle.load().stream()
            .map(
                probe ->
                    new SteamPoint.Lethality(
                        probe.name(),
                        rules.f0Min(timesS, probe.values(), maxStepS),
                        rules.f0Min(
                            timesS.slice(first, last + 1),
                            probe.values().slice(first, last + 1),
                            maxStepS)))
            .toList());
  }

  double leastMin() {
    return sensors.stream().mapToDouble(SteamPoint.Lethality::f0Min).min().orElse(Double.NaN);
  }

  /** U of the least F0, upwards, which is the wider side; NaN if a reading's is not known. */
  double expandedMin() {
    return reading.standard() == 0
        ? Double.NaN
        : leastMin() * (Math.pow(10, reading.expanded() / rules.z()) - 1);
  }

  /** Holds it to the plan's limit, and gives the probability that it truly is above that. */
  double check(double limitMin, Findings findings) {
    // By how much the readings could be too high before F0 is too low.
    double margin = rules.z() * Math.log10(leastMin() / limitMin);
    Conformity conformity =
        rules.plan().decision().judge(margin, 0, Double.POSITIVE_INFINITY, reading);
    new FigureLimits(findings)
        .atLeast(SteamFindings.F0, "The least F0", leastMin(), limitMin, "min");
    if (margin >= 0 && reading.standard() > 0) {
      Object[] figures = {leastMin(), expandedMin(), limitMin, 100 * conformity.probability()};
      if (conformity.outcome() == Conformity.Outcome.CONDITIONAL_PASS) {
        findings.add(SteamFindings.F0_CONDITIONAL, figures);
      } else if (!conformity.accepted()) {
        findings.add(SteamFindings.F0_IN_GUARD_BAND, figures);
      } else if (margin < reading.expanded()) {
        findings.add(SteamFindings.F0_NEAR_LIMIT, figures);
      }
    }
    return conformity.probability();
  }
}
