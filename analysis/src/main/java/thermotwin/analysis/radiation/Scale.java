package thermotwin.analysis.radiation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.uncertainty.Budget;
import thermotwin.analysis.uncertainty.Correlation;
import thermotwin.analysis.uncertainty.MonteCarlo;
import thermotwin.analysis.uncertainty.Term;

/** A thermometer's scale from fixed points, and how their errors reach any other temperature. */
public final class Scale {
  private static final int MAX_POINTS = 30;

  /** How far, relatively, a fitted A may lie from that of a data sheet's band. */
  private static final double PLAUSIBLE_A = 0.05;

  static final String CENTER = "band_center";
  static final String WIDTH = "band_width";

  private final List<ScalePoint> points;
  private final @Nullable SpectralBand band;
  private final CurveFit fit;

  private Scale(List<ScalePoint> points, @Nullable SpectralBand band) {
    this.points = List.copyOf(points);
    this.band = band;
    this.fit = new CurveFit(points, band);
  }

  /**
   * Fits the scale. With fewer than three points, the band gives the other coefficients.
   *
   * @throws IllegalArgumentException if the points cannot define a scale
   */
  public static Scale through(List<ScalePoint> points, @Nullable SpectralBand band) {
    Require.that(
        !points.isEmpty() && points.size() <= MAX_POINTS,
        "points",
        "must have 1 to {limit} entries",
        MAX_POINTS);
    for (int i = 0; i < points.size(); i++) {
      ScalePoint point = points.get(i);
      Require.that(point.signal() > 0, "points[" + i + "].signal", "must be positive");
      for (ScalePoint other : points.subList(0, i)) {
        double apartK = point.celsius() - other.celsius();
        String both = Numbers.plain(other.celsius()) + " and " + Numbers.plain(point.celsius());
        Require.that(
            Math.abs(apartK) >= 1,
            "points[" + i + "]",
            "is a duplicate: {both} °C are the same point; give their mean",
            both);
        Require.that(
            apartK * (point.signal() - other.signal()) > 0,
            "points[" + i + "].signal",
            "must rise with temperature, but does not between {both} °C",
            both);
      }
    }
    Require.that(
        band != null || points.size() >= 3,
        "points",
        "are fewer than three, so the band is needed, such as band: {example}",
        "{center_nm: 809, fwhm_nm: 88.4}");
    return new Scale(points, band);
  }

  public SakumaHattori curve() {
    return fit.curve;
  }

  public List<ScalePoint> points() {
    return points;
  }

  /** Whether a temperature (°C) lies outside the fixed points. */
  public boolean extrapolates(double celsius) {
    return points.stream().allMatch(point -> celsius < point.celsius() - 1e-6)
        || points.stream().allMatch(point -> celsius > point.celsius() + 1e-6);
  }

  /** The exact ∂T/∂T_i of each point, at a temperature (°C). */
  public List<Double> sensitivities(double celsius) {
    return Arrays.stream(fit.sensitivities(celsius)).boxed().toList();
  }

  /** The scale less the point's temperature (K); zero unless there are more than three points. */
  public double residual(ScalePoint point) {
    return curve().celsiusAt(point.signal()) - point.celsius();
  }

  /** What in the fit suggests a wrong point, in words. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    for (ScalePoint point : points) {
      if (standard(point) > 0 && Math.abs(residual(point)) > 2 * standard(point) + 1e-6) {
        doubts.add(
            point.name()
                + " lies "
                + Numbers.significant(Math.abs(residual(point)), 2)
                + " K off the scale, which is more than its expanded uncertainty.");
      }
    }
    if (band != null && Math.abs(curve().a() / band.a(0, 0) - 1) > PLAUSIBLE_A) {
      doubts.add(
          "The points give A = "
              + Numbers.significant(curve().a(), 4)
              + " µm, but the band gives "
              + Numbers.significant(band.a(0, 0), 4)
              + " µm.");
    }
    return List.copyOf(doubts);
  }

  /** The standard uncertainty (K) of one point, from its temperature and its signal. */
  public double standard(ScalePoint point) {
    return CurveFit.standard(point, curve());
  }

