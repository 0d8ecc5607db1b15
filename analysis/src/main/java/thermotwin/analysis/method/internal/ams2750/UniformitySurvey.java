package thermotwin.analysis.method.internal.ams2750;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.internal.DataChecks;
import thermotwin.analysis.method.internal.Evaluation;
import thermotwin.analysis.method.internal.HoldMonitor;
import thermotwin.analysis.method.internal.Probes;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.Stages;
import thermotwin.analysis.method.internal.Timeline;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.internal.ams2750.SetpointSurvey.Surveyed;
import thermotwin.analysis.method.point.UniformityPoint;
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

    Timeline timeline = new Timeline();
    surveyed.forEach(one -> timeline.add(one.course()));
    timeline.report(findings);
    Optional<LocalDate> due = new Programme(evaluation).checkSurvey(points);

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
        reason,
        points,
        corrected,
        () -> UniformityReport.sections(plan, surveyed, corrected, due));
  }
}
