package thermotwin.analysis.uncertainty;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A weighted sum of independent terms, as a method lays it out. {@link BudgetSettings} evaluates
 * it.
 *
 * @param name the name by which a plan refers to this budget
 */
public record Budget(String name, List<Term> terms) {
  public Budget {
    terms = List.copyOf(terms);
  }

  public static Budget of(String name, Term... terms) {
    return new Budget(name, List.of(terms));
  }

  /**
   * The standard uncertainty if some terms are correlated.
   *
   * @throws IllegalArgumentException if a key is unknown, or the coefficients are impossible
   */
  public double standard(List<Correlation> correlations) {
    return matrix(correlations).standard(terms);
  }

  /**
   * Propagates the terms' distributions through a model in place of the sum, for 95 % coverage.
   *
   * @param model of the terms' values in their order; called from several threads
   */
  public MonteCarlo simulate(
      ToDoubleFunction<double[]> model, List<Correlation> correlations, long trials, long seed) {
    Model call = new Model(List.of(new Model.Call(model)));
    return new Simulation(call, terms, matrix(correlations), Coverage.DEFAULT_PROBABILITY, 2, seed)
        .run(trials);
  }

  private Correlations matrix(List<Correlation> correlations) {
    Correlations matrix = new Correlations(terms.size());
    matrix.state(correlations, terms.stream().map(Term::key).toList());
    return matrix;
  }

  boolean has(String key) {
    for (Term term : terms) {
      if (term.key().equals(key)) {
        return true;
      }
    }
    return false;
  }
}
