package thermotwin.analysis.method.internal.ams2750;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.point.UniformityPoint;
import thermotwin.analysis.plan.Ams2750Options;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.SetPoint;

/**
 * AMS2750's rules on the furnace itself: offsets, the qualified range, and its hot and cold
 * sensors.
 */
final class FurnaceChecks {
  private FurnaceChecks() {}

  static void checkOffsets(
      Plan plan, List<? extends PointResult> points, RuleBook rules, Findings findings) {
    checkOffset(plan, "correction", plan.ams2750().correctionOffset(), points, rules, findings);
    checkOffset(plan, "modification", plan.ams2750().modificationOffset(), points, rules, findings);
  }

  private static void checkOffset(
      Plan plan,
      String kind,
      Ams2750Options.@Nullable Offset offset,
      List<? extends PointResult> points,
      RuleBook rules,
      Findings findings) {
    if (offset == null) {
      return;
    }
    Words words = new Words(plan.unit());
    Integer furnaceClass = plan.ams2750().furnaceClass();
    if (offset.asLeft() != 0 && furnaceClass == null) {
      findings.incomplete(
          "offset-unchecked", "The " + kind + " offset cannot be checked without ams2750.class.");
    } else if (offset.asLeft() != 0 && furnaceClass != null) {
      RuleBook.Row row = rules.row("offset", "class", furnaceClass);
      double limit =
          plan.setpoints().stream()
              .mapToDouble(setpoint -> FurnaceLimits.larger(plan, row, setpoint.value()))
              .min()
              .orElseThrow();
      if (Math.abs(offset.asLeft()) > limit + 1e-9) {
        findings.fail(
            "offset-too-large",
            "The "
                + kind
                + " offset is "
                + words.nominalDifference(offset.asLeft())
                + "; class "
                + furnaceClass
                + " allows "
                + words.difference(limit, 1)
                + ".");
      }
    }
    if (offset.asFound() != offset.asLeft()) {
      Double changedS = offset.changedAtS();
      String change =
          "The "
              + kind
              + " offset was changed from "
              + Numbers.plain(offset.asFound())
              + " to "
              + words.nominalDifference(offset.asLeft());
      if (changedS == null) {
        findings.incomplete(
            "offset-changed",
            change
                + ". Give changed_at_s (0 if before the first scan), since a change restarts the hold.");
      } else if (points.stream().anyMatch(point -> point.holdStartS() < changedS)) {
        findings.incomplete(
            "offset-changed",
            change
                + " at "
                + Numbers.clock(changedS)
                + ", after a hold had begun. A change restarts the hold.");
      } else {
        findings.warn("offset-changed", change + " before the hold.");
      }
    }
  }

  /** Rules out a pass unless the set-points cover the range that is to be qualified. */
  static void checkRange(Plan plan, RuleBook rules, Findings findings) {
    Ams2750Options.Range range = plan.ams2750().qualifiedRange();
    if (range == null) {
      return;
    }
    Words words = new Words(plan.unit());
    RuleBook.Row row = rules.row("range_steps");
    double step = row.difference("step", plan.unit());
    boolean initial = plan.ams2750().survey() == Ams2750Options.Survey.INITIAL;
    double fromEnd =
        initial
            ? 0
            : range.to() - range.from() <= step ? step : row.difference("from_end", plan.unit());
    double[] surveyed =
        plan.setpoints().stream()
            .mapToDouble(SetPoint::value)
            .filter(value -> value >= range.from() && value <= range.to())
            .sorted()
            .toArray();
    String objection = null;
    if (surveyed.length == 0) {
      objection = "no set-point lies in it";
    } else if (surveyed[0] - range.from() > fromEnd
        || range.to() - surveyed[surveyed.length - 1] > fromEnd) {
      objection =
          initial
              ? "an initial survey is run at both ends"
              : "there must be a set-point within "
                  + words.nominalDifference(fromEnd)
                  + " of each end";
    } else if (IntStream.range(1, surveyed.length)
        .anyMatch(i -> surveyed[i] - surveyed[i - 1] > step)) {
      objection = "set-points may be at most " + words.nominalDifference(step) + " apart";
    }
    if (objection != null) {
      findings.incomplete(
          "range-not-covered",
          "The survey does not qualify "
              + words.band(new Band(range.from(), range.to()))
              + ": "
              + objection
              + ".");
    }
  }

