package thermotwin.analysis.method.internal.ams2750;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.plan.Ams2750Options;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Instrument;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.SensorType;

/**
 * AMS2750's limits on the errors that a certificate may show. Wire or a logger beyond them may not
 * be used, even with its corrections.
 */
public final class CalibrationAccuracy {
  private static final String WIRE = "wire-out-of-tolerance";
  private static final String LOGGER = "logger-out-of-tolerance";

  private CalibrationAccuracy() {}

  /** Whether the plan's method would refuse its test wire. */
  public static boolean refusesWire(Plan plan) {
    return finds(plan, WIRE);
  }

  public static boolean refusesLogger(Plan plan) {
    return finds(plan, LOGGER);
  }

  private static boolean finds(Plan plan, String code) {
    Findings findings = new Findings(plan.unit());
    if (MethodProviders.of(plan).sections().containsValue(Ams2750Options.class)) {
      check(plan, RuleBook.open(plan), findings);
    }
    return findings.list().stream().anyMatch(finding -> finding.code().equals(code));
  }

  static void check(Plan plan, RuleBook rules, Findings findings) {
    Set<List<Object>> seen = new HashSet<>();
    for (PlannedChannel test : Locations.tests(plan.channels())) {
      // A sensor of unknown type is held to the limit of base metal, the widest above 0 °C.
      SensorType type = Objects.requireNonNullElse(test.sensor(), SensorType.K);
      String reel = test.certificate();
      if (reel != null
          && type != SensorType.PT100
          && type != SensorType.OHMS
          && seen.add(List.of(reel, type))) {
        excess(plan, reel, rules, celsius -> ruleFor(type, celsius))
            .ifPresent(text -> findings.incomplete(WIRE, text + " Use wire that is within it."));
      }
      Instrument logger = plan.instruments().get(test.logger());
      if (logger != null && logger.certificate() != null && seen.add(List.of(test.logger()))) {
        excess(plan, logger.certificate(), rules, celsius -> "logger_accuracy")
            .ifPresent(
                text ->
                    findings.incomplete(
                        LOGGER, text + " Have the logger adjusted, or use another."));
      }
    }
  }

  private static String ruleFor(SensorType type, double celsius) {
    return switch (type) {
      case R, S -> "wire_accuracy_r_s";
      case B -> "wire_accuracy_b";
      case E -> celsius < 0 ? "wire_accuracy_e_cold" : "wire_accuracy";
      case T -> celsius < 0 ? "wire_accuracy_t_cold" : "wire_accuracy";
      default -> "wire_accuracy";
    };
  }

  /**
   * Describes the first point beyond its limit, of those that a set-point's correction rests on.
   */
  private static Optional<String> excess(
      Plan plan, String name, RuleBook rules, DoubleFunction<String> ruleAtCelsius) {
    Certificate certificate = Objects.requireNonNull(plan.certificates().get(name));
    for (List<Certificate.Point> end :
        List.of(certificate.corrections(), certificate.errors(), certificate.otherEnd())) {
      for (int i = 0; i < end.size(); i++) {
        if (!isUsed(plan, end, i)) {
          continue;
        }
        double at = end.get(i).temperature();
        double error = Math.abs(end.get(i).value());
        double limit =
            FurnaceLimits.larger(
                plan, rules.row(ruleAtCelsius.apply(plan.unit().toCelsius(at))), at);
        if (error > limit + 1e-9) {
          Words words = new Words(plan.unit());
          return Optional.of(
              "Certificate "
                  + name
                  + " shows an error of "
                  + words.difference(error, 2)
                  + " at "
                  + words.nominal(at)
                  + "; the limit is "
                  + words.difference(limit, 2)
                  + ", even when corrected for.");
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a set-point lies between a point's neighbours. */
  private static boolean isUsed(Plan plan, List<Certificate.Point> points, int i) {
    double below = i == 0 ? Double.NEGATIVE_INFINITY : points.get(i - 1).temperature();
    double above =
        i + 1 == points.size() ? Double.POSITIVE_INFINITY : points.get(i + 1).temperature();
    return plan.setpoints().stream()
        .anyMatch(setpoint -> below < setpoint.value() && setpoint.value() < above);
  }
}
