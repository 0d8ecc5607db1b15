package thermotwin.analysis.uncertainty;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.internal.Unknown;

/** The correlation matrix of a budget's terms, and the law of propagation with it (GUM 5.2). */
final class Correlations {
  /** Rounding in the decomposition; a matrix with r = ±1 has eigenvalues of exactly zero. */
  private static final double LEAST_EIGENVALUE = -1e-9;

  private final double[][] matrix;

  /** Independent terms, until {@link #set} says otherwise. */
  Correlations(int size) {
    matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] = 1;
    }
  }

  void set(int i, int j, double coefficient) {
    matrix[i][j] = coefficient;
    matrix[j][i] = coefficient;
  }

  /** Adds stated coefficients, and refuses a matrix that no quantities can have. */
  void state(List<Correlation> stated, List<String> keys) {
    Set<Set<Integer>> seen = new HashSet<>();
    for (int n = 0; n < stated.size(); n++) {
      String place = "correlations[" + n + "]";
      int i = indexOf(place, stated.get(n).first(), keys);
      int j = indexOf(place, stated.get(n).second(), keys);
      double coefficient = stated.get(n).coefficient();
      boolean fresh = seen.add(Set.of(i, j)) && matrix[i][j] == 0;
      Require.that(
          fresh || matrix[i][j] == coefficient,
          place,
          "pairs {first} and {second}, which already have another coefficient",
          keys.get(i),
          keys.get(j));
      set(i, j, coefficient);
    }
    Require.that(
        possible(),
        "correlations",
        "are impossible together: their matrix is not positive semi-definite");
  }

  static int indexOf(String place, String name, List<String> keys) {
    if (!keys.contains(name)) {
      throw Unknown.error("input", name, keys).under(place).refusal();
    }
    return keys.indexOf(name);
  }

  double get(int i, int j) {
    return matrix[i][j];
  }

  /** The terms that are correlated with another. */
  int[] involved() {
    return IntStream.range(0, matrix.length)
        .filter(i -> IntStream.range(0, matrix.length).anyMatch(j -> j != i && matrix[i][j] != 0))
        .toArray();
  }

  /** Whether any quantities can have these correlations: no eigenvalue is negative. */
  private boolean possible() {
    return involved().length == 0
        || StatUtils.min(
                new EigenDecomposition(MatrixUtils.createRealMatrix(matrix)).getRealEigenvalues())
            >= LEAST_EIGENVALUE;
  }

  double standard(List<Term> terms) {
    double variance = 0;
    double gross = 0;
    for (int i = 0; i < matrix.length; i++) {
      variance += variancePart(terms, i);
      gross += terms.get(i).contribution() * terms.get(i).contribution();
    }
    // Terms that cancel leave rounding error, which the square root would magnify.
    return Double.isFinite(gross) && variance < 1e-15 * gross ? 0 : Math.sqrt(variance);
  }

  /**
   * Welch-Satterthwaite, extended. Correlated terms of equal degrees of freedom are taken to come
   * from one sample, and count as one term (Willink, Metrologia 44, 2007). Any other term brings
   * its variance together with its covariances.
   */
  double effectiveDof(List<Term> terms, double standard) {
    boolean[] counted = new boolean[matrix.length];
    double sum = 0;
    for (int first = 0; first < matrix.length && standard > 0; first++) {
      if (counted[first]) {
        continue;
      }
      double dof = terms.get(first).dof();
      double share = 0;
      List<Integer> sample = new ArrayList<>(List.of(first));
      counted[first] = true;
      for (int next = 0; next < sample.size(); next++) {
        int i = sample.get(next);
        share += variancePart(terms, i) / (standard * standard);
        for (int j = 0; j < matrix.length; j++) {
          if (!counted[j] && matrix[i][j] != 0 && terms.get(j).dof() == dof) {
            counted[j] = true;
            sample.add(j);
          }
        }
      }
      sum += share * share / dof;
    }
    return 1 / sum;
  }

  /** Row i of the double sum in GUM equation 13. */
  private double variancePart(List<Term> terms, int i) {
    double sum = 0;
    for (int j = 0; j < matrix.length; j++) {
      sum += matrix[i][j] * terms.get(j).sensitivity() * terms.get(j).standard();
    }
    return sum * terms.get(i).sensitivity() * terms.get(i).standard();
  }
}
