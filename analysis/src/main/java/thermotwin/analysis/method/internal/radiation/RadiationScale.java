package thermotwin.analysis.method.internal.radiation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.internal.ChannelNames;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.PlanParts;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.method.internal.Evaluation;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.SensorFaults;
import thermotwin.analysis.method.point.CellPoint;
import thermotwin.analysis.method.point.ComparisonPoint;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.RadiationOptions;
import thermotwin.analysis.plan.RadiationOptions.Cell;
import thermotwin.analysis.plan.RadiationOptions.Thermometer;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.plateau.Plateaus;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.Its90;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * Calibrates radiation thermometers at fixed points and compares them, after Willmott et al., Meas.
 * Sci. Technol. 27, 094002 (2016). It passes if every |En| is within its limit.
 */
public final class RadiationScale implements Method {
  private static final FindingType NO_PLATEAU =
      FindingType.notShown(
          "no-plateau",
          ScaleChecks.PLATEAUS,
          "{sensor} shows the plateaus of {found} of the {cells} cells, so it has no scale.");
  private static final FindingType SINGLE_PLATEAU =
      FindingType.warning(
          "single-plateau",
          "{cell} was realised only once, so its repeatability is unknown and not in U.");
  private static final FindingType DOUBTFUL =
      FindingType.notShown("scale-doubtful", ScaleChecks.SCALE, "{sensor}: {doubt}");
  private static final FindingType NO_SCALE =
      FindingType.notShown("no-scale", ScaleChecks.SCALE, "{sensor} has no scale: {reason}.");

  @Override
  public void check(Plan plan) {
    PlanChecks.check(plan);
    RuleBook.open(plan);
  }

  @Override
  public Monitor monitor(Plan plan) {
    check(plan);
    RadiationOptions.Prt prt = plan.radiation().prt();
    String name =
        prt != null && plan.radiation().thermometers().isEmpty()
            ? prt.channel()
            : reference(plan).channel();
    Realisation.Gauge gauge =
        prt != null && name.equals(prt.channel())
            ? (ohms, known, celsius) ->
                Its90.celsiusAt(Its90.ratioAt(celsius) + (ohms - known) / prt.rtpwOhms())
            : reference(plan).band()::celsiusAt;
    PlannedChannel channel = PlanChecks.channel(plan, name);
    return new StepMonitor(plan, soFar -> find(soFar, channel).values(), gauge);
  }

  @Override
  public Optional<Band> band(Plan plan, SetPoint setpoint) {
    return Optional.empty();
  }

  @Override
  public Assessment assess(Plan plan, Recording recording) {
    check(plan);
    RadiationOptions options = plan.radiation();
    Evaluation evaluation = new Evaluation(plan, recording);
    RuleBook rules = evaluation.rules();
    Findings findings = evaluation.findings();
    findings.require(ScaleChecks.AGREE, ScaleChecks.PLATEAUS, ScaleChecks.SCALE);
    ScaleChecks.checkEvidence(plan, recording, findings);
    List<ThermometerScale> calibrations = new ArrayList<>();
    for (Thermometer thermometer : options.thermometers()) {
      calibrate(plan, pyrometer(plan, thermometer, recording), rules, findings)
          .ifPresent(calibrations::add);
    }
    Optional<PrtCalibration> prt =
        Optional.ofNullable(options.prt())
            .flatMap(
                planned ->
                    PrtCalibration.of(
                        options,
                        planned,
                        recording.timesS(),
                        read(plan, recording, planned.channel()).values(),
                        rules,
                        findings));
    List<ComparisonPoint> comparisons = compare(evaluation, calibrations);
    Scales scales = new Scales(plan, calibrations, prt, comparisons);
    List<TwoPointCheck> pairs =
        Scales.complete(plan, calibrations) ? TwoPointCheck.of(scales) : List.of();
    ScaleChecks.remark(comparisons, pairs, findings);
    List<Realisation> seen =
        calibrations.stream()
            .map(ThermometerScale::realisations)
            .findFirst()
            .or(() -> prt.map(PrtCalibration::realisations))
            .orElse(List.of());
    ScalePhases.of(recording.timesS(), seen, comparisons).forEach(findings::add);
    List<CellPoint> cells = CellPoints.of(options.cells(), calibrations, prt);
    Recording corrected = scales.corrected(recording);
    return evaluation.conclude(
        options.thermometers().isEmpty()
            ? "Fixed-point calibration"
            : "Radiation scale from fixed points",
        Double.isNaN(scales.largestEn())
            ? "The calibration is complete; there is no second thermometer or source to compare."
            : "The thermometers agree within their uncertainties: the largest |En| is "
                + Numbers.fixed(scales.largestEn(), 2)
                + ".",
        Stream.<PointResult>concat(cells.stream(), comparisons.stream()).toList(),
        corrected,
        new ScaleReport(scales, corrected, cells, pairs)::sections);
  }

