package thermotwin.analysis.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import thermotwin.analysis.method.internal.BudgetParts;
import thermotwin.analysis.method.internal.DataChecks;
import thermotwin.analysis.method.internal.Evaluation;
import thermotwin.analysis.method.internal.Probes;
import thermotwin.analysis.method.internal.ReadingTerms;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Soak;
import thermotwin.analysis.method.internal.SoakReport;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.Stages;
import thermotwin.analysis.method.internal.Steadiness;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.uncertainty.Uncertainty;

/**
 * A start for a method that holds each set-point and judges figures of the hold. Corrections,
 * certificates, phases, working sensors, steadiness and the plan's tolerance are dealt with as in
 * the bundled methods, live and afterwards. Its provider's rule file has {@code hold_min}, {@code
 * drift_k} (in that time) and {@code max_interval_s}.
 */
public abstract class SteadyMethod<P extends PointResult> implements Method {
  /**
   * One set-point's hold. It has no scans, and its figures are NaN, if there was none.
   *
   * @param channels the corrected readings' figures
   * @param reading the uncertainty of one corrected reading
   * @param rules the value of a rule, which then counts as applied
   */
  public record Held(
      Plan plan,
      SetPoint setpoint,
      double fromS,
      double toS,
      List<ChannelResult> channels,
      Uncertainty reading,
      ToDoubleFunction<String> rules) {}

  protected SteadyMethod() {}

  /** Of the report. */
  protected abstract String title();

  /** Works out one set-point's figures, and gives the evidence for or against each criterion. */
  protected abstract P judge(Held hold, Findings findings);

  /** The report's results, which the chart of the run follows. */
  protected abstract List<Block> results(Plan plan, List<P> points);

  @Override
  public void check(Plan plan) {
    DataChecks.checkPlan(plan);
    steadiness(plan, RuleBook.open(plan));
    reading(plan);
  }

  @Override
  public final Monitor monitor(Plan plan) {
    return Soak.monitor(plan, steadiness(plan, RuleBook.open(plan)));
  }

  @Override
  public final Assessment assess(Plan plan, Recording recording) {
    check(plan);
    Evaluation evaluation = new Evaluation(plan, recording);
    RuleBook rules = evaluation.rules();
    Uncertainty reading = reading(plan);
    evaluation.checkEvidence(reading, true);
    Steadiness steadiness = steadiness(plan, rules);
    Soak.Demands demands = new Soak.Demands(steadiness, 0, rules.value("max_interval_s"), true);
    List<Stage> stages =
        Stages.split(plan, recording.timesS(), Probes.read(plan, recording), steadiness.windowS());
    List<Soak> soaks = new ArrayList<>();
    List<P> points = new ArrayList<>();
    for (Stage stage : stages) {
      Findings here = evaluation.findings().at(plan, stage.setpoint());
      Soak soak = Soak.of(stage, evaluation, demands, reading, here);
      soaks.add(soak);
      points.add(
          judge(
              new Held(
                  plan,
                  stage.setpoint(),
                  soak.startS(),
                  soak.endS(),
                  soak.results(),
                  reading,
                  rules::value),
              here));
    }
    Soak.addPhases(soaks, evaluation.findings());
    Recording corrected = Stages.join(stages, recording);
    return evaluation.conclude(
        title(),
        evaluation.findings().verdict() == Verdict.PASS
            ? "Every requirement is met."
            : "Measured without a statement of conformity: no limit was given.",
        points,
        corrected,
        () -> {
          List<Block> blocks = new ArrayList<>(results(plan, points));
          blocks.add(SoakReport.runChart(soaks, corrected).build());
          return List.of(new Section("Results", blocks), BudgetParts.reading(plan, reading));
        });
  }

  private static Uncertainty reading(Plan plan) {
    return plan.budget().evaluate(List.of(ReadingTerms.budget(plan))).get(0);
  }

  private static Steadiness steadiness(Plan plan, RuleBook rules) {
    return Steadiness.of(
        plan, rules.value("hold_min"), plan.unit().fromKelvinDifference(rules.value("drift_k")));
  }
}
