package thermotwin.analysis.uncertainty;

import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;

/**
 * One line of a budget.
 *
 * @param key the name by which a plan or a model refers to the term
 * @param group terms of one group are also reported together
 * @param value the estimate; zero for a correction that is not applied
 * @param standard the standard uncertainty, in the term's own unit
 * @param beta a trapezoid's top width over its base width; unused by other shapes
 * @param dof degrees of freedom, infinite for a well-known uncertainty
 */
public record Term(
    String key,
    String label,
    @Nullable String group,
    double value,
    Distribution distribution,
    double standard,
    double beta,
    double sensitivity,
    double dof) {
  public Term {
    if (!(standard >= 0 && Double.isFinite(standard))) {
      throw InputError.ofKey(
              key,
              "invalid-value",
              "needs a finite uncertainty that is not negative, not {standard}",
              standard)
          .refusal();
    }
    if (!Double.isFinite(value) || !Double.isFinite(sensitivity)) {
      throw InputError.ofKey(key, "invalid-value", "needs a finite value and sensitivity")
          .refusal();
    }
    if (!(dof > 0 && beta >= 0 && beta <= 1)) {
      throw InputError.ofKey(key, "invalid-value", "needs a positive dof, and beta from 0 to 1")
          .refusal();
    }
  }

  /** A normal term from its standard uncertainty. */
  public static Term normal(String key, String label, double standard) {
    return of(key, label, Distribution.NORMAL, standard);
  }

  /** A normal term from a certificate's expanded uncertainty and coverage factor. */
  public static Term expanded(String key, String label, double expanded, double k) {
    return normal(key, label, expanded / k);
  }

  /** A term that lies anywhere within ± the half-width. */
  public static Term rectangular(String key, String label, double halfWidth) {
    return of(key, label, Distribution.RECTANGULAR, halfWidth);
  }

  /** The mean of at least two observations, with s/√n and n − 1 degrees of freedom (GUM 4.2). */
  public static Term observed(String key, String label, double... observations) {
    int n = observations.length;
    if (n < 2) {
      throw InputError.ofKey(
              key, "invalid-value", "needs at least two observations, not {count}", n)
          .refusal();
    }
    double mean = StatUtils.mean(observations);
    double standard = Math.sqrt(Math.max(0, StatUtils.variance(observations, mean)) / n);
    return new Term(key, label, null, mean, Distribution.T, standard, 0, 1, n - 1);
  }

  private static Term of(String key, String label, Distribution shape, double size) {
    return new Term(
        key, label, null, 0, shape, size / shape.divisor(0), 0, 1, Double.POSITIVE_INFINITY);
  }

  public Term named(String newKey, String newLabel) {
    return new Term(newKey, newLabel, group, value, distribution, standard, beta, sensitivity, dof);
  }

  public Term inGroup(String name) {
    return new Term(key, label, name, value, distribution, standard, beta, sensitivity, dof);
  }

  public Term withValue(double estimate) {
    return new Term(key, label, group, estimate, distribution, standard, beta, sensitivity, dof);
  }

  public Term withSensitivity(double coefficient) {
    return new Term(key, label, group, value, distribution, standard, beta, coefficient, dof);
  }

  public Term withDof(double degrees) {
    return new Term(key, label, group, value, distribution, standard, beta, sensitivity, degrees);
  }

  /** Half-width over standard uncertainty (√3 for a rectangle); 1 for an unbounded shape. */
  public double divisor() {
    return distribution.divisor(beta);
  }

  /** The half-width of a bounded shape, or else the standard uncertainty. */
  public double size() {
    return standard * divisor();
  }

  /** |c|·u: what the term gives to the result's standard uncertainty, in the result's unit. */
  public double contribution() {
    return Math.abs(sensitivity) * standard;
  }
}
