package thermotwin.analysis.thermometry;

import thermotwin.analysis.input.InputError;

/**
 * An industrial platinum resistance thermometer (IEC 60751): R = R0·(1 + A·t + B·t² + C·(t −
 * 100)·t³), with the C term below 0 °C only.
 */
public record Prt(double r0Ohms, double a, double b, double c) {
  public static final Prt PT100 = new Prt(100, 3.9083e-3, -5.775e-7, -4.183e-12);
  public static final double MIN_CELSIUS = -200;
  public static final double MAX_CELSIUS = 850;

  /**
   * A Pt100 table is rounded to 0.01 Ω, so its last entry can lie this far (K) outside the range.
   */
  private static final double TABLE_ROUNDING_KELVIN = 0.02;

  public Prt {
    check(r0Ohms, a, b, c);
  }

  static void check(double r0Ohms, double a, double b, double c) {
    if (!(r0Ohms > 0 && a > 0 && Double.isFinite(r0Ohms + a + b + c))) {
      throw InputError.of("invalid-value", "a PRT needs a positive R0 and A, and finite B and C")
          .refusal();
    }
    // A slip in an exponent or a sign would otherwise give two temperatures for one resistance.
    if (!(slope(a, b, c, MIN_CELSIUS) > 0 && slope(a, b, c, MAX_CELSIUS) > 0)) {
      throw InputError.of(
              "invalid-value",
              "a PRT's resistance must rise from -200 to 850 °C: check B (near -5.8e-7) and C (near -4.2e-12)")
          .refusal();
    }
  }

  /** The resistance (Ω); NaN outside the standard's range. */
  public double ohmsAt(double celsius) {
    return celsius >= MIN_CELSIUS && celsius <= MAX_CELSIUS
        ? r0Ohms * ratioAt(celsius)
        : Double.NaN;
  }

  /** The temperature (°C); NaN outside the standard's range. */
  public double celsiusAt(double ohms) {
    double ratio = ohms / r0Ohms;
    // Root of the quadratic, in the form that does not cancel near 0 °C.
    double t = 2 * (ratio - 1) / (a + Math.sqrt(a * a + 4 * b * (ratio - 1)));
    for (int i = 0; t < 0 && i < 8; i++) {
      t -= (ratioAt(t) - ratio) / slope(a, b, c, t);
    }
    return t >= MIN_CELSIUS - TABLE_ROUNDING_KELVIN && t <= MAX_CELSIUS + TABLE_ROUNDING_KELVIN
        ? t
        : Double.NaN;
  }

  /** The sensitivity dR/dt (Ω/K). */
  public double ohmsPerKelvinAt(double celsius) {
    return r0Ohms * slope(a, b, c, celsius);
  }

  private static double slope(double a, double b, double c, double t) {
    return a + 2 * b * t + (t < 0 ? c * (4 * t - 300) * t * t : 0);
  }

  private double ratioAt(double t) {
    return 1 + a * t + b * t * t + (t < 0 ? c * (t - 100) * t * t * t : 0);
  }
}
