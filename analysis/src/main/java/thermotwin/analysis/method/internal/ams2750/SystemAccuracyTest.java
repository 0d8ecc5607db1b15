package thermotwin.analysis.method.internal.ams2750;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import thermotwin.analysis.internal.PlanParts;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.internal.DataChecks;
import thermotwin.analysis.method.internal.Evaluation;
import thermotwin.analysis.method.internal.Hold;
import thermotwin.analysis.method.internal.HoldChecks;
import thermotwin.analysis.method.internal.HoldFinder;
import thermotwin.analysis.method.internal.HoldMonitor;
import thermotwin.analysis.method.internal.Probe;
import thermotwin.analysis.method.internal.Probes;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.Stages;
import thermotwin.analysis.method.internal.Steadiness;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.point.AccuracyPoint;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SatOptions;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.plan.Tolerance;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.uncertainty.Term;

/**
 * The system accuracy test (SAT) of AMS2750: each process sensor against a test sensor beside it.
 */
public final class SystemAccuracyTest implements Method {
  /**
   * The test is valid at any steady temperature, so the band (±K) only tells the hold from the
   * approach.
   */
  private static final double NEAR_SETPOINT_KELVIN = 10;

  /** The largest change (K) of a sensor's trend while the readings are averaged. */
  private static final double DRIFT_KELVIN = 0.2;

  /** A set-point's result, with what the report needs besides. */
  record Tested(Stage stage, Optional<Hold> hold, AccuracyPoint point) {}

  @Override
  public void check(Plan plan) {
    DataChecks.checkPlan(plan);
    RuleBook rules = RuleBook.open(plan);
    plan.setpoints()
        .forEach(setpoint -> FurnaceLimits.satLimits(plan, setpoint, setpoint.value(), rules));
    if (plan.listsChannels()) {
      Pairing.pairs(plan, plan.channels());
    }
    Budgets.difference(
        plan, PlanParts.unlisted("test", Role.TEST), 0, Term.normal("repeatability", "", 0));
  }

  @Override
  public Optional<Band> band(Plan plan, SetPoint setpoint) {
    return Optional.empty(); // The limits are on a difference.
  }

  @Override
  public Monitor monitor(Plan plan) {
    Steadiness steadiness = steadiness(plan, RuleBook.open(plan));
    return new HoldMonitor(plan, setpoint -> near(plan, setpoint), setpoint -> steadiness);
  }

  @Override
  public Assessment assess(Plan plan, Recording recording) {
    check(plan);
    Evaluation evaluation = new Evaluation(plan, recording);
    RuleBook rules = evaluation.rules();
    Findings findings = evaluation.findings();
    List<Probe> probes = Pairing.withRoles(plan, recording, Probes.read(plan, recording));
    List<PlannedChannel> channels =
        probes.stream().filter(probe -> !probe.polled()).map(Probe::channel).toList();
    List<SatOptions.Pair> pairs = Pairing.pairs(plan, channels);
    List<Stage> stages =
        Stages.split(plan, recording.timesS(), probes, steadiness(plan, rules).windowS());
    List<Tested> tested =
        stages.stream()
            .map(stage -> test(stage, pairs, recording, rules, findings.at(plan, stage.setpoint())))
            .toList();
    List<AccuracyPoint> points = tested.stream().map(Tested::point).toList();

    Optional<LocalDate> due = new Programme(evaluation).checkTest(channels, pairs, points);

    Recording corrected = Stages.join(stages, recording);
    return evaluation.conclude(
        "System accuracy test",
        "Every process reading that was tested agrees with its test sensor within the limit.",
        points,
        corrected,
        () -> AccuracyReport.sections(plan, tested, corrected, due));
  }

  private static Tested test(
      Stage stage,
      List<SatOptions.Pair> pairs,
      Recording recording,
      RuleBook rules,
      Findings findings) {
    findings.require(PairChecks.AGREES);
    Steadiness steadiness = steadiness(stage.plan(), rules);
    Optional<Hold> found =
        HoldFinder.find(stage, near(stage.plan(), stage.setpoint()), steadiness)
            .map(hold -> hold.byHand() ? hold : hold.lastPart(stage, steadiness.holdS()));
    HoldChecks.checkSteady(stage, found, steadiness, findings);
    List<AccuracyPoint.Comparison> comparisons = new ArrayList<>();
    if (found.isPresent()) {
      checkData(stage, found.get(), recording, rules, findings);
      PairChecks checks = new PairChecks(stage, found.get(), rules, findings);
      pairs.forEach(pair -> checks.compare(pair).ifPresent(comparisons::add));
    }
    return new Tested(
        stage,
        found,
        new AccuracyPoint(
            stage.setpoint().value(),
            findings.verdict(),
            found.map(hold -> stage.timeS(hold.first())).orElse(Double.NaN),
            found.map(hold -> stage.timeS(hold.last())).orElse(Double.NaN),
            found.map(Hold::byHand).orElse(false),
            comparisons,
            stage.results(found.map(Hold::first).orElse(0), found.map(Hold::last).orElse(-1))));
  }

  private static void checkData(
      Stage stage, Hold hold, Recording recording, RuleBook rules, Findings findings) {
    double intervalS = rules.value("interval_s");
    DataChecks.checkGaps(stage, recording, hold.first(), hold.last(), intervalS, findings);
    List<Probe> dead =
        DataChecks.deadSensors(
            stage, hold.first(), hold.last(), intervalS, near(stage.plan(), stage.setpoint()));
    if (!dead.isEmpty()) {
      findings.incomplete(
          "dead-sensor",
          "No valid readings from "
              + Words.list(dead.stream().map(Probe::name).toList())
              + " for part of the test.");
    }
  }

  private static Band near(Plan plan, SetPoint setpoint) {
    return Tolerance.of(plan.unit().fromKelvinDifference(NEAR_SETPOINT_KELVIN))
        .around(setpoint.value());
  }

  private static Steadiness steadiness(Plan plan, RuleBook rules) {
    double holdS =
        60 * Math.max(rules.value("sat_hold_min"), Objects.requireNonNullElse(plan.holdMin(), 0.0));
    return new Steadiness(holdS, holdS, plan.unit().fromKelvinDifference(DRIFT_KELVIN));
  }
}
