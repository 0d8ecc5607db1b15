package thermotwin.analysis.uncertainty;

import java.util.List;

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

  boolean has(String key) {
    for (Term term : terms) {
      if (term.key().equals(key)) {
        return true;
      }
    }
    return false;
  }
}
