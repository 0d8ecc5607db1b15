package thermotwin.analysis.method.internal.ams2750;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.SetPoint;

/** AMS2750's limits on test thermocouples and the reels that they are cut from. */
final class WireChecks {
  private WireChecks() {}

  static void check(Plan plan, Optional<LocalDate> date, RuleBook rules, Findings findings) {
    List<PlannedChannel> tests = Locations.tests(plan.channels());
    tests.stream()
        .map(PlannedChannel::certificate)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(name -> checkReel(plan, name, rules, findings));
    checkUse(plan, tests, date, rules, findings);
  }

  private static void checkReel(Plan plan, String name, RuleBook rules, Findings findings) {
    Certificate reel = Objects.requireNonNull(plan.certificates().get(name));
    Words words = new Words(plan.unit());
    reel.endToEnd()
        .ifPresent(
            difference -> {
              double limit = rules.row("reel_end_to_end").difference("limit", plan.unit());
              if (difference > limit + 1e-9) {
                findings.incomplete(
                    "reel-end-to-end",
                    "The ends of reel "
                        + name
                        + " differ by "
                        + words.difference(difference, 2)
                        + "; the limit is "
                        + words.nominalDifference(limit)
                        + ".");
              }
            });
    if (reel.lengthM() != null && reel.lengthM() > rules.value("reel_length_m")) {
      findings.incomplete(
          "reel-too-long",
          "Reel "
              + name
              + " is "
              + Numbers.plain(reel.lengthM())
              + " m long; one certificate covers at most "
              + Numbers.plain(rules.value("reel_length_m"))
              + " m.");
    }
    List<Certificate.Point> table = reel.table();
    for (int i = 1; i < table.size(); i++) {
      double from = table.get(i - 1).temperature();
      double to = table.get(i).temperature();
      if (plan.setpoints().stream()
          .anyMatch(setpoint -> from < setpoint.value() && setpoint.value() < to)) {
        double step = rules.row("calibration_steps").difference("step", plan.unit());
        if (to - from > step) {
          findings.warn(
              "calibration-points-far-apart",
              "Certificate "
                  + name
                  + " has no point between "
                  + words.nominal(from)
                  + " and "
                  + words.nominal(to)
                  + "; points should be at most "
                  + words.nominalDifference(step)
                  + " apart.");
        }
      }
    }
  }

  private static void checkUse(
      Plan plan,
      List<PlannedChannel> tests,
      Optional<LocalDate> date,
      RuleBook rules,
      Findings findings) {
    double hottestCelsius =
        plan.unit()
            .toCelsius(plan.setpoints().stream().mapToDouble(SetPoint::value).max().orElseThrow());
    List<String> overused = new ArrayList<>();
    List<String> aged = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (PlannedChannel test : tests) {
      String rule =
          test.sensor() == null
              ? "expendable_uses"
              : switch (test.sensor()) {
                case E, K, T -> "expendable_uses";
                case J, N -> "expendable_uses_j_n";
                default -> null;
              };
      Integer uses = test.uses();
      LocalDate firstUsed = test.firstUsed();
      if (rule != null && uses == null && firstUsed == null) {
        unknown.add(test.name());
      } else if (rule != null && (firstUsed != null || (uses != null && uses > 0))) {
        rules
            .firstRow(rule, row -> hottestCelsius > row.get("above_celsius"))
            .ifPresent(
                limit -> {
                  if (uses != null && limit.get("uses") > 0 && uses + 1 > limit.get("uses")) {
                    overused.add(
                        test.name()
                            + " (use "
                            + (uses + 1)
                            + " of "
                            + Numbers.plain(limit.get("uses"))
                            + ")");
                  }
                  if (firstUsed != null
                      && date.isPresent()
                      && date.get().isAfter(firstUsed.plusMonths((long) limit.get("months")))) {
                    aged.add(
                        test.name()
                            + " (first used "
                            + firstUsed
                            + ", good for "
                            + Numbers.plain(limit.get("months"))
                            + " months)");
                  }
                });
      }
    }
    if (!overused.isEmpty()) {
      findings.incomplete(
          "thermocouple-overused", "Used more often than allowed: " + Words.list(overused) + ".");
    }
    if (!aged.isEmpty()) {
      findings.incomplete(
          "thermocouple-too-old", "In use for longer than allowed: " + Words.list(aged) + ".");
    }
    if (!unknown.isEmpty()) {
      findings.note(
          "uses-unchecked",
          "The plan gives no use count for "
              + Words.list(unknown)
              + ", so the limits for expendable wire were not checked.");
    }
  }
}
