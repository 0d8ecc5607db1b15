package thermotwin.twin.internal.equipment;

import static thermotwin.analysis.thermometry.TemperatureUnit.ZERO_CELSIUS_KELVIN;

/**
 * The saturation curve of water: IAPWS-IF97, equations 30 and 31, from 0 °C to the critical point.
 */
public final class Water {
  private static final double N1 = 0.11670521452767e4;
  private static final double N2 = -0.72421316703206e6;
  private static final double N3 = -0.17073846940092e2;
  private static final double N4 = 0.12020824702470e5;
  private static final double N5 = -0.32325550322333e7;
  private static final double N6 = 0.14915108613530e2;
  private static final double N7 = -0.48232657361591e4;
  private static final double N8 = 0.40511340542057e6;
  private static final double N9 = -0.23855557567849;
  private static final double N10 = 0.65017534844798e3;

  private Water() {}

  public static double saturationKpa(double kelvin) {
    double t = Math.min(Math.max(kelvin, ZERO_CELSIUS_KELVIN), 647);
    double theta = t + N9 / (t - N10);
    double a = theta * theta + N1 * theta + N2;
    double b = N3 * theta * theta + N4 * theta + N5;
    double c = N6 * theta * theta + N7 * theta + N8;
    double root = 2 * c / (-b + Math.sqrt(b * b - 4 * a * c));
    return 1000 * root * root * root * root;
  }

  public static double saturationKelvin(double kpa) {
    double beta = Math.sqrt(Math.sqrt(Math.min(Math.max(kpa, 0.6113), 22_000) / 1000));
    double e = beta * beta + N3 * beta + N6;
    double f = N1 * beta * beta + N4 * beta + N7;
    double g = N2 * beta * beta + N5 * beta + N8;
    double d = 2 * g / (-f - Math.sqrt(f * f - 4 * e * g));
    return (N10 + d - Math.sqrt((N10 + d) * (N10 + d) - 4 * (N9 + N10 * d))) / 2;
  }
}
