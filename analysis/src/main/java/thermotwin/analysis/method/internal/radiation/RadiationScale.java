package thermotwin.analysis.method.internal.radiation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.internal.ChannelNames;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Account;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.method.internal.CertificateChecks;
import thermotwin.analysis.method.internal.DataChecks;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.point.CellPoint;
import thermotwin.analysis.method.point.ComparisonPoint;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.RadiationOptions;
import thermotwin.analysis.plan.RadiationOptions.Cell;
import thermotwin.analysis.plan.RadiationOptions.Thermometer;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.plateau.Plateaus;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Gap;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.Its90;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * Calibrates radiation thermometers at fixed points and compares them, after Willmott et al., Meas.
 * Sci. Technol. 27, 094002 (2016). It passes if every |En| is at most 1.
 */
public final class RadiationScale implements Method {

  @Override
  public void check(Plan plan) {
    PlanChecks.check(plan);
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
    Findings findings = new Findings(plan.unit());
    checkTraceability(plan, recording, findings);
    List<Calibration> calibrations = new ArrayList<>();
    for (Thermometer thermometer : options.thermometers()) {
      calibrate(plan, pyrometer(plan, thermometer, recording), findings)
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
                        findings));
    List<ComparisonPoint> comparisons = new ArrayList<>();
    boolean complete = Scales.complete(plan, calibrations);
    if (complete) {
      Comparison comparison =
          new Comparison(
              plan,
              calibrations,
              calibrations.get(options.thermometers().indexOf(reference(plan))));
      for (SetPoint setpoint : plan.setpoints()) {
        if (options.cellAt(setpoint.value()).isEmpty()) {
          comparison.at(setpoint, findings.at(plan, setpoint)).ifPresent(comparisons::add);
        }
      }
    }
    Scales scales = new Scales(plan, calibrations, prt, comparisons);
    List<TwoPointCheck> pairs = complete ? TwoPointCheck.of(scales) : List.of();
    remark(comparisons, pairs, findings);
    List<CellPoint> cells = CellPoints.of(options.cells(), calibrations, prt);
    boolean judged = calibrations.size() > 1 && !comparisons.isEmpty();
    Recording corrected = scales.corrected(recording);
    ScaleReport report = new ScaleReport(scales, corrected, cells, pairs);
    Account account = Account.of(findings);
    return new Assessment(
        plan,
        options.thermometers().isEmpty()
            ? "Fixed-point calibration"
            : "Radiation scale from fixed points",
        findings.verdict(judged),
        account
            .obstacle()
            .map(Finding::text)
            .orElse(
                judged
                    ? "The thermometers agree within their uncertainties: the largest |En| is "
                        + Numbers.fixed(scales.largestEn(), 2)
                        + "."
                    : "The calibration is complete; there is no second thermometer or source to compare."),
        account.worded(),
        Stream.<PointResult>concat(cells.stream(), comparisons.stream()).toList(),
        corrected,
        null,
        report::sections,
        account);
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

  private static Optional<Calibration> calibrate(
      Plan plan, Pyrometer pyrometer, Findings findings) {
    Plateaus found =
        Realisation.plateaus(
            plan.radiation().cells(), pyrometer.timesS(), pyrometer.signal(), level -> false);
    List<Cell> wanted = scaleCells(plan.radiation());
    List<Realisation> all =
        Realisation.match(plan.radiation().cells(), found, pyrometer.planned().band()::celsiusAt);
    List<Realisation> used = all.stream().filter(one -> wanted.contains(one.cell())).toList();
    // One plateau alone could be that of any cell.
    if (used.size() < wanted.size() || (all.size() == 1 && plan.radiation().cells().size() > 1)) {
      findings.incomplete(
          "no-plateau",
          pyrometer.name()
              + " shows the plateaus of "
              + all.size()
              + " of the "
              + plan.radiation().cells().size()
              + " cells, so it has no scale.");
      return Optional.empty();
    }
    used.stream()
        .filter(one -> one.plateaus().size() == 1)
        .forEach(
            one ->
                findings.warn(
                    "single-plateau",
                    one.name()
                        + " was realised only once, so its repeatability is unknown and not in U."));
    try {
      Calibration calibration = Calibration.of(pyrometer, used);
      calibration
          .scale()
          .doubts()
          .forEach(doubt -> findings.incomplete("scale-doubtful", pyrometer.name() + ": " + doubt));
      return Optional.of(calibration);
    } catch (IllegalArgumentException e) {
      findings.incomplete("no-scale", pyrometer.name() + " has no scale: " + e.getMessage() + ".");
      return Optional.empty();
    }
  }

  private static void remark(
      List<ComparisonPoint> comparisons, List<TwoPointCheck> pairs, Findings findings) {
    List<String> outside =
        comparisons.stream()
            .filter(point -> point.readings().get(0).extrapolated())
            .map(ComparisonPoint::setpoint)
            .sorted()
            .map(setpoint -> Numbers.plain(setpoint))
            .toList();
    if (!outside.isEmpty()) {
      findings.note(
          "extrapolated",
          "The scale is extrapolated beyond its fixed points at " + Words.list(outside) + " °C.");
    }
    for (TwoPointCheck pair : pairs) {
      if (!pair.agrees()) {
        findings.warn(
            "two-point-scale",
            "A scale for %s from %s alone would be %s K off at %s °C, which is more than U."
                .formatted(
                    pair.thermometer(),
                    pair.cells(),
                    Numbers.significant(Math.abs(pair.difference()), 2),
                    Numbers.fixed(pair.celsius(), 0)));
      }
    }
  }

  /** The sensors are calibrated here, so it is the cells and the logger that need certificates. */
  private static void checkTraceability(Plan plan, Recording recording, Findings findings) {
    DataChecks.checkSource(plan, recording, findings);
    CertificateChecks.checkValidity(
        plan,
        plan.radiation().cells().stream().map(Cell::certificate).toList(),
        recording,
        findings);
    for (Gap gap : recording.gaps()) {
      findings.incomplete("scans-lost", gap.describe());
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
