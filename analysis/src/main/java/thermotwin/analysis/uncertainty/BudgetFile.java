package thermotwin.analysis.uncertainty;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Require;

/** A measurement model with its inputs, as the {@code budget} command reads it. */
public record BudgetFile(
    @JsonProperty(defaultValue = "1") int format,
    @Nullable String title,
    @JsonPropertyDescription("The result's unit, for display") @Nullable String unit,
    @JsonPropertyDescription("A formula of the inputs; their sum if left out")
        @Nullable String model,
    Map<String, Input> inputs,
    @JsonPropertyDescription("Straight lines whose intercept and slope are further inputs")
        List<Line> lines,
    @JsonPropertyDescription("Entries [input, input, coefficient]") List<Correlation> correlations,
    @JsonPropertyDescription("Inputs observed together, whose correlations follow from that")
        List<String> simultaneous,
    @JsonPropertyDescription("A fixed coverage factor") @Nullable Double k,
    @JsonPropertyDescription("The coverage probability; 0.95 unless k is given")
        @Nullable Double coverage,
    @JsonPropertyDescription("How k is found from the coverage; student if left out")
        Coverage.@Nullable Source kFrom,
    @JsonPropertyDescription("How dof is rounded for Student's t; down if left out")
        Coverage.@Nullable DofRounding dofRounding,
    @JsonPropertyDescription("Round U upward to this step, instead of by EA-4/02")
        @Nullable Double roundUpTo,
    @JsonPropertyDescription("The laboratory's CMC: the smallest U that may be stated")
        @Nullable Double cmc,
    @JsonProperty(defaultValue = "2")
        @JsonPropertyDescription("Significant digits of u that Monte Carlo must settle")
        int digits) {

  /**
   * The least-squares line y = intercept + slope·(x − origin), as in GUM H.3.
   *
   * @param intercept the name of the input that the intercept becomes
   * @param slope the name of the input that the slope becomes
   */
  public record Line(
      String intercept,
      String slope,
      @JsonProperty(defaultValue = "0") double origin,
      List<Double> x,
      List<Double> y) {
    public Line {
      x = List.copyOf(x);
      y = List.copyOf(y);
      Require.that(x.size() == y.size(), "y", "must have as many values as x");
      Require.that(
          x.size() >= 3 && x.stream().distinct().count() > 1,
          "x",
          "needs at least three values, not all the same");
    }
  }

  public BudgetFile {
    inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
    lines = List.copyOf(lines);
    correlations = List.copyOf(correlations);
    simultaneous = List.copyOf(simultaneous);
    var unused = new Expansion(k, coverage, kFrom, dofRounding, roundUpTo);
    Require.notNegative("cmc", cmc);
    Require.between("digits", digits, 1, 4);
    // Here, so that a fault is reported with its line.
    Measurement.of(model, inputs, lines, correlations, simultaneous);
  }

  /**
   * Evaluates the budget by the GUM and by Monte Carlo.
   *
   * @param trials the number of Monte Carlo trials, or null to draw until the result is stable
   * @throws IllegalArgumentException if the count is out of range, or a trial has no finite value
   */
  public BudgetResult evaluate(@Nullable Long trials, long seed) {
    Measurement measurement = Measurement.of(model, inputs, lines, correlations, simultaneous);
    List<Term> terms = measurement.terms();
    Correlations matrix = measurement.correlations();
    double standard = matrix.standard(terms);
    double dof = matrix.effectiveDof(terms, standard);
    Expansion expansion = new Expansion(k, coverage, kFrom, dofRounding, roundUpTo);
    Coverage factor = expansion.factor(terms, matrix.involved().length == 0, standard, dof);
    Simulation simulation =
        new Simulation(measurement.model(), terms, matrix, factor.probability(), digits, seed);
    MonteCarlo monteCarlo = trials == null ? simulation.runAdaptively() : simulation.run(trials);
    if (expansion.drawsFactor(standard)) {
      factor = Coverage.of(monteCarlo, standard);
    }
    Budget budget = new Budget(title == null ? "" : title, terms);
    Uncertainty gum = expansion.expand(budget, measurement.value(), standard, dof, factor, cmc);
    return new BudgetResult(
        gum,
        measurement.secondOrderStandard(),
        monteCarlo,
        IntervalCheck.of(gum, monteCarlo, digits),
        measurement.notes(monteCarlo));
  }
}
