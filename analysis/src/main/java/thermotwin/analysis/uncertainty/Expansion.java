package thermotwin.analysis.uncertainty;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.internal.Rounding;

/** The keys, alike in a budget file and a plan, that lead from u to the U that is reported. */
record Expansion(
    @Nullable Double k,
    @Nullable Double coverage,
    Coverage.@Nullable Source kFrom,
    Coverage.@Nullable DofRounding dofRounding,
    @Nullable Double roundUpTo) {
  Expansion {
    Require.positive("k", k);
    Require.that(
        coverage == null || (coverage > 0 && coverage < 1),
        "coverage",
        "must lie between 0 and 1, such as 0.95, not {value}",
        String.valueOf(coverage));
    Require.that(
        k == null || (coverage == null && kFrom == null && dofRounding == null),
        "k",
        "is a fixed factor: give either k, or coverage with `k_from` and `dof_rounding`");
    Require.positive("round_up_to", roundUpTo);
  }

  /** With a fixed factor, if nothing says how k is found. */
  Expansion orFixed(double factor) {
    return k == null && coverage == null && kFrom == null && dofRounding == null
        ? new Expansion(factor, null, null, null, roundUpTo)
        : this;
  }

  /** The factor without Monte Carlo. Only the shape of independent terms can dominate. */
  Coverage factor(List<Term> terms, boolean independent, double standard, double dof) {
    return k != null
        ? Coverage.fixed(k)
        : Coverage.find(coverage, independent ? kFrom : null, dofRounding, terms, standard, dof);
  }

  /** Whether Monte Carlo has to replace that factor. */
  boolean drawsFactor(double standard) {
    return kFrom == Coverage.Source.MONTE_CARLO && standard > 0;
  }

  Uncertainty expand(
      Budget budget,
      double value,
      double standard,
      double dof,
      Coverage factor,
      @Nullable Double cmc) {
    double floor = cmc == null ? 0 : cmc;
    double expanded = Math.max(factor.k() * standard, floor);
    BigDecimal reported =
        roundUpTo == null ? Rounding.ea402(expanded, floor) : Rounding.upward(expanded, roundUpTo);
    return new Uncertainty(
        budget.name(), budget.terms(), value, standard, dof, factor, expanded, reported);
  }
}
