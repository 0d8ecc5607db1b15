package thermotwin.twin.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;
import thermotwin.twin.fit.Parameter;
import thermotwin.twin.fit.Parameter.Status;

/**
 * Least squares by Levenberg and Marquardt, with weak priors that keep what the data cannot tell
 * near its first guess.
 *
 * <p>A thermal model's residuals are mostly its own error and run on from one reading to the next.
 * Counting each reading as independent would claim far too much, so the data's weight is divided by
 * the residuals' integrated autocorrelation time (Geyer, Statistical Science 7, 1992).
 */
public final class Estimator {
  /** Parts of one kind are taken to differ by about this factor, until the data says otherwise. */
  private static final double ALIKE_SPREAD = Math.log(3);

  /** The priors are this many times wider when asking what the data alone determines. */
  private static final double WIDENING = 10;

  private static final double IMPOSSIBLE = 1e6;

  private final Variables variables;
  private final Function<Map<String, Double>, double[]> model;
  private final double leastNoise;
  private final Runnable eachIteration;

  /** Each is a row of coefficients on the variables, then a constant; it should come to zero. */
  private final List<double[]> priors = new ArrayList<>();

  /**
   * Sets a problem up.
   *
   * @param alike groups of positive parameters that are probably of one size
   * @param model residuals from the unknowns' values by name, each series in order of time. It is
   *     called from several threads, and may refuse values with an {@link IllegalArgumentException}
   * @param leastNoise the residual below which nothing more is learnt
   * @param eachIteration may throw to end the fit
   */
  public Estimator(
      List<FreeParameter> unknowns,
      Constraints constraints,
      List<List<String>> alike,
      Function<Map<String, Double>, double[]> model,
      double leastNoise,
      Runnable eachIteration) {
    variables = new Variables(unknowns, constraints);
    this.model = model;
    this.leastNoise = leastNoise;
    this.eachIteration = eachIteration;
    int size = variables.free.size();
    for (int v = 0; v < size; v++) {
      FreeParameter unknown = variables.free.get(v);
      double[] prior = new double[size + 1];
      prior[v] = 1 / unknown.spread();
      prior[size] = -unknown.working(unknown.start()) / unknown.spread();
      priors.add(prior);
    }
    double[] values = variables.values(new double[size]);
    for (List<String> group : alike) {
      int[] members =
          IntStream.range(0, unknowns.size())
              .filter(i -> group.contains(unknowns.get(i).name()))
              .filter(i -> values[i] > 0)
              .toArray();
      for (int member : members) {
        double[] prior = new double[size + 1];
        for (int other : members) {
          double share = ((other == member ? 1 : 0) - 1.0 / members.length) / ALIKE_SPREAD;
          int v = variables.variableOf(other);
          prior[v < 0 ? size : v] += v < 0 ? share * Math.log(values[other]) : share;
        }
        priors.add(prior);
      }
    }
  }

  /**
   * Fits from these values, and from the first guess for any not given.
   *
   * @param rounds how often the data's weight is found afresh from the residuals
   * @param iterations the most in each round
   * @throws IllegalArgumentException if the model refuses the starting values
   */
  public Estimate fit(Map<String, Double> from, int rounds, int iterations) {
    double[] point = variables.point(from);
    double[] residuals = model.apply(variables.byName(point));
    for (int round = 0; round < rounds && point.length > 0; round++) {
      // At first the residuals show how bad the guess is, and not how good the data is.
      double sigma =
          round == 0 ? Math.max(leastNoise, Residuals.rms(residuals) / 10) : sigma(residuals);
      point = new Descent(point, sigma, residuals.length).run(iterations);
      residuals = residuals(point, residuals.length);
    }
    return estimate(point, residuals);
  }

  private double sigma(double[] residuals) {
    // Each variable takes one degree of freedom from the residuals.
    double unbiased =
        Residuals.rms(residuals)
            * Math.sqrt(residuals.length / Math.max(1.0, residuals.length - variables.free.size()));
    return Math.max(leastNoise, unbiased) * Math.sqrt(Residuals.correlationLength(residuals));
  }

  private double[] residuals(double[] point, int count) {
    try {
      double[] residuals = model.apply(variables.byName(point));
      if (Arrays.stream(residuals).allMatch(each -> Math.abs(each) < IMPOSSIBLE)) {
        return residuals;
      }
    } catch (IllegalArgumentException | MathRuntimeException refused) {
      // To the optimiser an impossible model is just a very bad one.
    }
    double[] bad = new double[count];
    Arrays.fill(bad, IMPOSSIBLE);
    return bad;
  }