  /**
   * The budget (K) of a temperature read on this scale, with signed sensitivities.
   *
   * @param inUse errors of the signal being read (% of it)
   */
  public Budget budgetAt(String name, double celsius, List<Term> inUse) {
    Map<String, Term> terms = new LinkedHashMap<>();
    double[] sensitivities = fit.sensitivities(celsius);
    for (int i = 0; i < points.size(); i++) {
      ScalePoint point = points.get(i);
      add(terms, point.temperatureTerms(), sensitivities[i]);
      // A signal that is too high at a fixed point makes every later reading too low.
      add(
          terms,
          point.signalTerms(),
          -sensitivities[i] * kelvinPerPercent(curve().celsiusAt(point.signal())));
    }
    if (band != null && points.size() < 3) {
      double byA = fit.byFixedCoefficient(1, celsius);
      double byB = fit.byFixedCoefficient(2, celsius);
      // Central differences over 1 nm: exact in the width, and to a part in 10⁶ in the centre.
      add(
          terms,
          List.of(bandTerm(CENTER, "Centre wavelength", band.centerStandardNm())),
          byA * (band.a(0.5, 0) - band.a(-0.5, 0)) + byB * (band.b(0.5, 0) - band.b(-0.5, 0)));
      add(
          terms,
          List.of(bandTerm(WIDTH, "Bandwidth", band.fwhmStandardNm())),
          byA * (band.a(0, 0.5) - band.a(0, -0.5)) + byB * (band.b(0, 0.5) - band.b(0, -0.5)));
    }
    add(terms, inUse, kelvinPerPercent(celsius));
    return new Budget(name, List.copyOf(terms.values()));
  }

  /** Checks {@link #budgetAt} by drawing every error and fitting the scale anew in each trial. */
  public MonteCarlo simulate(
      double celsius, List<Term> inUse, List<Correlation> correlations, long trials, long seed) {
    Budget budget = budgetAt("", celsius, inUse);
    List<String> keys = budget.terms().stream().map(Term::key).toList();
    List<ToDoubleFunction<double[]>> temperatureErrors =
        points.stream().map(point -> sum(point.temperatureTerms(), keys)).toList();
    List<ToDoubleFunction<double[]>> signalErrors =
        points.stream().map(point -> sum(point.signalTerms(), keys)).toList();
    ToDoubleFunction<double[]> useError = sum(inUse, keys);
    int center = keys.indexOf(CENTER);
    int width = keys.indexOf(WIDTH);
    double signal = curve().signalAt(celsius);
    return budget.simulate(
        errors -> {
          double[] temperatures = new double[points.size()];
          double[] signals = new double[points.size()];
          for (int i = 0; i < signals.length; i++) {
            temperatures[i] =
                points.get(i).celsius() + temperatureErrors.get(i).applyAsDouble(errors);
            signals[i] =
                points.get(i).signal() * (1 + signalErrors.get(i).applyAsDouble(errors) / 100);
          }
          SakumaHattori start = curve();
          if (band != null && points.size() < 3) {
            double a = points.size() == 1 ? band.a(errors[center], errors[width]) : start.a();
            start = new SakumaHattori(a, band.b(errors[center], errors[width]), start.c());
          }
          return fit.through(start, temperatures, signals)
              .celsiusAt(signal * (1 + useError.applyAsDouble(errors) / 100));
        },
        correlations,
        trials,
        seed);
  }

  private double kelvinPerPercent(double celsius) {
    return curve().kelvinPerLogSignal(celsius) / 100;
  }

  private static Term bandTerm(String key, String label, double standardNm) {
    return Term.normal(key, label, standardNm).inGroup("Spectral response");
  }

  /** One error acts wherever its key appears, so its sensitivities add. */
  private static void add(Map<String, Term> budget, List<Term> terms, double factor) {
    for (Term term : terms) {
      budget.merge(
          term.key(),
          term.withSensitivity(factor * term.sensitivity()),
          (one, other) -> one.withSensitivity(one.sensitivity() + other.sensitivity()));
    }
  }

  private static ToDoubleFunction<double[]> sum(List<Term> terms, List<String> keys) {
    int[] indices = terms.stream().mapToInt(term -> keys.indexOf(term.key())).toArray();
    return errors -> {
      double sum = 0;
      for (int i = 0; i < indices.length; i++) {
        sum += terms.get(i).sensitivity() * errors[indices[i]];
      }
      return sum;
    };
  }
}
