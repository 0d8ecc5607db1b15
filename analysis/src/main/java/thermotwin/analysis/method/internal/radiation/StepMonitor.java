package thermotwin.analysis.method.internal.radiation;

import java.util.function.Function;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.RadiationOptions;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;

/**
 * Leaves a set-point once the sensor has made the whole step and is steady. A plateau is steady
 * too, but lies only part of the way, so a melt or freeze is always waited out.
 */
final class StepMonitor implements Monitor {
  private static final double STEADY_S = 120;
  private static final double STEADY_K = 0.4;

  private final Plan plan;
  private final double sourceHoldS;
  private final Function<Recording, Series> sensor;
  private final Realisation.Gauge gauge;
  private Progress progress = new Progress(Progress.Phase.APPROACHING, 0, Double.NaN);
  private double sinceS;
  private double steadySinceS = Double.NaN;

  /** The signal at which the previous set-point was left, if it was reached. */
  private double leftSignal = Double.NaN;

  StepMonitor(Plan plan, Function<Recording, Series> sensor, Realisation.Gauge gauge) {
    this.plan = plan;
    this.sourceHoldS = SourceHolds.holdS(plan, RuleBook.open(plan));
    this.sensor = sensor;
    this.gauge = gauge;
  }

  @Override
  public Progress after(Recording soFar) {
    if (progress.phase() == Progress.Phase.DONE || soFar.scans() == 0) {
      return progress;
    }
    int point = progress.point();
    SetPoint setpoint = plan.setpoints().get(point);
    Series signal = sensor.apply(soFar);
    double nowS = soFar.durationS();
    double now = signal.get(soFar.scans() - 1);
    boolean arrived = arrived(point, now);
    if (!arrived || !steady(soFar.timesS(), signal, point)) {
      // A single lost reading does not restart a hold.
      steadySinceS = Double.isNaN(now) ? steadySinceS : Double.NaN;
    } else if (Double.isNaN(steadySinceS)) {
      steadySinceS = nowS;
    }
    double holdS = plan.radiation().cellAt(setpoint.value()).isPresent() ? 0 : sourceHoldS;
    Double handSetEndS = setpoint.holdToS();
    double remainingS = handSetEndS != null ? handSetEndS - nowS : holdS - (nowS - steadySinceS);
    boolean done = remainingS <= 0 && Double.isFinite(now);
    if (done || nowS - sinceS > 60 * plan.timeoutMin() + holdS) {
      leftSignal = done ? now : Double.NaN;
      sinceS = nowS;
      steadySinceS = Double.NaN;
      progress =
          point + 1 < plan.setpoints().size()
              ? new Progress(Progress.Phase.APPROACHING, point + 1, Double.NaN)
              : new Progress(Progress.Phase.DONE, point, 0);
    } else {
      Progress.Phase waiting = arrived ? Progress.Phase.SETTLING : Progress.Phase.APPROACHING;
      progress =
          new Progress(
              Double.isNaN(remainingS) ? waiting : Progress.Phase.HOLDING, point, remainingS);
    }
    return progress;
  }

  private boolean arrived(int point, double signal) {
    if (Double.isNaN(leftSignal)) {
      return signal > 0;
    }
    double from = plan.setpoints().get(point - 1).value();
    double to = plan.setpoints().get(point).value();
    double lastLegK =
        plan.radiation()
            .cellAt(to)
            .map(RadiationOptions.Cell::cavityCelsius)
            .filter(transition -> (transition - from) * (to - transition) > 0)
            .map(transition -> Math.abs(to - transition))
            .orElse(Math.abs(to - from));
    // The gauge is good to a few percent of the step.
    double slackK = Math.max(0.3 * lastLegK, 0.05 * Math.abs(to - from));
    return Math.abs(gauge.celsiusAt(signal, leftSignal, from) - to) <= Math.max(slackK, 0.1);
  }

  private boolean steady(Series timesS, Series signal, int point) {
    double celsius = plan.setpoints().get(point).value();
    double stepK =
        point == 0
            ? Double.POSITIVE_INFINITY
            : Math.abs(celsius - plan.setpoints().get(point - 1).value());
    int last = timesS.size() - 1;
    double fromS = timesS.get(last) - Math.max(STEADY_S, 3 * plan.intervalS());
    if (fromS < sinceS) {
      return false;
    }
    double low = signal.get(last);
    double high = low;
    for (int scan = last; scan >= 0 && timesS.get(scan) >= fromS; scan--) {
      low = signal.get(scan) < low ? signal.get(scan) : low;
      high = signal.get(scan) > high ? signal.get(scan) : high;
    }
    double rangeK = gauge.celsiusAt(high, low, celsius) - celsius;
    return rangeK <= Math.min(STEADY_K, Math.max(0.02, 0.02 * stepK));
  }
}
