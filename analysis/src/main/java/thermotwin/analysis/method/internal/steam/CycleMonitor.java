package thermotwin.analysis.method.internal.steam;

import java.util.List;
import java.util.Optional;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.Probes;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.Stages;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.uncertainty.Uncertainty;

/** Follows a live test through the cycles of each set-point, each until its load has cooled. */
final class CycleMonitor implements Monitor {
  private final SteamRules rules;
  private final Plan plan;
  private final Uncertainty reading;
  private Watch watch;
  private Progress progress = new Progress(Progress.Phase.APPROACHING, 0, Double.NaN);
  private int seen;
  private int cyclesAtPoint;
  private double cycleSinceS;
  private boolean awaitsVenting;

  /** The last scan before the chamber came near the band. */
  private int nearAfter;

  private double holdSinceS = Double.NaN;

  CycleMonitor(SteamRules rules, Uncertainty reading) {
    this.rules = rules;
    this.plan = rules.plan();
    this.reading = reading;
    this.watch = new Watch(rules, plan.setpoints().get(0));
  }

  @Override
  public Progress after(Recording soFar) {
    while (seen < soFar.scans() && progress.phase() != Progress.Phase.DONE) {
      progress = examine(soFar, progress.point());
      seen++;
    }
    return progress;
  }

  private Progress examine(Recording soFar, int point) {
    SetPoint setpoint = plan.setpoints().get(point);
    double nowS = soFar.timesS().get(seen);
    double level = Cycles.level(Stages.ofRaw(plan, point, soFar, seen, seen + 1)).get(0);
    double holdS = rules.holdS(setpoint);
    awaitsVenting &= !(level <= rules.vented());
    boolean timedOut = nowS - cycleSinceS > 60 * plan.timeoutMin() + holdS;
    if (timedOut || (!awaitsVenting && watch.over(nowS, level))) {
      return next(point, timedOut || ++cyclesAtPoint >= rules.cyclesRequired(), nowS);
    } else if (!watch.tried()) {
      nearAfter = level < rules.near(setpoint) ? seen : nearAfter;
      return new Progress(Progress.Phase.APPROACHING, point, Double.NaN);
    }
    // Nothing after the time required moves the start of the hold.
    if (!(nowS - holdSinceS > holdS + rules.equilibrationS())) {
      holdSinceS = holdSinceS(soFar.slice(nearAfter, seen + 1), point);
    }
    return Double.isNaN(holdSinceS)
        ? new Progress(
            Progress.Phase.SETTLING,
            point,
            Double.NaN,
            Double.NaN,
            Message.of(
                    "Not every load sensor has reached {low:temperature}.",
                    rules.band(setpoint).low())
                .in(plan.unit()))
        : new Progress(
            Progress.Phase.HOLDING,
            point,
            Math.max(0, holdS - (nowS - holdSinceS)),
            holdSinceS,
            null);
  }

  private Progress next(int point, boolean pointIsDone, double nowS) {
    if (pointIsDone && point + 1 == plan.setpoints().size()) {
      return new Progress(Progress.Phase.DONE, point, 0);
    }
    int due = pointIsDone ? point + 1 : point;
    cyclesAtPoint = pointIsDone ? 0 : cyclesAtPoint;
    watch = new Watch(rules, plan.setpoints().get(due));
    cycleSinceS = nowS;
    awaitsVenting = true;
    nearAfter = seen;
    holdSinceS = Double.NaN;
    return new Progress(Progress.Phase.APPROACHING, due, Double.NaN);
  }

  /** As the assessment of these scans gives it. */
  private double holdSinceS(Recording scans, int point) {
    List<MeasuredChannel> probes = Probes.read(plan, scans);
    Stage stage = Stages.of(plan, point, scans.timesS(), probes, 0, scans.scans());
    Optional<Series> saturation =
        Pressure.absoluteKpa(plan, scans, probes, new Findings(plan.unit()))
            .map(kpa -> kpa.map(rules.saturation()));
    return Plateau.of(
            CycleReadings.of(stage, rules.band(stage.setpoint()), saturation), rules, reading)
        .map(plateau -> stage.timeS(plateau.first()))
        .orElse(Double.NaN);
  }
}
