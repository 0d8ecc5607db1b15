package thermotwin.scenarios.internal.service;

import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.internal.yaml.Amount;
import thermotwin.analysis.internal.yaml.ClockTime;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;

/** Holds that are set by hand. */
public final class Holds {

  private Holds() {}

  /**
   * A scan time as a plan takes it: seconds, a time with its unit, h:mm:ss or a clock time.
   *
   * @throws IllegalArgumentException if it is none of those
   */
  public static Number time(String text) {
    return Amount.scanTime().value(text, null);
  }

  /** As {@link #time}, where h:mm:ss is known to count from the first scan. */
  public static Number elapsedOrClock(String text) {
    Number time = time(text);
    return time instanceof ClockTime clock && clock.mayBeElapsed()
        ? Double.valueOf(clock.time().toSecondOfDay())
        : time;
  }

  /** The plan with one set-point's hold set by hand, which its report then says. */
  public static Plan set(Plan plan, int point, Number from, Number to) {
    return with(plan, point, held(plan.setpoints().get(point), from, to));
  }

  public static SetPoint held(SetPoint point, Number from, Number to) {
    return new SetPoint(
        point.value(), point.tolerance(), from, to, point.display(), point.leftAt());
  }

  /** The plan with one set-point's hold left to the method again. */
  public static Plan automatic(Plan plan, int point) {
    return with(plan, point, plan.setpoints().get(point).withoutHold());
  }

  private static Plan with(Plan plan, int point, SetPoint changed) {
    List<SetPoint> points = new ArrayList<>(plan.setpoints());
    points.set(point, changed);
    return Records.with(plan, "setpoints", points);
  }
}