  /**
   * Of the weighted residuals and the priors, by differences. One-sided ones will do to find the
   * way, but their error would pass for information in a direction that the data cannot see.
   */
  private RealMatrix jacobian(
      double[] point, double[] residuals, double sigma, boolean forUncertainty) {
    double[][] matrix = new double[residuals.length + priors.size()][point.length];
    IntStream.range(0, point.length)
        .parallel()
        .forEach(
            v -> {
              FreeParameter unknown = variables.free.get(v);
              double[] moved = point.clone();
              double step =
                  unknown.allows(point[v] + unknown.step()) ? unknown.step() : -unknown.step();
              moved[v] += step;
              double[] changed = residuals(moved, residuals.length);
              double[] before = residuals;
              moved[v] = point[v] - step;
              if (forUncertainty && unknown.allows(moved[v])) {
                before = residuals(moved, residuals.length);
                step *= 2;
              }
              for (int i = 0;
                  i < residuals.length && changed[0] != IMPOSSIBLE && before[0] != IMPOSSIBLE;
                  i++) {
                matrix[i][v] = (changed[i] - before[i]) / step / sigma;
              }
              for (int p = 0; p < priors.size(); p++) {
                matrix[residuals.length + p][v] =
                    priors.get(p)[v] / (forUncertainty ? WIDENING : 1);
              }
            });
    return new Array2DRowRealMatrix(matrix, false);
  }

  private Estimate estimate(double[] point, double[] residuals) {
    double[] deviations = new double[point.length];
    if (point.length > 0) {
      RealMatrix jacobian = jacobian(point, residuals, sigma(residuals), true);
      // In units of the priors' spreads, so that no column is lost to rounding.
      for (int v = 0; v < point.length; v++) {
        jacobian.setColumnVector(
            v, jacobian.getColumnVector(v).mapMultiply(variables.free.get(v).spread()));
      }
      var svd =
          new SingularValueDecomposition(
              new QRDecomposition(jacobian)
                  .getR()
                  .getSubMatrix(0, point.length - 1, 0, point.length - 1));
      RealMatrix covariance = svd.getCovariance(0);
      Arrays.setAll(
          deviations, v -> Math.sqrt(covariance.getEntry(v, v)) * variables.free.get(v).spread());
    }
    double[] values = variables.values(point);
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      FreeParameter unknown = variables.unknowns.get(i);
      int v = variables.variableOf(i);
      boolean determined =
          v >= 0
              && deviations[v]
                  <= (unknown.enough() > 0 ? unknown.enough() : Math.abs(values[i]) / 2);
      parameters.add(
          new Parameter(
              unknown.name(),
              values[i],
              unknown.unit(),
              determined
                  ? deviations[v] * (unknown.logarithmic() ? Math.abs(values[i]) : 1)
                  : Double.NaN,
              v < 0
                  ? Status.FIXED
                  : !determined
                      ? Status.UNDETERMINED
                      : variables.isTied(i) ? Status.TIED : Status.FITTED));
    }
    return new Estimate(
        parameters,
        Residuals.rms(residuals),
        residuals.length / Residuals.correlationLength(residuals),
        point.length);
  }

  /** One run of the optimiser, at one weight of the data. It keeps the best point that it meets. */
  private final class Descent implements ValueAndJacobianFunction {
    private final double sigma;
    private final int count;
    private double[] best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private double[] lastPoint = {};
    private double[] lastResiduals = {};

    Descent(double[] start, double sigma, int count) {
      best = start;
      this.sigma = sigma;
      this.count = count;
    }

    double[] run(int iterations) {
      try {
        new LevenbergMarquardtOptimizer()
            .withCostRelativeTolerance(1e-4)
            .withInitialStepBoundFactor(1)
            .optimize(
                new LeastSquaresBuilder()
                    .start(best)
                    .model(this)
                    .lazyEvaluation(true)
                    .target(new double[count + priors.size()])
                    .parameterValidator(this::withinLimits)
                    .maxIterations(iterations)
                    .maxEvaluations(10 * iterations)
                    .build());
      } catch (MathRuntimeException stopped) {
        // Out of iterations, or of precision: the best point so far stands.
      }
      return best;
    }

    private RealVector withinLimits(RealVector point) {
      var within = new ArrayRealVector(point);
      for (int v = 0; v < within.getDimension(); v++) {
        FreeParameter unknown = variables.free.get(v);
        within.setEntry(v, unknown.working(unknown.value(point.getEntry(v))));
      }
      return within;
    }

    private double[] residualsAt(double[] point) {
      if (!Arrays.equals(point, lastPoint)) {
        lastPoint = point.clone();
        lastResiduals = residuals(point, count);
      }
      return lastResiduals;
    }

    @Override
    public RealVector computeValue(double[] point) {
      double[] value = Arrays.copyOf(residualsAt(point), count + priors.size());
      for (int i = 0; i < count; i++) {
        value[i] /= sigma;
      }
      for (int p = 0; p < priors.size(); p++) {
        double[] prior = priors.get(p);
        value[count + p] =
            prior[point.length]
                + IntStream.range(0, point.length).mapToDouble(v -> prior[v] * point[v]).sum();
      }
      var vector = new ArrayRealVector(value, false);
      if (vector.getNorm() < bestCost) {
        bestCost = vector.getNorm();
        best = point.clone();
      }
      return vector;
    }

    @Override
    public RealMatrix computeJacobian(double[] point) {
      eachIteration.run();
      return jacobian(point, residualsAt(point), sigma, false);
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
      return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }
  }
}
