package thermotwin.scenarios.internal.training;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.method.internal.ams2750.CalibrationAccuracy;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Plan;
import thermotwin.scenarios.world.World;
import thermotwin.twin.Draw;

/** Rewrites a plan's certificates: in the other sign convention, or as a trainee has read them. */
final class Papers {
  private static final int MOST_DRAWS = 20;

  private Papers() {}

  /** Draws again while chance puts the wire beyond the method's limit, which no exercise means. */
  static <T> T onFitWire(long seed, long trial, Function<Draw, T> make, Function<T, Plan> planOf) {
    T made = make.apply(Draw.of(seed, trial));
    for (long again = 1;
        again < MOST_DRAWS && CalibrationAccuracy.refusesWire(planOf.apply(made));
        again++) {
      made = make.apply(Draw.of(seed, trial + 1000 * again));
    }
    return made;
  }

  /** Some certificates state errors and others corrections, as on a real shelf. */
  static World stating(World drawn, SplittableRandom random) {
    Plan plan = drawn.plan();
    for (Map.Entry<String, Certificate> entry : drawn.plan().certificates().entrySet()) {
      plan =
          withCertificate(
              plan, entry.getKey(), restated(entry.getValue(), random.nextBoolean(), 0));
    }
    return new World(plan, drawn.twin(), drawn.seed());
  }

  static Certificate restated(Certificate old, boolean asErrors, double shift) {
    if (!old.channels().isEmpty()) {
      Map<String, Certificate.Part> parts = new LinkedHashMap<>();
      old.parts()
          .forEach((label, part) -> parts.put(label, restated(part, asErrors, shift).asPart()));
      return Records.with(old, "channels", parts);
    }
    double given = old.errors().isEmpty() ? 1 : -1;
    UnaryOperator<List<Certificate.Point>> restate =
        points ->
            points.stream()
                .map(
                    point ->
                        new Certificate.Point(
                            point.temperature(),
                            (asErrors ? -1 : 1) * (given * point.value() + shift)))
                .toList();
    Certificate empty =
        Records.with(
            Records.with(Records.with(old, "other_end", List.of()), "errors", List.of()),
            "corrections",
            List.of());
    return Records.with(
        Records.with(
            empty,
            asErrors ? "errors" : "corrections",
            restate.apply(given > 0 ? old.corrections() : old.errors())),
        "other_end",
        restate.apply(old.otherEnd()));
  }

  static Plan withCertificate(Plan plan, String key, Certificate certificate) {
    Map<String, Certificate> certificates = new LinkedHashMap<>(plan.certificates());
    certificates.put(key, certificate);
    return Records.with(plan, "certificates", certificates);
  }
}
