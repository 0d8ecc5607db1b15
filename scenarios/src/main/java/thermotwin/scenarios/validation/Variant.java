package thermotwin.scenarios.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of the plan as it stands, or of one what-if, on the same random draws.
 *
 * @param noResult the trials in which at least one quantity could not be reported
 * @param layout null for a method or plan without a work zone
 */
public record Variant(
    String name,
    Conclusion conclusion,
    int noResult,
    List<QuantityResult> quantities,
    Verdicts verdicts,
    @Nullable LayoutMiss layout) {
  public Variant {
    quantities = List.copyOf(quantities);
  }
}
