package thermotwin.analysis.method.internal.radiation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.SensorFaults;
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
  private static final String DIFFERS =
      "{sensor} differs from {reference} by {difference:signed 3}, where U is {expanded:significant 2} K (En = {en:fixed 2}).";
  private static final FindingType DISAGREES =
      FindingType.fail("en-exceeded", ScaleChecks.AGREE, DIFFERS);
  private static final FindingType NO_HOLD =
      FindingType.notShown(
          "no-hold",
          ScaleChecks.HELD,
          "The source was never steady near this temperature for {hold:duration} with every thermometer reading.");
  private static final FindingType BY_HAND =
      FindingType.warning(
          "hold-set-by-hand", "The hold was set by hand, from {from:clock} to {to:clock}.");
  private static final FindingType TOO_SHORT =
      FindingType.notMet(
          "hold-too-short",
          ScaleChecks.HELD,
          "The hold lasts {held:duration}; the plan asks for {hold:duration}.");
  private static final FindingType NOT_MEASURING =
      FindingType.notShown(
          "dead-sensor", SensorFaults.WORKING, "No readings of its own from {sensors}.");

  private final Plan plan;
  private final RuleBook rules;

  /** As logged, since a correction could hide that a signal is frozen or copied. */
  private final List<MeasuredChannel> volts;

  private final List<ThermometerScale> calibrations;
  private final ThermometerScale reference;
  private final SourceHolds holds;

  Comparison(
      Plan plan,
      RuleBook rules,
      List<ThermometerScale> calibrations,
      ThermometerScale reference,
      List<MeasuredChannel> volts) {
    this.rules = rules;
    this.volts = volts;
    this.plan = plan;
    this.calibrations = calibrations;
    this.reference = reference;
    this.holds = new SourceHolds(plan, rules, calibrations, reference);
  }

  Optional<ComparisonPoint> at(SetPoint setpoint, Findings findings) {
    Source source = plan.radiation().sourceAt(setpoint.value());
    int[] scans = holds.take(setpoint, source).orElse(null);
    if (scans == null) {
      findings.add(NO_HOLD, SourceHolds.holdS(plan, rules));
      return Optional.empty();
    }
    Series timesS = reference.pyrometer().timesS();
    double startS = timesS.get(scans[0]);
    double endS = timesS.get(scans[scans.length - 1]);
    checkHold(setpoint, startS, endS, findings);
    boolean working = checkSensors(timesS, scans, findings);
    List<ChannelResult> channels = new ArrayList<>();
    List<Budget> budgets = new ArrayList<>();
    for (ThermometerScale calibration : calibrations) {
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
        .forEach(reading -> judge(reading, working, findings));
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

  private void checkHold(SetPoint setpoint, double startS, double endS, Findings findings) {
    findings.met(ScaleChecks.HELD, "From {from:clock} to {to:clock}.", startS, endS);
    Double holdMin = plan.holdMin();
    if (setpoint.holdFromS() != null) {
      findings.add(BY_HAND, startS, endS);
      if (holdMin != null && endS - startS + plan.intervalS() < 60 * holdMin) {
        findings.add(TOO_SHORT, endS - startS, 60 * holdMin);
      }
    }
  }

  private boolean checkSensors(Series timesS, int[] scans, Findings findings) {
    SensorFaults faults =
        SensorFaults.find(timesS, volts, scans[0], scans[scans.length - 1], plan.unit(), rules);
    faults.explain(findings);
    List<String> dead = volts.stream().filter(faults::has).map(MeasuredChannel::name).toList();
    if (dead.isEmpty()) {
      findings.met(SensorFaults.WORKING, "No signal is frozen or a copy.");
    } else {
      findings.add(NOT_MEASURING, dead);
    }
    return faults.isEmpty();
  }

  /** A frozen signal says nothing against the thermometer. */
  private void judge(ComparisonPoint.Reading reading, boolean working, Findings findings) {
    double expanded = reading.expandedDifference();
    Object[] values = {
      reading.name(), reference.name(), reading.difference(), expanded, reading.en()
    };
    if (Math.abs(reading.difference()) <= rules.value("en") * expanded) {
      findings.met(ScaleChecks.AGREE, "{sensor}: En = {en:fixed 2}.", reading.name(), reading.en());
    } else {
      findings.add(
          working ? DISAGREES : FindingType.notShown("en-exceeded", ScaleChecks.AGREE, DIFFERS),
          values);
    }
  }

  /** Both thermometers saw the same cells and source, so those errors largely drop out. */
  private static double ofDifference(Uncertainty one, Uncertainty other) {
    double covariance = 0;
    for (Term term : one.terms()) {
      if (ThermometerScale.CELLS.equals(term.group())
          || ThermometerScale.SOURCE.equals(term.group())) {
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
