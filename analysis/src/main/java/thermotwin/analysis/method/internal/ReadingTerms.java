package thermotwin.analysis.method.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Instrument;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.uncertainty.Budget;
import thermotwin.analysis.uncertainty.DecisionRule;
import thermotwin.analysis.uncertainty.Term;
import thermotwin.analysis.uncertainty.Uncertainty;

/** The uncertainty of one corrected reading, as far as the plan's certificates tell it. */
public final class ReadingTerms {
  public static final Criterion GUARD_BAND_KNOWN =
      Criterion.ofPlan("uncertainty-known", "The uncertainty for the guard band is known");

  private static final String NOT_GIVEN =
      "The uncertainty of the sensors' calibration is not given";
  private static final String GIVE_IT =
      "Give `expanded` in their certificates, or `budget.change.sensor_cal`.";
  private static final FindingType NO_GUARD_BAND =
      FindingType.notShown(
              "budget-incomplete",
              GUARD_BAND_KNOWN,
              NOT_GIVEN + ", so the guard band cannot be set.")
          .advising(GIVE_IT)
          .at("budget");
  private static final FindingType UNDERSTATED =
      FindingType.warning("budget-incomplete", NOT_GIVEN + ", so U is understated.")
          .advising(GIVE_IT)
          .at("budget");

  private ReadingTerms() {}

  /** The terms of the least certain of the test sensors. What no certificate states is zero. */
  public static List<Term> of(Plan plan) {
    List<PlannedChannel> tests = Locations.tests(plan.channels());
    double resolution =
        Stream.concat(Stream.of(Plan.LOGGER), tests.stream().map(PlannedChannel::logger))
            .mapToDouble(logger -> resolution(plan, logger))
            .max()
            .orElse(0);
    return List.of(
        Term.normal(
            "sensor_cal", "Sensor calibration", stated(tests, plan::certificateOf).largest()),
        Term.rectangular("sensor_drift", "Sensor drift", 0),
        Term.rectangular("self_heating", "Self-heating", 0),
        Term.normal(
            "logger_cal", "Logger calibration", stated(tests, plan::loggerCertificateOf).largest()),
        Term.rectangular("logger_drift", "Logger drift", 0),
        Term.rectangular("resolution", "Logger resolution", resolution / 2));
  }

  public static Budget budget(Plan plan) {
    return new Budget("reading", of(plan));
  }

  /** The step of an instrument's indication; zero where the plan does not give it. */
  public static double resolution(Plan plan, String role) {
    return Optional.ofNullable(plan.instruments().get(role))
        .map(Instrument::resolution)
        .orElse(0.0);
  }

  /** The keys of the terms whose size the plan gives. */
  public static Set<String> changedTerms(Plan plan) {
    Set<String> keys = new HashSet<>(plan.budget().change().keySet());
    plan.budget().in().values().forEach(edits -> keys.addAll(edits.change().keySet()));
    return keys;
  }

  /** Whether a budget has this term with a size. */
  public static boolean sized(Uncertainty uncertainty, String key) {
    return uncertainty.terms().stream()
        .anyMatch(term -> term.key().equals(key) && term.contribution() > 0);
  }

  /** Says so where the sensors' calibration is missing from a budget; a guard band needs it. */
  public static void check(Plan plan, Uncertainty reading, boolean judged, Findings findings) {
    boolean known =
        stated(Locations.tests(plan.channels()), plan::certificateOf).byAll()
            || changedTerms(plan).contains("sensor_cal");
    boolean leftOut =
        reading.terms().stream()
            .anyMatch(
                term -> term.key().equals("sensor_cal") && (term.contribution() == 0 || !known));
    boolean needed = judged && plan.decision().rule() != DecisionRule.Rule.SIMPLE_ACCEPTANCE;
    if (leftOut) {
      findings.add(needed ? NO_GUARD_BAND : UNDERSTATED);
    } else if (needed) {
      findings.met(
          GUARD_BAND_KNOWN,
          "A reading has U = {expanded:difference}.",
          reading.reported().doubleValue());
    }
  }

  /** The standard uncertainties that the channels' certificates state. */
  public static Stated stated(
      List<PlannedChannel> channels,
      Function<PlannedChannel, Optional<Certificate>> certificateOf) {
    double largest = 0;
    boolean byAll = !channels.isEmpty();
    for (PlannedChannel channel : channels) {
      Certificate certificate = certificateOf.apply(channel).orElse(null);
      if (certificate == null || certificate.expanded() == null) {
        byAll = false;
      } else {
        largest = Math.max(largest, certificate.expanded() / certificate.k());
      }
    }
    return new Stated(largest, byAll);
  }

  /** The largest, or zero if there is none, and whether every channel has one. */
  public record Stated(double largest, boolean byAll) {}
}
