package thermotwin.analysis.uncertainty;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.internal.Rounding;
import thermotwin.analysis.uncertainty.Conformity.Outcome;

/** How uncertainty is taken into account in a statement of conformity (ILAC G8:09/2019). */
public record DecisionRule(
    @JsonProperty(defaultValue = "simple-acceptance") Rule rule,
    @JsonPropertyDescription("The guard band as a multiple of U; 1 if left out")
        @Nullable Double guardBand) {
  /** The rules of ILAC G8, 4.2. */
  public enum Rule {
    /** The acceptance limits are the tolerance limits. */
    SIMPLE_ACCEPTANCE,
    /** Pass inside the tolerance less the guard band, and fail otherwise. */
    GUARD_BAND,
    /** As a guard band, but a result within it of a limit is a conditional pass or fail. */
    FOUR_WAY
  }

  public static final DecisionRule SIMPLE = new DecisionRule(Rule.SIMPLE_ACCEPTANCE, null);

  public DecisionRule {
    Require.notNegative("guard_band", guardBand);
    Require.that(
        guardBand == null || rule != Rule.SIMPLE_ACCEPTANCE,
        "guard_band",
        "needs `rule: guard-band` or `rule: four-way`");
  }

  /**
   * Judges a result against tolerance limits, of which one may be infinite. All are in the unit of
   * the uncertainty. A result on a limit is inside it, and one that is not a number fails.
   */
  public Conformity judge(double result, double lower, double upper, Uncertainty uncertainty) {
    double expanded = uncertainty.expanded();
    return judge(result, lower, upper, expanded / uncertainty.k(), expanded);
  }

  Conformity judge(double result, double lower, double upper, double standard, double expanded) {
    double band = rule == Rule.SIMPLE_ACCEPTANCE ? 0 : multiple() * expanded;
    Outcome outcome = Outcome.FAIL;
    if (within(result, lower + band, upper - band)) {
      outcome = Outcome.PASS;
    } else if (rule == Rule.FOUR_WAY && within(result, lower, upper)) {
      outcome = Outcome.CONDITIONAL_PASS;
    } else if (rule == Rule.FOUR_WAY && within(result, lower - band, upper + band)) {
      outcome = Outcome.CONDITIONAL_FAIL;
    }
    return new Conformity(
        outcome, probability(result, lower, upper, standard), band, lower + band, upper - band);
  }

  /** The rule in the words of a certificate. */
  public String describe() {
    String band = "guard band w = " + (multiple() == 1 ? "" : Rounding.text(multiple(), 4)) + "U";
    return switch (rule) {
      case SIMPLE_ACCEPTANCE ->
          "Simple acceptance (ILAC G8): the acceptance limits are the tolerance limits";
      case GUARD_BAND -> "Binary statement with " + band + " (ILAC G8)";
      case FOUR_WAY ->
          "Non-binary statement with " + band + " (ILAC G8); a conditional pass is not accepted";
    };
  }

  private double multiple() {
    return guardBand == null ? 1 : guardBand;
  }

  /** The slack keeps binary representation from moving a decimal result across a limit. */
  private static boolean within(double result, double lower, double upper) {
    double slack = 1e-12 * Math.max(1, Math.abs(result));
    return Double.isFinite(result) && result >= lower - slack && result <= upper + slack;
  }

  /** JCGM 106, 7.4: Φ((upper − y)/u) − Φ((lower − y)/u). */
  private static double probability(double result, double lower, double upper, double standard) {
    if (standard == 0) {
      return within(result, lower, upper) ? 1 : 0;
    }
    double from = (lower - result) / (standard * Math.sqrt(2));
    double to = (upper - result) / (standard * Math.sqrt(2));
    return from <= to ? Erf.erf(from, to) / 2 : 0;
  }
}
