package thermotwin.scenarios.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of the plan as it stands, or of one what-if, on the same random draws.
 *
 * @param noResult the trials in which at least one quantity could not be reported
 * @param layout null for a method or plan without a work zone
 * @param changedNothing whether a what-if left every result, U, truth and verdict as planned
 */
public record Variant(
    String name,
    Conclusion conclusion,
    int noResult,
    List<QuantityResult> quantities,
    Verdicts verdicts,
    @Nullable LayoutMiss layout,
    VerdictRisk verdictRisk,
    boolean changedNothing) {
  public Variant {
    quantities = List.copyOf(quantities);
  }

  /** With the risk that follows from the verdicts at the default limit. */
  public Variant(
      String name,
      Conclusion conclusion,
      int noResult,
      List<QuantityResult> quantities,
      Verdicts verdicts,
      @Nullable LayoutMiss layout) {
    this(name, conclusion, noResult, quantities, verdicts, layout, VerdictRisk.of(verdicts), false);
  }
}
