package thermotwin.analysis.method.internal.mapping;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.Probes;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;

/** Follows a live mapping, leaving each set-point once its study is long enough. */
final class StudyMonitor implements Monitor {
  /**
   * Each look goes through the whole run, so a week of fast scans is looked at only now and then.
   */
  private static final double APPROACH_LOOK_S = 600;

  private static final double HOLD_LOOK_S = 6 * 3600;

  private final Plan plan;
  private final RuleBook rules;
  private Progress progress = new Progress(Progress.Phase.APPROACHING, 0, Double.NaN);
  private double pointSinceS;
  private double nextLookS;
  private double dueS = Double.NaN;
  private double studyFromS = Double.NaN;

  StudyMonitor(Plan plan, RuleBook rules) {
    this.plan = plan;
    this.rules = rules;
  }

  @Override
  public Progress after(Recording soFar) {
    double nowS = soFar.durationS();
    if (progress.phase() == Progress.Phase.DONE || soFar.scans() == 0) {
      return progress;
    }
    int point = progress.point();
    if (nowS >= nextLookS - ScanTimes.JITTER_S) {
      look(soFar, point, nowS);
    }
    if (nowS >= dueS - ScanTimes.JITTER_S) {
      pointSinceS = nowS;
      nextLookS = nowS;
      dueS = Double.NaN;
      studyFromS = Double.NaN;
      progress =
          point + 1 < plan.setpoints().size()
              ? new Progress(Progress.Phase.APPROACHING, point + 1, Double.NaN)
              : new Progress(Progress.Phase.DONE, point, 0);
    } else {
      progress =
          new Progress(
              Double.isNaN(dueS) ? Progress.Phase.APPROACHING : Progress.Phase.HOLDING,
              point,
              dueS - nowS,
              studyFromS,
              null);
    }
    return progress;
  }

  private void look(Recording soFar, int point, double nowS) {
    List<MeasuredChannel> probes = Probes.read(plan, soFar);
    Stage stage = Mapping.stages(plan, soFar, probes, rules).get(point);
    Study study = Study.of(stage, rules);
    Study shortest =
        Hygrometers.read(plan, soFar, probes, new Findings(plan.unit()))
            .map(hygrometers -> hygrometers.period(study, rules))
            .orElse(study);
    Optional<Band> range = Mapping.range(plan, stage.setpoint());
    boolean arrived =
        stage
            .level()
            .valid()
            .anyMatch(level -> range.map(band -> band.sideOf(level) == 0).orElse(true));
    Double handSetEndS = stage.setpoint().holdToS();
    if (handSetEndS != null) {
      dueS = handSetEndS;
    } else if (arrived) {
      dueS = nowS + shortest.requiredS(rules) - shortest.durationS();
      // An area that leaves its range for good before the next set-point would never be done.
      dueS = Math.min(dueS, pointSinceS + 60 * plan.timeoutMin() + 2 * plannedS(stage));
      if (point + 1 == plan.setpoints().size()) {
        dueS = Math.max(dueS, lastTestEndsS());
      }
    } else if (nowS - pointSinceS > 60 * plan.timeoutMin()) {
      dueS = nowS;
    }
    studyFromS = Double.isNaN(dueS) ? Double.NaN : study.startS();
    // The study's start moves for as long as a sensor may still be on its way.
    boolean settling =
        study.scans() > 0
            && nowS - pointSinceS <= 60 * plan.timeoutMin()
            && range.filter(band -> !stage.allWithin(band, study.first())).isPresent();
    nextLookS =
        Double.isNaN(dueS)
            ? nowS + APPROACH_LOOK_S
            : Math.min(dueS, nowS + (settling ? APPROACH_LOOK_S : HOLD_LOOK_S));
  }

  private double plannedS(Stage stage) {
    return new Study(stage, 0, -1, false).requiredS(rules);
  }

  /** The survey waits for the declared tests, and for the recovery that each is allowed. */
  private double lastTestEndsS() {
    return DoubleStream.concat(
            plan.mapping().powerCuts().stream()
                .mapToDouble(cut -> cut.toS() + 60 * rules.value("recovery_min")),
            plan.mapping().doorOpenings().stream()
                .mapToDouble(
                    door ->
                        door.toS()
                            + 60 * (rules.value("lag_min") + rules.value("door_allowance_min"))))
        .max()
        .orElse(0);
  }
}
