package thermotwin.analysis.method.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.internal.DataChecks;
import thermotwin.analysis.method.internal.Evaluation;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.method.internal.Probe;
import thermotwin.analysis.method.internal.Probes;
import thermotwin.analysis.method.internal.ReadingTerms;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.Stages;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.point.MappingPoint;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.MappingOptions;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.uncertainty.Uncertainty;

/** The mapping of a storage area: excursions, mean kinetic temperature, doors and holdover. */
public final class Mapping implements Method {

  @Override
  public void check(Plan plan) {
    DataChecks.checkPlan(plan);
    RuleBook.open(plan);
    plan.budget().evaluate(ReadingTerms.budget(plan));
    MappingOptions options = plan.mapping();
    if (options.doorChannel() != null && plan.listsChannels()) {
      Locations.auxiliary("mapping.door_channel", options.doorChannel(), plan);
    }
    if (options.minHoldoverMin() != null
        && plan.setpoints().stream().anyMatch(setpoint -> range(plan, setpoint).isEmpty())) {
      throw new InputException(
          "mapping.min_holdover_min needs a tolerance, to tell when the area leaves its range");
    }
  }

  @Override
  public Monitor monitor(Plan plan) {
    return new StudyMonitor(plan, RuleBook.open(plan));
  }

  @Override
  public Assessment assess(Plan plan, Recording recording) {
    check(plan);
    Evaluation evaluation = new Evaluation(plan, recording);
    RuleBook rules = evaluation.rules();
    Findings findings = evaluation.findings();
    List<Probe> probes = Probes.read(plan, recording);
    Uncertainty reading = plan.budget().evaluate(ReadingTerms.budget(plan));
    boolean judged = evaluation.judged(setpoint -> judged(plan, setpoint));
    evaluation.checkEvidence(reading, judged);
    if (plan.listsChannels()) {
      Loggers.check(plan, rules, Evaluation.shortfall(judged), findings);
    }
    List<MappingOptions.Period> doors = new ArrayList<>(plan.mapping().doorOpenings());
    if (plan.mapping().doorChannel() != null) {
      doors.addAll(
          Disturbances.whileOn(
              recording.timesS(),
              Locations.signal(
                  "mapping.door_channel", plan.mapping().doorChannel(), plan, recording, probes)));
    }
    List<Stage> stages = stages(plan, recording, probes, rules);
    List<StudyChecks.Judged> studies =
        stages.stream()
            .map(
                stage ->
                    new StudyChecks(stage, rules, findings.at(plan, stage.setpoint()))
                        .judge(recording, doors, reading))
            .toList();
    boolean cut =
        studies.stream()
            .flatMap(study -> study.point().events().stream())
            .anyMatch(event -> event.kind() == MappingPoint.Cause.POWER_CUT);
    if (plan.mapping().minHoldoverMin() != null && !cut) {
      findings.incomplete(
          "holdover-unknown", "The holdover has a limit, but no power cut falls within the study.");
    }

    Recording corrected = Stages.join(stages, recording);
    return evaluation.conclude(
        "Temperature mapping",
        judged,
        judged
            ? reason(plan, studies.stream().map(StudyChecks.Judged::point).toList())
            : "Mapped without a statement of conformity: no tolerance was given.",
        studies.stream().map(StudyChecks.Judged::point).toList(),
        corrected,
        () -> new MappingReport(plan, reading).sections(studies, corrected));
  }

  /** A stay at the next set-point must outlast any recovery, or a power cut would look like one. */
  static List<Stage> stages(Plan plan, Recording recording, List<Probe> probes, RuleBook rules) {
    double stayS =
        plan.setpoints().size() == 1
            ? 0
            : 60 * rules.value("recovery_min")
                + plan.mapping().powerCuts().stream()
                    .mapToDouble(cut -> cut.toS() - cut.fromS())
                    .max()
                    .orElse(0);
    return Stages.split(plan, recording.timesS(), probes, stayS);
  }

  static Optional<Band> range(Plan plan, SetPoint setpoint) {
    return plan.toleranceAt(setpoint).map(tolerance -> tolerance.around(setpoint.value()));
  }

  static boolean judged(Plan plan, SetPoint setpoint) {
    return plan.toleranceAt(setpoint).isPresent() || plan.mapping().maxMkt() != null;
  }

  private static String reason(Plan plan, List<MappingPoint> points) {
    MappingPoint first = points.get(0);
    if (points.stream().allMatch(point -> point.band() == null)) {
      return "The mean kinetic temperature is within its limit; no range was given.";
    }
    return "Every sensor stayed "
        + (points.size() == 1 && first.band() != null
            ? "within "
                + new Words(plan.unit()).band(first.band())
                + " for "
                + Numbers.duration(first.holdEndS() - first.holdStartS())
            : "in range at each set-point")
        + (points.stream().allMatch(point -> point.excursions().isEmpty())
            ? "."
            : ", but for excursions that the declared tests allow.");
  }
}