  /** Nothing is compared unless every thermometer has a scale. */
  private static List<ComparisonPoint> compare(
      Evaluation evaluation, List<ThermometerScale> calibrations) {
    Plan plan = evaluation.plan();
    Findings findings = evaluation.findings();
    List<Thermometer> thermometers = plan.radiation().thermometers();
    List<SetPoint> setpoints = thermometers.isEmpty() ? List.of() : comparedAt(plan);
    if (thermometers.size() < 2 || setpoints.isEmpty()) {
      findings.notChecked(
          ScaleChecks.AGREE, "There is no second thermometer or source to compare.");
    }
    if (setpoints.isEmpty()) {
      return List.of();
    }
    findings.require(ScaleChecks.HELD, SensorFaults.WORKING);
    if (!Scales.complete(plan, calibrations)) {
      return List.of();
    }
    List<MeasuredChannel> volts =
        thermometers.stream()
            .map(one -> PlanChecks.channel(plan, one.channel()))
            .map(
                planned ->
                    new MeasuredChannel(
                        PlanParts.unlisted(planned.name(), Role.TEST),
                        find(evaluation.recording(), planned).values()))
            .toList();
    ThermometerScale reference = calibrations.get(thermometers.indexOf(reference(plan)));
    Comparison comparison =
        new Comparison(plan, evaluation.rules(), calibrations, reference, volts);
    List<ComparisonPoint> points = new ArrayList<>();
    for (SetPoint setpoint : setpoints) {
      comparison.at(setpoint, findings.at(plan, setpoint)).ifPresent(points::add);
    }
    return points;
  }

  /** The set-points that melt or freeze no cell. */
  static List<SetPoint> comparedAt(Plan plan) {
    return plan.setpoints().stream()
        .filter(setpoint -> plan.radiation().cellAt(setpoint.value()).isEmpty())
        .toList();
  }

  static List<Cell> scaleCells(RadiationOptions options) {
    return options.cells().stream()
        .filter(cell -> options.scale().isEmpty() || options.scale().contains(cell.cell()))
        .toList();
  }

  static Thermometer reference(Plan plan) {
    List<Thermometer> thermometers = plan.radiation().thermometers();
    return thermometers.stream()
        .filter(one -> one.channel().equals(plan.referenceChannel()))
        .findFirst()
        .orElse(thermometers.get(0));
  }

  private static Optional<ThermometerScale> calibrate(
      Plan plan, Pyrometer pyrometer, RuleBook rules, Findings findings) {
    Plateaus found =
        Realisation.plateaus(
            plan.radiation().cells(),
            pyrometer.timesS(),
            pyrometer.signal(),
            level -> false,
            rules);
    List<Cell> wanted = scaleCells(plan.radiation());
    List<Realisation> all =
        Realisation.match(
            plan.radiation().cells(), found, pyrometer.planned().band()::celsiusAt, rules);
    List<Realisation> used = all.stream().filter(one -> wanted.contains(one.cell())).toList();
    // One plateau alone could be that of any cell.
    if (used.size() < wanted.size() || (all.size() == 1 && plan.radiation().cells().size() > 1)) {
      findings.add(NO_PLATEAU, pyrometer.name(), all.size(), plan.radiation().cells().size());
      return Optional.empty();
    }
    findings.met(
        ScaleChecks.PLATEAUS, "{sensor}: {cells}.", pyrometer.name(), Realisation.counted(used));
    used.stream()
        .filter(one -> one.plateaus().size() == 1)
        .forEach(one -> findings.add(SINGLE_PLATEAU, one.name()));
    try {
      ThermometerScale calibration = ThermometerScale.of(pyrometer, used);
      calibration
          .scale()
          .doubts()
          .forEach(doubt -> findings.add(DOUBTFUL, pyrometer.name(), doubt));
      findings.met(
          ScaleChecks.SCALE,
          "{sensor}: fitted through {cells:count cell|cells}.",
          pyrometer.name(),
          used.size());
      return Optional.of(calibration);
    } catch (IllegalArgumentException e) {
      findings.add(NO_SCALE, pyrometer.name(), String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private static Pyrometer pyrometer(Plan plan, Thermometer thermometer, Recording recording) {
    String detector = thermometer.detectorChannel();
    return Pyrometer.of(
        thermometer,
        recording.timesS(),
        read(plan, recording, thermometer.channel()).values(),
        detector == null ? null : celsius(read(plan, recording, detector)),
        plan.radiation());
  }

  private static Series celsius(Channel channel) {
    return channel.values().map(channel.unit().temperature().orElse(TemperatureUnit.C)::toCelsius);
  }

  private static Channel read(Plan plan, Recording recording, String name) {
    return find(recording, PlanChecks.channel(plan, name));
  }

  private static Channel find(Recording recording, PlannedChannel planned) {
    Integer number = planned.channel();
    return recording.channels().stream()
        .filter(channel -> channel.name().equals(planned.name()))
        .findFirst()
        .orElseGet(
            () ->
                number == null
                    ? ChannelNames.find(recording, planned.name())
                    : ChannelNames.find(recording, planned.name(), number));
  }
}
