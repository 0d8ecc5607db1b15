package thermotwin.analysis.uncertainty;

import java.util.List;

/**
 * A budget file, evaluated both ways.
 *
 * @param gum by the law of propagation, to first order
 * @param secondOrderStandard with the next terms of the Taylor series (GUM 5.1.2, note); not a
 *     number for correlated inputs, or more than 40
 * @param notes what the user should know before relying on the figures
 */
public record BudgetResult(
    Uncertainty gum,
    double secondOrderStandard,
    MonteCarlo monteCarlo,
    IntervalCheck check,
    List<String> notes) {
  public BudgetResult {
    notes = List.copyOf(notes);
  }
}
