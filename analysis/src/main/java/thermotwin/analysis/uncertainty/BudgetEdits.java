package thermotwin.analysis.uncertainty;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.internal.Unknown;

/** What a plan alters in one of a method's budgets. */
public record BudgetEdits(
    @JsonPropertyDescription("New terms, by key") Map<String, Input> add,
    @JsonPropertyDescription("What differs in the method's own terms, by key")
        Map<String, Input> change,
    @JsonPropertyDescription("Keys of the terms to leave out") List<String> drop,
    @JsonPropertyDescription("The laboratory's CMC: the smallest U that may be stated")
        @Nullable Double cmc) {
  public BudgetEdits {
    add = Collections.unmodifiableMap(new LinkedHashMap<>(add));
    change = Collections.unmodifiableMap(new LinkedHashMap<>(change));
    drop = List.copyOf(drop);
    Require.notNegative("cmc", cmc);
    for (var entry : add.entrySet()) {
      requireNoValue("add", entry.getKey(), entry.getValue());
      try {
        entry.getValue().toTerm(entry.getKey());
      } catch (IllegalArgumentException e) {
        throw InputError.from(e).under("add").refusal();
      }
    }
    change.forEach((key, input) -> requireNoValue("change", key, input));
    for (String key : drop) {
      Require.that(!change.containsKey(key), "drop", "names {term}, which is also changed", key);
    }
  }

  private static void requireNoValue(String section, String key, Input input) {
    Double value = input.value();
    Require.that(
        value == null || value == 0,
        section + "." + key + ".value",
        "must be left out: a plan's budget corrects no reading");
  }

  /** Refuses a change or drop that fits none of the budgets, and an addition that exists. */
  void check(String place, List<Budget> budgets) {
    change.keySet().forEach(key -> requireKnown(place + ".change", key, budgets));
    drop.forEach(key -> requireKnown(place + ".drop", key, budgets));
    for (String key : add.keySet()) {
      if (!drop.contains(key) && budgets.stream().anyMatch(budget -> budget.has(key))) {
        throw InputError.of("repeated-key", "the term '{term}' exists already", key)
            .advising("put it under `change`")
            .under(place + ".add")
            .exception();
      }
    }
  }

  private static void requireKnown(String place, String key, List<Budget> budgets) {
    if (budgets.stream().noneMatch(budget -> budget.has(key))) {
      List<String> valid =
          budgets.stream()
              .flatMap(budget -> budget.terms().stream())
              .map(Term::key)
              .distinct()
              .toList();
      throw Unknown.error("term", key, valid).under(place).exception();
    }
  }

  Budget applyTo(Budget budget) {
    if (add.isEmpty() && change.isEmpty() && drop.isEmpty()) {
      return budget;
    }
    List<Term> terms = new ArrayList<>();
    for (Term term : budget.terms()) {
      if (!drop.contains(term.key())) {
        Input input = change.get(term.key());
        terms.add(input == null ? term : input.applyTo(term).withValue(term.value()));
      }
    }
    add.forEach((key, input) -> terms.add(input.toTerm(key).withValue(0)));
    return new Budget(budget.name(), terms);
  }
}
