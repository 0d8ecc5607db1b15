package thermotwin.scenarios.internal.service;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;

/** Holds that are set by hand. */
public final class Holds {
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d):([0-5]\\d)");

  private Holds() {}

  /**
   * A time from the first scan, typed as seconds or as h:mm:ss.
   *
   * @throws IllegalArgumentException if it is neither
   */
  public static double seconds(String text) {
    Matcher clock = CLOCK.matcher(text.strip());
    return clock.matches()
        ? Duration.parse(clock.replaceFirst("PT$1H$2M$3S")).toSeconds()
        : Scalars.number(text);
  }

  /** The plan with one set-point's hold set by hand, which its report then says. */
  public static Plan set(Plan plan, int point, double fromS, double toS) {
    return with(plan, point, plan.setpoints().get(point).withHold(fromS, toS));
  }

  /** The plan with one set-point's hold left to the method again. */
  public static Plan automatic(Plan plan, int point) {
    SetPoint old = plan.setpoints().get(point);
    return with(plan, point, new SetPoint(old.value(), old.tolerance(), null, null, old.display()));
  }

  private static Plan with(Plan plan, int point, SetPoint changed) {
    List<SetPoint> points = new ArrayList<>(plan.setpoints());
    points.set(point, changed);
    return Records.with(plan, "setpoints", points);
  }
}
