package thermotwin.analysis.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Require;

/** A model with its terms, whose sensitivities are the model's derivatives at the estimates. */
record Measurement(Model model, List<Term> terms, Correlations correlations, double value) {
  static final int MAX_INPUTS = 200;

  /** The second order needs every pair of inputs. */
  private static final int MAX_SECOND_ORDER_INPUTS = 40;

  static Measurement of(
      @Nullable String formula,
      Map<String, Input> inputs,
      List<BudgetFile.Line> lines,
      List<Correlation> stated,
      List<String> simultaneous) {
    int count = inputs.size() + 2 * lines.size();
    Require.that(count > 0, "inputs", "needs at least one input");
    Require.that(count <= MAX_INPUTS, "inputs", "has more than the limit of {limit}", MAX_INPUTS);
    List<Term> terms = new ArrayList<>();
    inputs.forEach((key, input) -> terms.add(term(key, input, formula != null)));
    Correlations correlations = new Correlations(count);
    lines.forEach(line -> fit(line, terms, correlations));
    List<String> keys = terms.stream().map(Term::key).toList();
    Require.that(Set.copyOf(keys).size() == count, "lines", "must give their inputs new names");
    correlateObserved(simultaneous, inputs, keys, correlations);
    correlations.state(stated, keys);

    Model model = formula == null ? Model.sum(terms) : ModelParser.parse(formula, keys);
    double value = model.differentiate(terms, 0).getValue();
    Require.that(Double.isFinite(value), "model", "has no finite value at the inputs' values");
    for (int i = 0; i < count && formula != null; i++) {
      double sensitivity = model.differentiate(terms, 1, i).getPartialDerivative(1);
      boolean finite = Double.isFinite(sensitivity);
      Require.that(
          finite || terms.get(i).standard() == 0,
          "model",
          "has no finite sensitivity to {input} at the inputs' values",
          keys.get(i));
      terms.set(i, terms.get(i).withSensitivity(finite ? sensitivity + 0.0 : 0));
    }
    Require.that(
        Double.isFinite(correlations.standard(terms)),
        "inputs",
        "give a variance too large to hold");
    return new Measurement(model, List.copyOf(terms), correlations, value);
  }

  /** Adds ΣΣ [½·f_ij² + f_i·f_ijj]·u_i²·u_j² to the variance (GUM 5.1.2, note). */
  double secondOrderStandard() {
    if (terms.size() > MAX_SECOND_ORDER_INPUTS || correlations.involved().length > 0) {
      return Double.NaN;
    }
    double variance = Math.pow(correlations.standard(terms), 2);
    int[] uncertain =
        IntStream.range(0, terms.size()).filter(i -> terms.get(i).standard() > 0).toArray();
    for (int i : uncertain) {
      for (int j : uncertain) {
        DerivativeStructure f =
            i == j ? model.differentiate(terms, 3, i) : model.differentiate(terms, 3, i, j);
        double second = i == j ? f.getPartialDerivative(2) : f.getPartialDerivative(1, 1);
        double third = i == j ? f.getPartialDerivative(3) : f.getPartialDerivative(1, 2);
        variance +=
            (second * second / 2 + terms.get(i).sensitivity() * third)
                * Math.pow(terms.get(i).standard() * terms.get(j).standard(), 2);
      }
    }
    return Math.sqrt(variance);
  }

  List<String> notes(MonteCarlo monteCarlo) {
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (!model.uses(i)) {
        notes.add("The model does not use the input " + term.key() + ".");
      } else if (term.distribution() == Distribution.T && term.dof() <= 2 && term.standard() > 0) {
        notes.add(
            term.key()
                + " has a t distribution without a variance: rely on the Monte Carlo intervals,"
                + " not on its standard uncertainty.");
      }
    }
    if (Arrays.stream(correlations.involved()).anyMatch(i -> Double.isFinite(terms.get(i).dof()))) {
      notes.add(
          "Welch-Satterthwaite assumes independent inputs, so the degrees of freedom come from its"
              + " extension to correlated ones.");
    }
    if (!monteCarlo.stable()) {
      notes.add("The Monte Carlo figures have not settled in " + monteCarlo.trials() + " trials.");
    }
    return notes;
  }

  private static Term term(String key, Input input, boolean hasFormula) {
    Require.that(
        !hasFormula || input.sensitivity() == null,
        "inputs." + key + ".sensitivity",
        "must be left out: the model gives it");
    try {
      return input.toTerm(key);
    } catch (IllegalArgumentException e) {
      throw InputError.from(e).under("inputs").refusal();
    }
  }

  private static void fit(BudgetFile.Line line, List<Term> terms, Correlations correlations) {
    SimpleRegression fit = new SimpleRegression();
    double sum = 0;
    double sumOfSquares = 0;
    int n = line.x().size();
    for (int i = 0; i < n; i++) {
      double x = line.x().get(i) - line.origin();
      fit.addData(x, line.y().get(i));
      sum += x;
      sumOfSquares += x * x;
    }
    correlations.set(terms.size(), terms.size() + 1, -sum / Math.sqrt(n * sumOfSquares));
    terms.add(fitted(line.intercept(), fit.getIntercept(), fit.getInterceptStdErr(), n - 2));
    terms.add(fitted(line.slope(), fit.getSlope(), fit.getSlopeStdErr(), n - 2));
  }

  private static Term fitted(String key, double value, double standard, int dof) {
    return new Term(key, key, null, value, Distribution.T, standard, 0, 1, dof);
  }

  private static void correlateObserved(
      List<String> names, Map<String, Input> inputs, List<String> keys, Correlations correlations) {
    List<double[]> series = new ArrayList<>();
    for (String name : names) {
      int index = Correlations.indexOf("simultaneous", name, keys);
      Input input = inputs.get(name);
      List<Double> observations = input == null ? null : input.observations();
      if (observations == null || names.indexOf(name) < series.size()) {
        throw InputError.ofKey(
                "simultaneous",
                "invalid-value",
                "must name inputs with observations, once each; see {input}",
                name)
            .refusal();
      }
      double[] values = observations.stream().mapToDouble(x -> x).toArray();
      for (int j = 0; j < series.size(); j++) {
        Require.that(
            series.get(j).length == values.length,
            "simultaneous",
            "inputs need equally many observations; see {input}",
            name);
        double r = new PearsonsCorrelation().correlation(series.get(j), values);
        // Constant observations have no correlation, and no uncertainty for one to act on.
        correlations.set(index, keys.indexOf(names.get(j)), Double.isNaN(r) ? 0 : r);
      }
      series.add(values);
    }
  }
}
