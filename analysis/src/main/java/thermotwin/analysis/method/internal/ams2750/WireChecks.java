package thermotwin.analysis.method.internal.ams2750;

import java.util.List;
import java.util.Objects;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;

/** AMS2750's limits on the reels that test thermocouples are cut from. */
final class WireChecks {
  private static final Criterion REELS =
      Criterion.ofPlan("wire-reels", "Each wire reel is short and even enough for one certificate");

  private static final FindingType UNEVEN =
      FindingType.notMet(
          "reel-end-to-end",
          REELS,
          "The ends of reel {reel} differ by {difference:difference 2}; the limit is {limit:difference}.");
  private static final FindingType TOO_LONG =
      FindingType.notMet(
          "reel-too-long",
          REELS,
          "Reel {reel} is {length} m long; one certificate covers at most {limit} m.");
  private static final FindingType POINTS_APART =
      FindingType.warning(
          "calibration-points-far-apart",
          "Certificate {certificate} has no point between {from:temperature} and {to:temperature}; points should be at most {step:difference} apart.");

  private WireChecks() {}

  /** A certificate is of a reel if it gives a length or a second end. */
  static void check(Plan plan, RuleBook rules, Findings findings) {
    for (PlannedChannel test : Locations.tests(plan.channels())) {
      plan.certificateOf(test)
          .ifPresent(
              certificate -> {
                String name = Objects.requireNonNull(test.certificate());
                checkReel(plan, name, certificate, rules, findings);
                checkSteps(plan, name, certificate.table(), rules, findings);
              });
    }
  }

  private static void checkReel(
      Plan plan, String name, Certificate reel, RuleBook rules, Findings findings) {
    String key = "certificates." + name;
    reel.endToEnd()
        .ifPresent(
            difference -> {
              double limit = rules.row("reel_end_to_end").difference("limit", plan.unit());
              if (difference > limit + 1e-9) {
                findings.add(UNEVEN.at(key + ".other_end"), name, difference, limit);
              } else {
                findings.met(
                    REELS,
                    "The ends on certificate {reel} differ by {difference:difference 2}; the limit is {limit:difference}.",
                    name,
                    difference,
                    limit);
              }
            });
    Double lengthM = reel.lengthM();
    if (lengthM != null) {
      double limitM = rules.value("reel_length_m");
      if (lengthM > limitM) {
        findings.add(TOO_LONG.at(key + ".length_m"), name, lengthM, limitM);
      } else {
        findings.met(
            REELS,
            "Certificate {reel} covers {length} m of wire; the limit is {limit} m.",
            name,
            lengthM,
            limitM);
      }
    }
  }

  private static void checkSteps(
      Plan plan, String name, List<Certificate.Point> table, RuleBook rules, Findings findings) {
    for (int i = 1; i < table.size(); i++) {
      double from = table.get(i - 1).temperature();
      double to = table.get(i).temperature();
      if (plan.setpoints().stream()
          .anyMatch(setpoint -> from < setpoint.value() && setpoint.value() < to)) {
        double step = rules.row("calibration_steps").difference("step", plan.unit());
        if (to - from > step) {
          findings.add(POINTS_APART.at("certificates." + name), name, from, to, step);
        }
      }
    }
  }
}
