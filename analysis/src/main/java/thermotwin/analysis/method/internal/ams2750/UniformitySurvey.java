package thermotwin.analysis.method.internal.ams2750;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.internal.CertificateChecks;
import thermotwin.analysis.method.internal.DataChecks;
import thermotwin.analysis.method.internal.Evaluation;
import thermotwin.analysis.method.internal.HoldMonitor;
import thermotwin.analysis.method.internal.Probes;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.Stages;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.internal.ams2750.SetpointSurvey.Surveyed;
import thermotwin.analysis.method.point.UniformityPoint;
import thermotwin.analysis.plan.Ams2750Options;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;

/** The temperature uniformity survey (TUS) of AMS2750. */
public final class UniformitySurvey implements Method {

  @Override
  public void check(Plan plan) {
    DataChecks.checkPlan(plan);
    plan.setpoints().forEach(setpoint -> band(plan, setpoint));
    Budgets.of(plan, 0, 0);
  }

  @Override
  public Optional<Band> band(Plan plan, SetPoint setpoint) {
    return Optional.of(FurnaceLimits.band(plan, setpoint, RuleBook.open(plan)));
  }

  @Override
  public Monitor monitor(Plan plan) {
    RuleBook rules = RuleBook.open(plan);
    return new HoldMonitor(
        plan,
        setpoint -> FurnaceLimits.compared(plan, FurnaceLimits.band(plan, setpoint, rules)),
        setpoint ->
            FurnaceLimits.steadiness(plan, FurnaceLimits.band(plan, setpoint, rules), rules));
  }

  @Override
  public Assessment assess(Plan plan, Recording recording) {
    DataChecks.checkPlan(plan);
    Evaluation evaluation = new Evaluation(plan, recording);
    RuleBook rules = evaluation.rules();
    Findings findings = evaluation.findings();
    List<Stage> stages =
        Stages.split(
            plan, recording.timesS(), Probes.read(plan, recording), rules.value("hold_min") * 60);
    List<Surveyed> surveyed =
        stages.stream()
            .map(
                stage ->
                    new SetpointSurvey(stage, rules, findings.at(plan, stage.setpoint()))
                        .judge(recording))
            .toList();
    List<UniformityPoint> points = surveyed.stream().map(Surveyed::point).toList();

    Optional<LocalDate> date = CertificateChecks.surveyDate(plan, recording);
    evaluation.checkSource();
    CertificateChecks.checkTraceability(plan, recording, findings);
    if (plan.listsChannels()) {
      SensorLayout.check(plan, rules, findings);
      WireChecks.check(plan, date, rules, findings);
      CalibrationAccuracy.check(plan, rules, findings);
    }
    FurnaceChecks.checkOffsets(plan, points, rules, findings);
    FurnaceChecks.checkRange(plan, rules, findings);
    FurnaceChecks.checkRelocation(plan, points, rules, findings);
    Budgets.noteAssumptions(plan, surveyed.get(0).point().uncertainties().uniformity(), findings);
    Verdict verdict = findings.verdict(true);
    Optional<LocalDate> due =
        verdict == Verdict.PASS ? date.flatMap(day -> nextDue(plan, day, rules)) : Optional.empty();
    due.ifPresent(day -> findings.note("next-due", "The next survey is due on " + day + "."));

    Recording corrected = Stages.join(stages, recording);
    String reason =
        "No overshoot, and every reading stayed within "
            + (points.size() == 1
                ? new Words(plan.unit()).band(points.get(0).band())
                    + " for a hold of "
                    + Numbers.duration(points.get(0).holdEndS() - points.get(0).holdStartS())
                : "tolerance at all " + points.size() + " set-points")
            + ".";
    return evaluation.conclude(
        "Temperature uniformity survey",
        true,
        reason,
        points,
        corrected,
        () -> UniformityReport.sections(plan, surveyed, corrected, due));
  }

  /** The initial survey does not count towards the passes that earn the longer interval. */
  private static Optional<LocalDate> nextDue(Plan plan, LocalDate date, RuleBook rules) {
    boolean periodic = plan.ams2750().survey() == Ams2750Options.Survey.PERIODIC;
    return FurnaceLimits.intervals(plan, rules)
        .map(
            row ->
                date.plusMonths(
                    (long)
                        row.get(
                            periodic
                                    && row.get("passes") > 0
                                    && plan.ams2750().passes() + 1 >= row.get("passes")
                                ? "extended_months"
                                : "months")));
  }
}
