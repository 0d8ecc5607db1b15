package thermotwin.analysis.method.internal;

import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Findings;

/** Holds a derived figure, such as a gradient, to a limit. No guard band applies to it. */
public record FigureLimits(Findings findings) {
  private static final double SLACK = 1e-9;

  /** Fails a figure above its limit, if there is one. A figure that is missing cannot pass. */
  public void atMost(String code, String what, double figure, @Nullable Double limit, String unit) {
    check(code, what, figure, limit, unit, 1);
  }

  public void atLeast(
      String code, String what, double figure, @Nullable Double limit, String unit) {
    check(code, what, figure, limit, unit, -1);
  }

  private void check(
      String code, String what, double figure, @Nullable Double limit, String unit, int side) {
    if (limit == null) {
      return;
    }
    if (Double.isNaN(figure)) {
      findings.incomplete(code + "-unknown", what + " has a limit, but could not be determined.");
    } else if (side * (figure - limit) > SLACK) {
      int decimals = 2;
      while (decimals < 6 && Math.abs(figure - limit) < Math.pow(10, -decimals)) {
        decimals++;
      }
      findings.fail(
          code,
          what
              + " is "
              + Numbers.fixed(figure, decimals)
              + " "
              + unit
              + (side > 0 ? "; the limit is " : "; the least allowed is ")
              + Numbers.plain(limit)
              + " "
              + unit
              + ".");
    }
  }
}
