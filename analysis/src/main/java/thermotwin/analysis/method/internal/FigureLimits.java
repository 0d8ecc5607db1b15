package thermotwin.analysis.method.internal;

import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.method.Findings;

/**
 * Holds a derived figure, such as a gradient, to a limit. No guard band applies to it. A finding
 * has its criterion's code.
 */
public record FigureLimits(Findings findings) {
  private static final double SLACK = 1e-9;
  private static final int MOST_DECIMALS = 6;

  /**
   * Answers the criterion if there is a limit. A figure that is missing cannot pass.
   *
   * @param what starts the sentence: text, or a {@link Message}
   */
  public void atMost(
      Criterion criterion, Object what, double figure, @Nullable Double limit, String unit) {
    if (limit != null) {
      check(criterion, what, figure, limit, unit, 1);
    }
  }

  public void atLeast(
      Criterion criterion, Object what, double figure, @Nullable Double limit, String unit) {
    if (limit != null) {
      check(criterion, what, figure, limit, unit, -1);
    }
  }

  private void check(
      Criterion criterion, Object what, double figure, double limit, String unit, int side) {
    if (Double.isNaN(figure)) {
      findings.add(
          FindingType.notShown(
              criterion.code() + "-unknown",
              criterion,
              "{what} has a limit, but could not be determined."),
          what);
      return;
    }
    boolean beyond = side * (figure - limit) > SLACK;
    // Enough digits to show that it is beyond.
    int decimals = 2;
    while (beyond
        && decimals < MOST_DECIMALS
        && Math.abs(figure - limit) < Math.pow(10, -decimals)) {
      decimals++;
    }
    String statement =
        "{what} is {figure:fixed %d} {unit}; the %s is {limit} {unit}."
            .formatted(decimals, side > 0 ? "limit" : "least allowed");
    if (beyond) {
      findings.add(
          FindingType.fail(criterion.code(), criterion, statement), what, figure, unit, limit);
    } else {
      findings.met(criterion, statement, what, figure, unit, limit);
    }
  }
}