  /** A class may be claimed only on a SAT limit at least as tight as its own. */
  static void checkSatTolerance(Plan plan, RuleBook rules, Findings findings) {
    Integer furnaceClass = plan.ams2750().furnaceClass();
    if (furnaceClass == null) {
      return;
    }
    Words words = new Words(plan.unit());
    for (SetPoint setpoint : plan.setpoints()) {
      Band given = FurnaceLimits.satLimits(plan, setpoint, setpoint.value(), rules);
      double allowed = FurnaceLimits.satDifference(plan, furnaceClass, setpoint.value(), rules);
      if (Math.max(-given.low(), given.high()) > allowed + 1e-9) {
        findings.incomplete(
            "tolerance-wider-than-class",
            "The tolerance at "
                + words.nominal(setpoint.value())
                + " is wider than the SAT limit of class "
                + furnaceClass
                + ", ±"
                + words.difference(allowed, 2)
                + ". Leave it out to test against the class.");
      }
    }
  }

  /** Rules out a pass for a SAT outside the qualified range. */
  static void checkWithinRange(Plan plan, Findings findings) {
    Ams2750Options.Range range = plan.ams2750().qualifiedRange();
    if (range != null
        && plan.setpoints().stream()
            .anyMatch(
                setpoint -> setpoint.value() < range.from() || setpoint.value() > range.to())) {
      findings.incomplete(
          "outside-qualified-range",
          "A SAT is run within the qualified range, "
              + new Words(plan.unit()).band(new Band(range.from(), range.to()))
              + ".");
    }
  }

  /**
   * For instrumentation types A and C: whether the hot and cold recording sensors must be moved.
   */
  static void checkRelocation(
      Plan plan, List<UniformityPoint> points, RuleBook rules, Findings findings) {
    Ams2750Options.Instrumentation type = plan.ams2750().instrumentation();
    if (type != Ams2750Options.Instrumentation.A && type != Ams2750Options.Instrumentation.C) {
      return;
    }
    List<UniformityPoint> held = points.stream().filter(point -> point.hottest() != null).toList();
    if (held.isEmpty()) {
      return;
    }
    if (held.stream()
        .allMatch(
            point ->
                point.max() <= (point.setpoint() + point.band().high()) / 2
                    && point.min() >= (point.setpoint() + point.band().low()) / 2)) {
      findings.note(
          "relocation-not-needed",
          "Every result is within half the tolerance, so the hot and cold recording sensors may stay where they are.");
      return;
    }
    Words words = new Words(plan.unit());
    for (PlannedChannel.Purpose purpose :
        List.of(PlannedChannel.Purpose.HOT, PlannedChannel.Purpose.COLD)) {
      String which = Scalars.spelling(purpose);
      List<String> recorders =
          plan.channels().stream()
              .filter(channel -> channel.purpose() == purpose)
              .map(PlannedChannel::name)
              .toList();
      Integer furnaceClass = plan.ams2750().furnaceClass();
      if (recorders.isEmpty() || furnaceClass == null) {
        findings.warn(
            "relocation-unchecked",
            "Whether the "
                + which
                + " recording sensor must be moved cannot be checked without ams2750.class and a channel with 'purpose: "
                + which
                + "'.");
        continue;
      }
      boolean moved = false;
      for (UniformityPoint point : held) {
        String position = purpose == PlannedChannel.Purpose.HOT ? point.hottest() : point.coldest();
        double limit = FurnaceLimits.satDifference(plan, furnaceClass, point.setpoint(), rules);
        double nearest =
            recorders.stream()
                .mapToDouble(recorder -> Math.abs(mean(point, recorder) - mean(point, position)))
                .min()
                .orElseThrow();
        if (!(nearest <= limit)) {
          moved = true;
          findings.warn(
              "relocate-sensor",
              "Move the "
                  + which
                  + " recording sensor to position "
                  + position
                  + ": at "
                  + words.nominal(point.setpoint())
                  + " they differ by "
                  + words.difference(nearest, 1)
                  + ", more than the SAT limit of "
                  + words.difference(limit, 1)
                  + ".");
        }
      }
      if (!moved) {
        findings.note(
            "relocation-not-needed",
            "The "
                + which
                + " recording sensor reads within the SAT limit of the "
                + which
                + " position, and may stay where it is.");
      }
    }
  }

  private static double mean(UniformityPoint point, @Nullable String name) {
    return point.channels().stream()
        .filter(channel -> channel.name().equals(name))
        .mapToDouble(ChannelResult::mean)
        .findFirst()
        .orElse(Double.NaN);
  }
}
