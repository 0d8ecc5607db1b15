package thermotwin.analysis.method.internal.radiation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.RadiationOptions.Source;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Series;

/** Finds the scans in which the source was steady at a set-point, and every thermometer read. */
final class SourceHolds {
  private final Plan plan;
  private final RuleBook.Row rule;
  private final double holdS;
  private final List<ThermometerScale> calibrations;
  private final ThermometerScale reference;
  private final Series timesS;

  /** The scans of earlier holds: a set-point that comes again needs a hold of its own. */
  private final BitSet taken = new BitSet();

  SourceHolds(
      Plan plan, RuleBook rules, List<ThermometerScale> calibrations, ThermometerScale reference) {
    this.plan = plan;
    this.rule = rules.row("source_hold");
    this.holdS = holdS(plan, rules);
    this.calibrations = calibrations;
    this.reference = reference;
    this.timesS = reference.pyrometer().timesS();
  }

  static double holdS(Plan plan, RuleBook rules) {
    RuleBook.Row rule = rules.row("source_hold");
    return Math.max(
        60 * Objects.requireNonNullElse(plan.holdMin(), rule.get("minutes")),
        rule.get("scans") * plan.intervalS());
  }

  /** The scans of the hold set by hand, or else of the steadiest one that is still free. */
  Optional<int[]> take(SetPoint setpoint, Source source) {
    Series celsius =
        reference.pyrometer().signal().map(signal -> reference.celsiusAt(signal, source));
    IntStream near =
        IntStream.range(0, timesS.size())
            .filter(scan -> Math.abs(celsius.get(scan) - setpoint.value()) <= rule.get("near_k"))
            .filter(
                scan ->
                    calibrations.stream().allMatch(one -> Double.isFinite(one.read(scan, source))));
    Double fromS = setpoint.holdFromS();
    Double toS = setpoint.holdToS();
    int[] scans =
        fromS != null && toS != null
            ? near.filter(scan -> timesS.get(scan) >= fromS && timesS.get(scan) <= toS).toArray()
            : steadiest(
                near.filter(scan -> !taken.get(scan) && isNearest(setpoint, celsius.get(scan)))
                    .toArray(),
                celsius);
    Arrays.stream(scans).forEach(taken::set);
    return scans.length < rule.get("scans") ? Optional.empty() : Optional.of(scans);
  }

  private boolean isNearest(SetPoint setpoint, double celsius) {
    return plan.setpoints().stream()
        .allMatch(
            other -> Math.abs(celsius - setpoint.value()) <= Math.abs(celsius - other.value()));
  }

  private int[] steadiest(int[] near, Series celsius) {
    double longestGapS = holdS * rule.get("gap_share");
    int[] best = {};
    double bestK = rule.get("steady_k");
    for (int first = 0; first < near.length; first++) {
      double low = celsius.get(near[first]);
      double high = low;
      for (int last = first + 1; last < near.length && high - low < bestK; last++) {
        if (timesS.get(near[last]) - timesS.get(near[last - 1]) > longestGapS) {
          break;
        }
        low = Math.min(low, celsius.get(near[last]));
        high = Math.max(high, celsius.get(near[last]));
        if (timesS.get(near[last]) - timesS.get(near[first]) >= holdS - 1e-3
            && high - low < bestK) {
          best = Arrays.copyOfRange(near, first, last + 1);
          bestK = high - low;
        }
      }
    }
    return best;
  }
}
