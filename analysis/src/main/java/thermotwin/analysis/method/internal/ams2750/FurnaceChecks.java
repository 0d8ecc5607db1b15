package thermotwin.analysis.method.internal.ams2750;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.plan.Ams2750Options;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;

/** What a plan claims of the furnace: its class and its qualified range. */
final class FurnaceChecks {
  private static final Criterion CLASS =
      Criterion.ofPlan("class-tolerance", "The tolerance is no wider than the class's");
  private static final Criterion RANGE_COVERED =
      Criterion.ofPlan("range-covered", "The set-points cover the qualified range");
  private static final Criterion IN_RANGE =
      Criterion.ofPlan("within-range", "The test is run within the qualified range");

  private static final String RANGE_KEY = "ams2750.qualified_range";
  private static final String WIDER =
      "The tolerance at {setpoint:temperature} is wider than the ±{limit:difference} of class {class}";
  private static final FindingType TOO_WIDE =
      FindingType.notMet("tolerance-wider-than-class", CLASS, WIDER + ".").at("tolerance");
  private static final FindingType OFF_CENTRE =
      FindingType.warning("tolerance-off-centre", WIDER + " on one side, though not in all.")
          .at("tolerance");
  private static final FindingType SAT_TOO_WIDE =
      FindingType.notMet(
              "tolerance-wider-than-class",
              CLASS,
              "The tolerance at {setpoint:temperature} is wider than the SAT limit of class {class}, ±{limit:difference 2}.")
          .advising("Leave it out to test against the class.")
          .at("tolerance");
  private static final FindingType NOT_COVERED =
      FindingType.notMet(
              "range-not-covered",
              RANGE_COVERED,
              "The survey does not qualify {from} to {to:temperature}: {objection}.")
          .at(RANGE_KEY);
  private static final FindingType OUTSIDE_RANGE =
      FindingType.notMet(
              "outside-qualified-range",
              IN_RANGE,
              "A SAT is run within the qualified range, {from} to {to:temperature}.")
          .at(RANGE_KEY);

  private FurnaceChecks() {}

  /** A class may be claimed only on a tolerance at least as tight as its own. */
  static void checkClass(Plan plan, RuleBook rules, Findings findings) {
    Integer furnaceClass = plan.ams2750().furnaceClass();
    if (furnaceClass == null) {
      return;
    }
    double limit = FurnaceLimits.ofClass(plan, rules).orElseThrow();
    for (SetPoint setpoint : plan.setpoints()) {
      Band band = FurnaceLimits.band(plan, setpoint, rules);
      double value = setpoint.value();
      if (band.width() > 2 * limit + 1e-9) {
        findings.add(TOO_WIDE, value, limit, furnaceClass);
      } else if (Math.max(value - band.low(), band.high() - value) > limit + 1e-9) {
        findings.add(OFF_CENTRE, value, limit, furnaceClass);
      }
    }
    findings.met(CLASS, "Class {class} allows ±{limit:difference}.", furnaceClass, limit);
  }

  static void checkSatClass(Plan plan, RuleBook rules, Findings findings) {
    Integer furnaceClass = plan.ams2750().furnaceClass();
    if (furnaceClass == null) {
      return;
    }
    for (SetPoint setpoint : plan.setpoints()) {
      Band given = FurnaceLimits.satLimits(plan, setpoint, setpoint.value(), rules);
      double allowed = FurnaceLimits.satDifference(plan, furnaceClass, setpoint.value(), rules);
      if (Math.max(-given.low(), given.high()) > allowed + 1e-9) {
        findings.add(SAT_TOO_WIDE, setpoint.value(), furnaceClass, allowed);
      } else {
        findings.met(CLASS, "Class {class} allows ±{limit:difference 2}.", furnaceClass, allowed);
      }
    }
  }

  /** A survey's set-points must cover the range that it is to qualify. */
  static void checkRange(Plan plan, RuleBook rules, Findings findings) {
    Ams2750Options.Range range = plan.ams2750().qualifiedRange();
    if (range == null) {
      return;
    }
    List<Double> surveyed =
        plan.setpoints().stream()
            .map(SetPoint::value)
            .filter(value -> value >= range.from() && value <= range.to())
            .sorted()
            .toList();
    objection(plan, range, surveyed, rules.row("range_steps"))
        .ifPresentOrElse(
            objection -> findings.add(NOT_COVERED, range.from(), range.to(), objection),
            () ->
                findings.met(
                    RANGE_COVERED,
                    "{from} to {to:temperature} is surveyed at {setpoints:temperature}.",
                    range.from(),
                    range.to(),
                    surveyed));
  }

  private static Optional<Message> objection(
      Plan plan, Ams2750Options.Range range, List<Double> surveyed, RuleBook.Row row) {
    double step = row.difference("step", plan.unit());
    boolean initial = plan.ams2750().survey() == Ams2750Options.Survey.INITIAL;
    double fromEnd =
        initial
            ? 0
            : range.to() - range.from() <= step ? step : row.difference("from_end", plan.unit());
    if (surveyed.isEmpty()) {
      return Optional.of(Message.of("no set-point lies in it"));
    } else if (surveyed.get(0) - range.from() > fromEnd
        || range.to() - surveyed.get(surveyed.size() - 1) > fromEnd) {
      return Optional.of(
          initial
              ? Message.of("an initial survey is run at both ends")
              : Message.of(
                  "there must be a set-point within {reach:difference} of each end", fromEnd));
    }
    return IntStream.range(1, surveyed.size())
            .anyMatch(i -> surveyed.get(i) - surveyed.get(i - 1) > step)
        ? Optional.of(Message.of("set-points may be at most {step:difference} apart", step))
        : Optional.empty();
  }

  static void checkWithinRange(Plan plan, Findings findings) {
    Ams2750Options.Range range = plan.ams2750().qualifiedRange();
    if (range == null) {
      return;
    }
    if (plan.setpoints().stream()
        .anyMatch(setpoint -> setpoint.value() < range.from() || setpoint.value() > range.to())) {
      findings.add(OUTSIDE_RANGE, range.from(), range.to());
    } else {
      findings.met(IN_RANGE, "The range is {from} to {to:temperature}.", range.from(), range.to());
    }
  }
}
