package thermotwin.analysis.method.internal.ams2750;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.internal.Hold;
import thermotwin.analysis.method.internal.Probe;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.point.AccuracyPoint.Comparison;
import thermotwin.analysis.plan.Ams2750Options;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Instrument;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SatOptions.Pair;
import thermotwin.analysis.report.Block.Severity;
import thermotwin.analysis.uncertainty.Conformity;
import thermotwin.analysis.uncertainty.Term;
import thermotwin.analysis.uncertainty.Uncertainty;

/** Compares a process sensor with its test sensor during the hold of a system accuracy test. */
final class PairChecks {
  private static final double DISPLAY_RESOLUTION = 0.1;

  private final Stage stage;
  private final Plan plan;
  private final Hold hold;
  private final RuleBook rules;
  private final Findings findings;
  private final Words words;
  private final Severity outOfLimit;

  /** The findings must have all that is wrong with the hold itself. */
  PairChecks(Stage stage, Hold hold, RuleBook rules, Findings findings) {
    this.stage = stage;
    this.plan = stage.plan();
    this.hold = hold;
    this.rules = rules;
    this.findings = findings;
    this.words = new Words(plan.unit());
    // A difference while the furnace is still moving shows lag, and says nothing against the
    // sensor.
    this.outOfLimit = findings.verdict(true) == Verdict.PASS ? Severity.FAIL : Severity.INCOMPLETE;
  }

  /** Empty if the two were not read together. */
  Optional<Comparison> compare(Pair pair) {
    Probe test = stage.named(pair.test()).orElseThrow();
    Probe process = stage.named(pair.process()).orElse(null);
    boolean display = pair.process().equals(Plan.CONTROLLER);
    Double typedIn = display ? stage.setpoint().display() : null;
    // The process reading counts as production sees it: without its sensor's certificate, and less
    // the deliberate offset.
    Ams2750Options.Offset modification = plan.ams2750().modificationOffset();
    double offset = display && modification != null ? modification.asLeft() : 0;
    IntToDoubleFunction shown =
        scan ->
            typedIn != null
                ? typedIn
                : process == null ? Double.NaN : process.at(scan) - process.sensorCorrection();
    int[] scans =
        IntStream.rangeClosed(hold.first(), hold.last())
            .filter(scan -> Math.abs(shown.applyAsDouble(scan) - test.at(scan)) < Float.MAX_VALUE)
            .toArray();
    if (scans.length < 2) {
      findings.incomplete(
          "no-comparison",
          pair.process()
              + " and "
              + pair.test()
              + " were read together fewer than twice during the hold.");
      return Optional.empty();
    }
    double[] differences =
        Arrays.stream(scans)
            .mapToDouble(scan -> shown.applyAsDouble(scan) - offset - test.at(scan))
            .toArray();
    Term mean = Term.observed("repeatability", "Scatter of the mean difference", differences);
    Uncertainty budget =
        Budgets.difference(
            plan, test.channel(), display ? displayResolution() : 0, mean.withValue(0));
    double testReading = Arrays.stream(scans).mapToDouble(test::at).average().orElseThrow();
    Band limits = FurnaceLimits.satLimits(plan, stage.setpoint(), testReading, rules);
    String result =
        pair.process()
            + " differs from "
            + pair.test()
            + " by "
            + Numbers.signed(mean.value(), 2)
            + " "
            + plan.unit().differenceSymbol();
    double conformity = decide(result, mean.value(), limits, budget);
    // A display that was read once cannot follow the cycling, so only its mean difference counts.
    if (typedIn == null) {
      checkSingleScans(result, differences, limits);
    }
    double distanceMm =
        pair.distanceMm() != null
            ? pair.distanceMm()
            : process == null
                ? Double.NaN
                : 1000 * Pairing.distance(process.channel(), test.channel());
    checkDistance(pair, distanceMm);
    return Optional.of(
        new Comparison(
            pair.process(),
            pair.test(),
            Arrays.stream(scans).mapToDouble(shown).average().orElseThrow(),
            testReading,
            mean.value(),
            budget.expanded(),
            limits,
            distanceMm,
            conformity,
            budget));
  }

  private double displayResolution() {
    return Optional.ofNullable(plan.instruments().get(Plan.CONTROLLER))
        .map(Instrument::resolution)
        .orElse(DISPLAY_RESOLUTION);
  }

  /** Gives the probability of conformity. */
  private double decide(String result, double difference, Band limits, Uncertainty budget) {
    Band compared = FurnaceLimits.compared(plan, limits);
    Conformity conformity =
        plan.decision().judge(difference, compared.low(), compared.high(), budget);
    int side = compared.sideOf(difference);
    if (side != 0) {
      findings.add(
          outOfLimit,
          "sat-difference",
          result + "; the limit is " + words.difference(Math.abs(limits.limit(side)), 2) + ".");
    } else if (!conformity.accepted()) {
      boolean conditional = conformity.outcome() == Conformity.Outcome.CONDITIONAL_PASS;
      findings.add(
          conditional ? Severity.INCOMPLETE : outOfLimit,
          conditional ? "conditional-pass" : "guard-band",
          result
              + ", which is within the limit but inside the guard band of "
              + words.difference(conformity.guardBand(), 2)
              + ".");
    }
    return conformity.probability();
  }

  private void checkSingleScans(String result, double[] differences, Band limits) {
    Band compared = FurnaceLimits.compared(plan, limits);
    double lowest = Arrays.stream(differences).min().orElseThrow();
    double highest = Arrays.stream(differences).max().orElseThrow();
    if (highest - lowest > limits.width() / 2
        && (compared.sideOf(lowest) != 0 || compared.sideOf(highest) != 0)) {
      findings.incomplete(
          "sat-unsteady",
          result
              + " on average, but by "
              + Numbers.signed(lowest, 2)
              + " to "
              + Numbers.signed(highest, 2)
              + " in single scans.");
    }
  }

  private void checkDistance(Pair pair, double distanceMm) {
    if (plan.listsChannels() && !(distanceMm <= rules.value("sat_distance_mm") + 1e-6)) {
      findings.incomplete(
          "sat-distance",
          "The tips of "
              + pair.process()
              + " and "
              + pair.test()
              + " must be at most "
              + Numbers.plain(rules.value("sat_distance_mm"))
              + " mm apart; "
              + (Double.isFinite(distanceMm)
                  ? "they are " + Numbers.fixed(distanceMm, 0) + " mm apart."
                  : "give their positions, or distance_mm under sat.pairs."));
    }
  }
}
