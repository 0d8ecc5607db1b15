package thermotwin.analysis.thermometry;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import thermotwin.analysis.input.InputError;

/**
 * An SPRT's deviation W − Wr over one subrange of the ITS-90, as a function of its own W
 * (Preston-Thomas, 1990, equations 12 to 14).
 */
public record Deviation(
    @JsonPropertyDescription("1 to 11, as numbered in NIST Technical Note 1265") int subrange,
    double a,
    @JsonProperty(defaultValue = "0") double b,
    @JsonProperty(defaultValue = "0") double c,
    @JsonProperty(defaultValue = "0") double d,
    @JsonPropertyDescription("c1, c2, … of the powers of ln W in subranges 1 to 3")
        List<Double> logTerms) {
  /** A thermometer's ratio W at a known temperature. */
  public record Point(double celsius, double ratio) {}

  /** The fixed points that calibrate each subrange, beside water. */
  private static final List<List<FixedPoint>> POINTS =
      List.of(
          List.of(FixedPoint.H2, FixedPoint.NE, FixedPoint.O2, FixedPoint.AR, FixedPoint.HG),
          List.of(FixedPoint.H2, FixedPoint.NE, FixedPoint.O2, FixedPoint.AR, FixedPoint.HG),
          List.of(FixedPoint.O2, FixedPoint.AR, FixedPoint.HG),
          List.of(FixedPoint.AR, FixedPoint.HG),
          List.of(FixedPoint.HG, FixedPoint.GA),
          List.of(FixedPoint.SN, FixedPoint.ZN, FixedPoint.AL, FixedPoint.AG),
          List.of(FixedPoint.SN, FixedPoint.ZN, FixedPoint.AL),
          List.of(FixedPoint.SN, FixedPoint.ZN),
          List.of(FixedPoint.IN, FixedPoint.SN),
          List.of(FixedPoint.IN),
          List.of(FixedPoint.GA));

  /** Real coefficients are near 1e-4; one above this has lost its exponent. */
  private static final double LARGEST_COEFFICIENT = 0.1;

  public Deviation {
    logTerms = List.copyOf(logTerms);
    int count = coefficientCount(subrange);
    int powers = subrange <= 3 ? 2 : count;
    double[] given = {a, b, c, d};
    for (int i = 0; i < given.length; i++) {
      char key = "abcd".charAt(i);
      if (i >= powers && given[i] != 0) {
        throw InputError.ofKey(
                String.valueOf(key),
                "invalid-value",
                "has no place in subrange {subrange}",
                subrange)
            .refusal();
      } else if (!(Math.abs(given[i]) < LARGEST_COEFFICIENT)) {
        throw InputError.ofKey(
                String.valueOf(key),
                "invalid-value",
                "is too large for platinum: {value}",
                given[i])
            .refusal();
      }
    }
    if (logTerms.size() != count - powers) {
      throw InputError.ofKey(
              "log_terms",
              "invalid-value",
              "must have {count} values in subrange {subrange}",
              (count - powers),
              subrange)
          .refusal();
    }
  }

  /** The fixed points of a subrange, beside water. Subrange 1 also needs 17.0 K and 20.3 K. */
  public static List<FixedPoint> fixedPoints(int subrange) {
    if (subrange < 1 || subrange > POINTS.size()) {
      throw InputError.ofKey(
              "subrange", "invalid-value", "must be from 1 to 11, not {subrange}", subrange)
          .refusal();
    }
    return POINTS.get(subrange - 1);
  }

  /** The deviation through a thermometer's ratios at the subrange's points, water left out. */
  public static Deviation through(int subrange, List<Point> points) {
    int n = coefficientCount(subrange);
    if (points.size() != n || points.stream().map(Point::celsius).distinct().count() != n) {
      throw InputError.of(
              "too-few-points",
              "subrange {subrange} needs {count} different points, beside water",
              subrange,
              n)
          .refusal();
    }
    // The d term starts at the thermometer's own ratio at the aluminium point, the last but one.
    double aluminium =
        subrange == 6 ? points.stream().mapToDouble(Point::ratio).sorted().toArray()[2] : 0;
    double[][] rows = new double[n][n];
    double[] deviations = new double[n];
    for (int i = 0; i < n; i++) {
      Point point = points.get(i);
      deviations[i] = point.ratio() - Its90.ratioAt(point.celsius());
      for (int j = 0; j < n; j++) {
        rows[i][j] = term(subrange, j, point.ratio(), aluminium);
      }
    }
    double[] x = new double[Math.max(4, n)];
    double[] solved =
        new QRDecomposition(MatrixUtils.createRealMatrix(rows))
            .getSolver()
            .solve(MatrixUtils.createRealVector(deviations))
            .toArray();
    System.arraycopy(solved, 0, x, 0, n);
    return subrange <= 3
        ? new Deviation(subrange, x[0], x[1], 0, 0, Arrays.stream(x, 2, n).boxed().toList())
        : new Deviation(subrange, x[0], x[1], x[2], x[3], List.of());
  }

  public double minCelsius() {
    return subrange >= 6 ? 0 : subrange == 2 ? FixedPoint.NE.celsius() : first().celsius();
  }

  public double maxCelsius() {
    List<FixedPoint> points = fixedPoints(subrange);
    return (subrange <= 4 ? FixedPoint.H2O : points.get(points.size() - 1)).celsius();
  }

  /** The temperature (°C) for the thermometer's W; NaN outside the subrange. */
  public double celsiusAt(double ratio) {
    double celsius = Its90.celsiusAt(ratio - at(ratio, aluminiumRatio()));
    return covers(celsius) ? celsius : Double.NaN;
  }

  /** The thermometer's W at a temperature (°C); NaN outside the subrange. */
  public double ratioAt(double celsius) {
    double aluminium = aluminiumRatio();
    return covers(celsius) ? ownRatio(celsius, w -> at(w, aluminium)) : Double.NaN;
  }

  private FixedPoint first() {
    return fixedPoints(subrange).get(0);
  }

  private boolean covers(double celsius) {
    return celsius >= minCelsius() - Its90.RANGE_SLACK_KELVIN
        && celsius <= maxCelsius() + Its90.RANGE_SLACK_KELVIN;
  }

  private double aluminiumRatio() {
    return d == 0
        ? Double.POSITIVE_INFINITY
        : ownRatio(FixedPoint.AL.celsius(), w -> at(w, Double.POSITIVE_INFINITY));
  }

  /** Solves W = Wr + deviation(W) by the secant method. */
  private static double ownRatio(double celsius, DoubleUnaryOperator deviation) {
    double reference = Its90.ratioAt(celsius);
    double w = reference;
    double slope = 1;
    double excess = -deviation.applyAsDouble(w);
    for (int i = 0; i < 50 && Math.abs(excess) > 1e-14 * w; i++) {
      double next = w - excess / slope;
      double nextExcess = next - reference - deviation.applyAsDouble(next);
      slope = (nextExcess - excess) / (next - w);
      w = next;
      excess = nextExcess;
    }
    return w;
  }

  private double at(double w, double aluminium) {
    double[] powers = {a, b, c, d};
    double sum = 0;
    for (int i = 0; i < coefficientCount(subrange); i++) {
      double coefficient = subrange <= 3 && i >= 2 ? logTerms.get(i - 2) : powers[i];
      sum += coefficient * term(subrange, i, w, aluminium);
    }
    return sum;
  }

  private static int coefficientCount(int subrange) {
    return subrange == 1 ? 7 : fixedPoints(subrange).size();
  }

  /** What the subrange's {@code index}th coefficient multiplies. */
  private static double term(int subrange, int index, double w, double aluminium) {
    if (subrange <= 3 && index >= 2) {
      int firstPower = subrange == 1 ? 3 : subrange == 2 ? 1 : 2;
      return Math.pow(Math.log(w), firstPower + index - 2);
    } else if (subrange == 4 && index == 1) {
      return (w - 1) * Math.log(w);
    } else if (index == 3) {
      return w > aluminium ? (w - aluminium) * (w - aluminium) : 0;
    }
    return Math.pow(w - 1, index + 1);
  }
}
