package thermotwin.analysis.method.internal.radiation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.point.ComparisonPoint;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.RadiationOptions.Source;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.uncertainty.Budget;
import thermotwin.analysis.uncertainty.Term;
import thermotwin.analysis.uncertainty.Uncertainty;

/**
 * Reads a steady source with every calibrated thermometer, and compares them with the reference.
 */
final class Comparison {
  private final Plan plan;
  private final List<Calibration> calibrations;
  private final Calibration reference;
  private final SourceHolds holds;

  Comparison(Plan plan, List<Calibration> calibrations, Calibration reference) {
    this.plan = plan;
    this.calibrations = calibrations;
    this.reference = reference;
    this.holds = new SourceHolds(plan, calibrations, reference);
  }

  Optional<ComparisonPoint> at(SetPoint setpoint, Findings findings) {
    Source source = plan.radiation().sourceAt(setpoint.value());
    int[] scans = holds.take(setpoint, source).orElse(null);
    if (scans == null) {
      findings.incomplete(
          "no-hold",
          "The source was never steady near this temperature for "
              + Numbers.duration(SourceHolds.holdS(plan))
              + " with every thermometer reading.");
      return Optional.empty();
    }
    Series timesS = reference.pyrometer().timesS();
    double startS = timesS.get(scans[0]);
    double endS = timesS.get(scans[scans.length - 1]);
    List<ChannelResult> channels = new ArrayList<>();
    List<Budget> budgets = new ArrayList<>();
    for (Calibration calibration : calibrations) {
      double[] celsius =
          Arrays.stream(scans).mapToDouble(scan -> calibration.read(scan, source)).toArray();
      double mean = StatUtils.mean(celsius);
      channels.add(
          new ChannelResult(
              calibration.name(),
              Role.TEST,
              StatUtils.min(celsius),
              StatUtils.max(celsius),
              mean,
              0));
      budgets.add(calibration.budgetAt(mean, source, (startS + endS) / 2, noiseOfMean(celsius)));
    }
    List<Uncertainty> uncertainties = plan.budget().evaluate(budgets);
    int index = calibrations.indexOf(reference);
    List<ComparisonPoint.Reading> readings = new ArrayList<>();
    for (int i = 0; i < calibrations.size(); i++) {
      double celsius = channels.get(i).mean();
      double difference = celsius - channels.get(index).mean();
      double expanded =
          i == index ? Double.NaN : ofDifference(uncertainties.get(i), uncertainties.get(index));
      readings.add(
          new ComparisonPoint.Reading(
              calibrations.get(i).name(),
              celsius,
              uncertainties.get(i).expanded(),
              calibrations.get(i).scale().extrapolates(celsius),
              difference,
              expanded,
              difference / expanded,
              uncertainties.get(i)));
    }
    readings.stream()
        .filter(reading -> !reading.name().equals(reference.name()))
        .forEach(reading -> judge(reading, findings));
    return Optional.of(
        new ComparisonPoint(
            setpoint.value(),
            startS,
            endS,
            channels,
            source.setpoint() != null,
            reference.name(),
            readings));
  }

  private void judge(ComparisonPoint.Reading reading, Findings findings) {
    if (!(Math.abs(reading.difference()) <= reading.expandedDifference())) {
      findings.fail(
          "en-exceeded",
          "%s differs from %s by %s K, where U is %s K (En = %s)."
              .formatted(
                  reading.name(),
                  reference.name(),
                  Numbers.signed(reading.difference(), 3),
                  Numbers.significant(reading.expandedDifference(), 2),
                  Numbers.signed(reading.en(), 2)));
    }
  }

  /** Both thermometers saw the same cells and source, so those errors largely drop out. */
  private static double ofDifference(Uncertainty one, Uncertainty other) {
    double covariance = 0;
    for (Term term : one.terms()) {
      if (Calibration.CELLS.equals(term.group()) || Calibration.SOURCE.equals(term.group())) {
        for (Term same : other.terms()) {
          if (same.key().equals(term.key())) {
            covariance +=
                term.sensitivity() * term.standard() * same.sensitivity() * same.standard();
          }
        }
      }
    }
    double squares = one.expanded() * one.expanded() + other.expanded() * other.expanded();
    return Math.sqrt(Math.max(0, squares - 2 * one.k() * other.k() * covariance));
  }

  /** From second differences, which leave out the source's slow wander. */
  private static double noiseOfMean(double[] values) {
    double squares = 0;
    for (int i = 2; i < values.length; i++) {
      squares += Math.pow(values[i] - 2 * values[i - 1] + values[i - 2], 2);
    }
    return Math.sqrt(squares / (values.length - 2) / 6 / values.length);
  }
}
