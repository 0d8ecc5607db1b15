package thermotwin.analysis.radiation;

import static thermotwin.analysis.thermometry.TemperatureUnit.ZERO_CELSIUS_KELVIN;

/**
 * The Planck form of the Sakuma-Hattori equation: S = C / (exp(c2/(A·T + B)) − 1), with T in
 * kelvin.
 *
 * @param a near the band's wavelength (µm)
 * @param b from the band's width (µm·K)
 * @param c in the signal's unit
 */
public record SakumaHattori(double a, double b, double c) {
  /** The second radiation constant (µm·K) as the ITS-90 fixes it. */
  public static final double C2 = 14388;

  /** NaN where A·T + B is not positive. */
  public double signalAt(double celsius) {
    double product = a * (celsius + ZERO_CELSIUS_KELVIN) + b;
    return product > 0 ? c / Math.expm1(C2 / product) : Double.NaN;
  }

  /** NaN unless the signal is positive. */
  public double celsiusAt(double signal) {
    return signal > 0 ? (C2 / Math.log1p(c / signal) - b) / a - ZERO_CELSIUS_KELVIN : Double.NaN;
  }

  /** dT/d ln S (K), which is near λ·T²/c2. */
  public double kelvinPerLogSignal(double celsius) {
    double product = a * (celsius + ZERO_CELSIUS_KELVIN) + b;
    return -product * product * Math.expm1(-C2 / product) / (a * C2);
  }

  /** ∂T/∂(ln C, A, B) at a fixed signal: the order in which more points set them free. */
  double[] gradient(double celsius) {
    return new double[] {
      -kelvinPerLogSignal(celsius), -(celsius + ZERO_CELSIUS_KELVIN) / a, -1 / a
    };
  }

  /** With the first of (ln C, A, B) moved by these amounts. */
  SakumaHattori moved(double[] change) {
    return new SakumaHattori(
        a + (change.length > 1 ? change[1] : 0),
        b + (change.length > 2 ? change[2] : 0),
        c * Math.exp(change[0]));
  }
}
