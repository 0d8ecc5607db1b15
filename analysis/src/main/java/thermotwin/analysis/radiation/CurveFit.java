package thermotwin.analysis.radiation;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.analysis.uncertainty.Term;

/**
 * The Sakuma-Hattori curve through some points, by weighted least squares in temperature. One point
 * fixes C, two also A, and three or more also B.
 */
final class CurveFit {
  private static final String NO_FIT =
      "do not follow Planck's law: check each temperature against its signal, and that"
          + " every signal has the same gain";

  final SakumaHattori curve;
  private final double[] celsius;
  private final double[] signals;
  private final double[] weights;
  private final int free;

  /** How each free coefficient answers to each point's temperature: (GᵀWG)⁻¹GᵀW. */
  private final double[][] response;

  CurveFit(List<ScalePoint> points, @Nullable SpectralBand band) {
    celsius = points.stream().mapToDouble(ScalePoint::celsius).toArray();
    signals = points.stream().mapToDouble(ScalePoint::signal).toArray();
    free = Math.min(3, points.size());
    SakumaHattori start = byWien(band);
    weights = weights(points, start);
    try {
      curve = optimised(start);
      response =
          new QRDecomposition(weightedGradients(curve))
              .getSolver()
              .solve(MatrixUtils.createRealDiagonalMatrix(weights))
              .getData();
    } catch (MathRuntimeException e) {
      throw InputError.ofKey("points", "invalid-value", NO_FIT).refusal();
    }
    for (int i = 0; i < celsius.length; i++) {
      double residual = Math.abs(curve.celsiusAt(signals[i]) - celsius[i]);
      Require.that(
          curve.a() > 0
              && curve.signalAt(celsius[i]) > 0
              && (celsius.length > 3 || residual < 1e-6),
          "points",
          NO_FIT);
    }
  }

  /** ∂T/∂T_i for each point, at a fixed signal. */
  double[] sensitivities(double at) {
    double[] gradient = curve.gradient(at);
    double[] sensitivities = new double[celsius.length];
    for (int i = 0; i < sensitivities.length; i++) {
      for (int j = 0; j < free; j++) {
        sensitivities[i] += gradient[j] * response[j][i];
      }
    }
    return sensitivities;
  }

  /** ∂T/∂p of a coefficient (1: A, 2: B) that the band gives, with the others fitted anew. */
  double byFixedCoefficient(int coefficient, double at) {
    double[] sensitivities = sensitivities(at);
    double sum = curve.gradient(at)[coefficient];
    for (int i = 0; i < celsius.length; i++) {
      sum -= sensitivities[i] * curve.gradient(celsius[i])[coefficient];
    }
    return coefficient < free ? 0 : sum;
  }

  /** The curve through slightly different points, by Newton's method with the slopes kept. */
  SakumaHattori through(SakumaHattori start, double[] otherCelsius, double[] otherSignals) {
    SakumaHattori moved = start;
    for (int pass = 0; pass < 50; pass++) {
      double[] change = new double[free];
      for (int i = 0; i < otherCelsius.length; i++) {
        double residual = otherCelsius[i] - moved.celsiusAt(otherSignals[i]);
        for (int j = 0; j < free; j++) {
          change[j] += response[j][i] * residual;
        }
      }
      moved = moved.moved(change);
      if (pass > 0 && Math.abs(change[0]) < 1e-9) {
        break;
      }
    }
    return moved;
  }

  /** In Wien's approximation, ln S is a straight line in 1/T of slope −c2/A. */
  private SakumaHattori byWien(@Nullable SpectralBand band) {
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < celsius.length; i++) {
      line.addData(1 / (celsius[i] + TemperatureUnit.ZERO_CELSIUS_KELVIN), Math.log(signals[i]));
    }
    double a = band != null && free == 1 ? band.a(0, 0) : -SakumaHattori.C2 / line.getSlope();
    double b = band != null && free < 3 ? band.b(0, 0) : 0;
    return new SakumaHattori(a, b, signals[0] / new SakumaHattori(a, b, 1).signalAt(celsius[0]));
  }

  /** 1/u of each point. One that is stated to be exact counts a hundred times the least certain. */
  private static double[] weights(List<ScalePoint> points, SakumaHattori curve) {
    double[] standards = points.stream().mapToDouble(point -> standard(point, curve)).toArray();
    double largest = StatUtils.max(standards);
    return Arrays.stream(standards)
        .map(standard -> largest == 0 ? 1 : largest / Math.max(standard, largest / 100))
        .toArray();
  }

  /** The standard uncertainty (K) of a point's temperature and signal together. */
  static double standard(ScalePoint point, SakumaHattori curve) {
    double kelvinPerPercent = curve.kelvinPerLogSignal(point.celsius()) / 100;
    return Math.hypot(
        total(point.temperatureTerms()), kelvinPerPercent * total(point.signalTerms()));
  }

  private static double total(List<Term> terms) {
    return terms.stream().mapToDouble(Term::contribution).reduce(0, Math::hypot);
  }

  private SakumaHattori optimised(SakumaHattori start) {
    RealVector best =
        new LevenbergMarquardtOptimizer()
            .withParameterRelativeTolerance(1e-13)
            .optimize(
                new LeastSquaresBuilder()
                    .start(new double[free])
                    .target(new double[celsius.length])
                    .model(
                        change -> {
                          SakumaHattori tried = start.moved(change.toArray());
                          return new Pair<>(weightedResiduals(tried), weightedGradients(tried));
                        })
                    .maxIterations(500)
                    .maxEvaluations(2000)
                    .build())
            .getPoint();
    return start.moved(best.toArray());
  }

  private RealVector weightedResiduals(SakumaHattori tried) {
    double[] residuals = new double[celsius.length];
    Arrays.setAll(residuals, i -> weights[i] * (tried.celsiusAt(signals[i]) - celsius[i]));
    return MatrixUtils.createRealVector(residuals);
  }

  private RealMatrix weightedGradients(SakumaHattori tried) {
    RealMatrix rows = MatrixUtils.createRealMatrix(celsius.length, free);
    for (int i = 0; i < celsius.length; i++) {
      double[] gradient = tried.gradient(tried.celsiusAt(signals[i]));
      for (int j = 0; j < free; j++) {
        rows.setEntry(i, j, weights[i] * gradient[j]);
      }
    }
    return rows;
  }
}
