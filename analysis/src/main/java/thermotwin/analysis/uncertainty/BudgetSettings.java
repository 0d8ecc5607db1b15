package thermotwin.analysis.uncertainty;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.Unknown;

/**
 * A laboratory's choices for a method's budgets. With none made, k is 2 and U is rounded by
 * EA-4/02. Top-level edits reach every budget that has the term; those under {@code in} follow.
 */
public record BudgetSettings(
    @JsonPropertyDescription("New terms for every budget, by key") Map<String, Input> add,
    @JsonPropertyDescription("What differs in the method's own terms, by key")
        Map<String, Input> change,
    @JsonPropertyDescription("Keys of the terms to leave out") List<String> drop,
    @JsonPropertyDescription("Edits to one budget only, by its name") Map<String, BudgetEdits> in,
    @JsonPropertyDescription("A fixed coverage factor; 2 if no coverage is given")
        @Nullable Double k,
    @JsonPropertyDescription("The coverage probability from which k is found, such as 0.95")
        @Nullable Double coverage,
    @JsonPropertyDescription("How k is found from the coverage; student if left out")
        Coverage.@Nullable Source kFrom,
    @JsonPropertyDescription("How dof is rounded for Student's t; down if left out")
        Coverage.@Nullable DofRounding dofRounding,
    @JsonPropertyDescription("Round U upward to this step, instead of by EA-4/02")
        @Nullable Double roundUpTo,
    @JsonPropertyDescription("The laboratory's CMC: the smallest U that may be stated")
        @Nullable Double cmc) {
  /** No choice made. */
  public static final BudgetSettings DEFAULT =
      new BudgetSettings(
          Map.of(), Map.of(), List.of(), Map.of(), null, null, null, null, null, null);

  public BudgetSettings {
    BudgetEdits checked = new BudgetEdits(add, change, drop, cmc);
    add = checked.add();
    change = checked.change();
    drop = checked.drop();
    in = Collections.unmodifiableMap(new LinkedHashMap<>(in));
    var unused = new Expansion(k, coverage, kFrom, dofRounding, roundUpTo);
  }

  /** Evaluates the budget of a method that has only one. */
  public Uncertainty evaluate(Budget budget) {
    return evaluate(List.of(budget)).get(0);
  }

  /**
   * Evaluates all the budgets of a method, in their order.
   *
   * @throws InputException if the settings name a budget or a term that is not among them
   */
  public List<Uncertainty> evaluate(List<Budget> budgets) {
    BudgetEdits common = new BudgetEdits(add, change, drop, cmc);
    common.check("budget", budgets);
    List<String> names = budgets.stream().map(Budget::name).toList();
    for (String name : in.keySet()) {
      if (!names.contains(name)) {
        throw Unknown.error("budget", name, names).under("budget.in").exception();
      }
    }
    List<Uncertainty> results = new ArrayList<>();
    for (Budget budget : budgets) {
      Budget edited = common.applyTo(budget);
      Double floor = cmc;
      BudgetEdits own = in.get(budget.name());
      if (own != null) {
        own.check("budget.in." + budget.name(), List.of(edited));
        edited = own.applyTo(edited);
        floor = own.cmc() != null ? own.cmc() : cmc;
      }
      results.add(sum(edited, floor));
    }
    return List.copyOf(results);
  }

  private Uncertainty sum(Budget budget, @Nullable Double floor) {
    double value = 0;
    double variance = 0;
    for (Term term : budget.terms()) {
      value += term.sensitivity() * term.value();
      variance += term.contribution() * term.contribution();
    }
    double standard = Math.sqrt(variance);
    double dof = Coverage.effectiveDof(budget.terms(), standard);
    Expansion expansion = new Expansion(k, coverage, kFrom, dofRounding, roundUpTo).orFixed(2);
    Coverage factor = expansion.factor(budget.terms(), true, standard, dof);
    if (expansion.drawsFactor(standard)) {
      factor = Coverage.of(Simulation.ofSum(budget.terms(), factor.probability()), standard);
    }
    return expansion.expand(budget, value, standard, dof, factor, floor);
  }
}
