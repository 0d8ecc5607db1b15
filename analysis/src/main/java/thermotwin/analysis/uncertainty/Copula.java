package thermotwin.analysis.uncertainty;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.MathArrays;

/**
 * Gives correlated terms their own shapes: correlated normal deviates z are mapped by F⁻¹(Φ(z)).
 * That mapping weakens a correlation, so the deviates get the stronger one that undoes it.
 */
final class Copula {
  // The mapping is tabulated, since quantile functions are slow. |z| > 6 happens twice in 10⁹.
  private static final int STEPS_PER_UNIT = 128;
  private static final int LAST_STEP = 6 * STEPS_PER_UNIT;
  private static final int HERMITE_ORDERS = 16;

  private final List<Term> terms;
  private final double[][] tables;
  private final double[][] mixing;

  Copula(List<Term> all, Correlations correlations) {
    int[] involved = correlations.involved();
    int n = involved.length;
    terms = Arrays.stream(involved).mapToObj(all::get).toList();
    tables = terms.stream().map(Copula::tabulate).toArray(double[][]::new);
    double[][] series = Arrays.stream(tables).map(Copula::hermiteSeries).toArray(double[][]::new);
    double[][] latent = new double[n][n];
    for (int i = 0; i < n; i++) {
      latent[i][i] = 1;
      for (int j = 0; j < i; j++) {
        double wanted = correlations.get(involved[i], involved[j]);
        latent[i][j] = latentCorrelation(wanted, series[i], series[j]);
        latent[j][i] = latent[i][j];
      }
    }
    mixing = n == 0 ? latent : root(latent);
  }

  /** Fills the column of the {@code index}th correlated term from columns of independent z. */
  void fill(int index, double[][] deviates, double[] column) {
    Arrays.fill(column, 0);
    for (int j = 0; j < deviates.length; j++) {
      double weight = mixing[index][j];
      double[] z = deviates[j];
      for (int i = 0; i < column.length; i++) {
        column[i] += weight * z[i];
      }
    }
    Term term = terms.get(index);
    boolean normal = term.distribution() == Distribution.NORMAL;
    double size = term.size();
    for (int i = 0; i < column.length; i++) {
      column[i] = term.value() + size * (normal ? column[i] : lookUp(tables[index], column[i]));
    }
  }

  private static double lookUp(double[] table, double z) {
    double place = Math.min(Math.abs(z) * STEPS_PER_UNIT, LAST_STEP);
    int step = Math.min((int) place, LAST_STEP - 1);
    return Math.copySign(table[step] + (place - step) * (table[step + 1] - table[step]), z);
  }

  /** F⁻¹(Φ(z)) for z ≥ 0, in units of the term's size. Every shape is symmetric. */
  private static double[] tabulate(Term term) {
    double[] table = new double[LAST_STEP + 1];
    for (int step = 1; step <= LAST_STEP; step++) {
      double z = (double) step / STEPS_PER_UNIT;
      double p = Erf.erf(z / Math.sqrt(2));
      table[step] =
          switch (term.distribution()) {
            case NORMAL -> z;
            case RECTANGULAR -> p;
            case TRIANGULAR -> Coverage.trapezoidEnd(p, 0);
            case TRAPEZOIDAL -> Coverage.trapezoidEnd(p, term.beta());
            case ARCSINE -> Math.sin(p * Math.PI / 2);
            case T -> Coverage.student(p, term.dof());
          };
    }
    return table;
  }

  /** The mapping's coefficients in orthonormal Hermite polynomials, scaled to unit variance. */
  private static double[] hermiteSeries(double[] table) {
    double[] series = new double[HERMITE_ORDERS];
    for (int step = 1; step <= LAST_STEP; step++) {
      double z = (double) step / STEPS_PER_UNIT;
      double weighted = table[step] * Math.exp(-z * z / 2);
      double previous = 1;
      double polynomial = z;
      for (int order = 1; order < HERMITE_ORDERS; order++) {
        series[order] += order % 2 == 1 ? weighted * polynomial : 0;
        double next = (z * polynomial - Math.sqrt(order) * previous) / Math.sqrt(order + 1);
        previous = polynomial;
        polynomial = next;
      }
    }
    return MathArrays.scale(1 / MathArrays.safeNorm(series), series);
  }

  /** Solves Mehler's r = Σ a_k·b_k·ρ^k; gives ±1 where the two shapes cannot reach r. */
  private static double latentCorrelation(double wanted, double[] a, double[] b) {
    if (wanted == 0 || Math.abs(wanted) == 1 || (a[1] > 1 - 1e-9 && b[1] > 1 - 1e-9)) {
      return wanted;
    }
    double low = -1;
    double high = 1;
    while (high - low > 1e-12) {
      double middle = (low + high) / 2;
      double reached = 0;
      for (int order = HERMITE_ORDERS - 1; order >= 1; order--) {
        reached = (reached + a[order] * b[order]) * middle;
      }
      if (reached < wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A matrix L with L·Lᵀ = the correlations. Cholesky's would fail for r = ±1. */
  private static double[][] root(double[][] correlations) {
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(correlations));
    double[][] root = eigen.getV().getData();
    for (double[] row : root) {
      for (int j = 0; j < row.length; j++) {
        double eigenvalue = eigen.getRealEigenvalue(j);
        row[j] *= eigenvalue > 1e-12 ? Math.sqrt(eigenvalue) : 0;
      }
      MathArrays.scaleInPlace(1 / MathArrays.safeNorm(row), row);
    }
    return root;
  }
}
