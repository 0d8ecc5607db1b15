package thermotwin.analysis.method.internal.dkd;

import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.PlanParts;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.internal.DataChecks;
import thermotwin.analysis.method.internal.Evaluation;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.Probes;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Soak;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.Stages;
import thermotwin.analysis.method.internal.Steadiness;
import thermotwin.analysis.method.point.DkdPoint;
import thermotwin.analysis.plan.DkdOptions;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.uncertainty.Uncertainty;

/** DKD-R 5-7: the correction of a chamber's display, with its uncertainty, at each set-point. */
public final class Dkd implements Method {
  private static final Criterion READINGS =
      Criterion.of("reading-count", "Enough readings in the steady state");
  private static final FindingType TOO_FEW =
      FindingType.notMet(
          "too-few-readings",
          READINGS,
          "The hold has {scans} readings, {interval:duration} apart. That is fewer than the guideline asks: {least} in {hold:duration}. The instability may be understated.");

  @Override
  public void check(Plan plan) {
    DataChecks.checkPlan(plan);
    RuleBook.open(plan);
    DkdBudget.EMPTY.evaluate(plan);
    if (plan.listsChannels()) {
      Layout.of(plan, plan.channels());
    }
    for (DkdOptions.Given given : plan.dkd().given()) {
      if (plan.setpoints().stream().noneMatch(setpoint -> setpoint.value() == given.setpoint())) {
        throw InputError.ofKey(
                "dkd.given",
                "invalid-value",
                "has figures for {setpoint} {unit}, which is not among the set-points",
                given.setpoint(),
                plan.unit().symbol())
            .exception();
      }
    }
  }

  @Override
  public Monitor monitor(Plan plan) {
    return Soak.monitor(plan, steadiness(plan, RuleBook.open(plan)));
  }

  @Override
  public Assessment assess(Plan plan, Recording recording) {
    check(plan);
    Evaluation evaluation = new Evaluation(plan, recording);
    RuleBook rules = evaluation.rules();
    Findings findings = evaluation.findings();
    List<MeasuredChannel> probes = Probes.read(plan, recording);
    Layout layout = Layout.of(plan, probes.stream().map(MeasuredChannel::channel).toList());
    boolean judged = evaluation.judged(setpoint -> plan.toleranceAt(setpoint).isPresent());

    Uncertainty reading = DkdBudget.EMPTY.evaluate(plan).get(1);
    evaluation.checkEvidence(reading, judged);
    layout.check(plan, rules, judged, findings);
    Scope.check(plan, rules, judged, findings);

    Steadiness steadiness = steadiness(plan, rules);
    double intervalS = rules.value("hold_min") * 60 / rules.value("readings");
    // A slow log gets its own finding; a gap is what stands out from the log's own pace.
    double maxGapS = Math.max(2 * intervalS, 1.5 * ScanTimes.usualIntervalS(recording.timesS()));
    Soak.Demands demands = new Soak.Demands(steadiness, waitS(plan, rules), maxGapS, judged);
    List<Stage> stages = Stages.split(plan, recording.timesS(), probes, steadiness.windowS());
    List<Soak> soaks = new ArrayList<>();
    List<DkdPoint> points = new ArrayList<>();
    for (Stage stage : stages) {
      Findings here = findings.at(plan, stage.setpoint());
      Soak soak =
          Soak.of(withoutRadiationSensor(stage, layout), evaluation, demands, reading, here);
      checkReadings(soak, rules, judged, here);
      soaks.add(soak);
      points.add(new PointCalibration(soak, layout, rules, here).evaluate());
    }

    Soak.addPhases(soaks, findings);
    Recording corrected = Stages.join(stages, recording);
    return evaluation.conclude(
        "Calibration certificate (DKD-R 5-7)",
        judged
            ? "Every location stayed within the tolerance in the steady state."
            : "Calibrated without a statement of conformity: no tolerance was given.",
        points,
        corrected,
        () -> new DkdReport(plan, reading).sections(soaks, points, corrected));
  }

  private static Steadiness steadiness(Plan plan, RuleBook rules) {
    return Steadiness.of(
            plan, rules.value("hold_min"), plan.unit().fromKelvinDifference(rules.value("drift_k")))
        .longerBy(waitS(plan, rules));
  }

  private static double waitS(Plan plan, RuleBook rules) {
    return plan.dkd().fan() ? 0 : 60 * rules.value("wait_without_fan_min");
  }

  /** A wall or a blackened thermometer is corrected, but is not held to the air's tolerance. */
  private static Stage withoutRadiationSensor(Stage stage, Layout layout) {
    List<MeasuredChannel> probes =
        stage.probes().stream()
            .map(
                probe ->
                    probe.name().equals(layout.radiation())
                        ? new MeasuredChannel(
                            PlanParts.unlisted(probe.name(), Role.AUXILIARY), probe.values())
                        : probe)
            .toList();
    return stage.withProbes(probes);
  }

  private static void checkReadings(Soak soak, RuleBook rules, boolean judged, Findings findings) {
    findings.require(READINGS);
    if (soak.scans() == 0) {
      return;
    }
    double holdS = 60 * rules.value("hold_min");
    double least = rules.value("readings");
    double intervalS = ScanTimes.usualIntervalS(soak.timesS());
    if (soak.scans() < least || ScanTimes.tooLong(intervalS, holdS / least)) {
      findings.add(TOO_FEW.whenJudged(judged), soak.scans(), intervalS, least, holdS);
    } else {
      findings.met(
          READINGS, "{scans} readings, {interval:duration} apart.", soak.scans(), intervalS);
    }
  }
}
