package thermotwin.analysis.thermometry;

import org.jspecify.annotations.Nullable;

/**
 * The letter-designated thermocouples and their ITS-90 reference functions.
 *
 * <p>Coefficients: NIST Monograph 175 (Burns et al., 1993). The inverse solves the reference
 * function itself, so it has none of the error of the published inverse polynomials.
 */
@SuppressWarnings("ImmutableEnumChecker") // The arrays are never written; the inverse is a cache.
public enum Thermocouple {
  B(
      new Range(
          0.0,
          630.615,
          new double[] {
            0.0,
            -0.00024650818346,
            5.9040421171e-06,
            -1.3257931636e-09,
            1.5668291901e-12,
            -1.694452924e-15,
            6.2990347094e-19
          }),
      new Range(
          630.615,
          1820.0,
          new double[] {
            -3.8938168621,
            0.02857174747,
            -8.4885104785e-05,
            1.5785280164e-07,
            -1.6835344864e-10,
            1.1109794013e-13,
            -4.4515431033e-17,
            9.8975640821e-21,
            -9.3791330289e-25
          })),
  E(
      new Range(
          -270.0,
          0.0,
          new double[] {
            0.0,
            0.058665508708,
            4.5410977124e-05,
            -7.7998048686e-07,
            -2.5800160843e-08,
            -5.9452583057e-10,
            -9.3214058667e-12,
            -1.0287605534e-13,
            -8.0370123621e-16,
            -4.3979497391e-18,
            -1.6414776355e-20,
            -3.9673619516e-23,
            -5.5827328721e-26,
            -3.4657842013e-29
          }),
      new Range(
          0.0,
          1000.0,
          new double[] {
            0.0,
            0.05866550871,
            4.5032275582e-05,
            2.8908407212e-08,
            -3.3056896652e-10,
            6.502440327e-13,
            -1.9197495504e-16,
            -1.2536600497e-18,
            2.1489217569e-21,
            -1.4388041782e-24,
            3.5960899481e-28
          })),
  J(
      new Range(
          -210.0,
          760.0,
          new double[] {
            0.0,
            0.050381187815,
            3.047583693e-05,
            -8.568106572e-08,
            1.3228195295e-10,
            -1.7052958337e-13,
            2.0948090697e-16,
            -1.2538395336e-19,
            1.5631725697e-23
          }),
      new Range(
          760.0,
          1200.0,
          new double[] {
            296.45625681,
            -1.4976127786,
            0.0031787103924,
            -3.1847686701e-06,
            1.5720819004e-09,
            -3.0691369056e-13
          })),
  K(
      new Range(
          -270.0,
          0.0,
          new double[] {
            0.0,
            0.039450128025,
            2.3622373598e-05,
            -3.2858906784e-07,
            -4.9904828777e-09,
            -6.7509059173e-11,
            -5.7410327428e-13,
            -3.1088872894e-15,
            -1.0451609365e-17,
            -1.9889266878e-20,
            -1.6322697486e-23
          }),
      new Range(
          0.0,
          1372.0,
          new double[] {
            -0.017600413686,
            0.038921204975,
            1.8558770032e-05,
            -9.9457592874e-08,
            3.1840945719e-10,
            -5.6072844889e-13,
            5.6075059059e-16,
            -3.2020720003e-19,
            9.7151147152e-23,
            -1.2104721275e-26
          })),
  N(
      new Range(
          -270.0,
          0.0,
          new double[] {
            0.0,
            0.026159105962,
            1.0957484228e-05,
            -9.3841111554e-08,
            -4.6412039759e-11,
            -2.6303357716e-12,
            -2.2653438003e-14,
            -7.6089300791e-17,
            -9.3419667835e-20
          }),
      new Range(
          0.0,
          1300.0,
          new double[] {
            0.0,
            0.025929394601,
            1.571014188e-05,
            4.3825627237e-08,
            -2.5261169794e-10,
            6.4311819339e-13,
            -1.0063471519e-15,
            9.9745338992e-19,
            -6.0863245607e-22,
            2.0849229339e-25,
            -3.0682196151e-29
          })),
  R(
      new Range(
          -50.0,
          1064.18,
          new double[] {
            0.0,
            0.00528961729765,
            1.39166589782e-05,
            -2.38855693017e-08,
            3.56916001063e-11,
            -4.62347666298e-14,
            5.00777441034e-17,
            -3.73105886191e-20,
            1.57716482367e-23,
            -2.81038625251e-27
          }),
      new Range(
          1064.18,
          1664.5,
          new double[] {
            2.95157925316,
            -0.00252061251332,
            1.59564501865e-05,
            -7.64085947576e-09,
            2.05305291024e-12,
            -2.93359668173e-16
          }),
      new Range(
          1664.5,
          1768.1,
          new double[] {
            152.232118209,
            -0.268819888545,
            0.000171280280471,
            -3.45895706453e-08,
            -9.34633971046e-15
          })),
  S(
      new Range(
          -50.0,
          1064.18,
          new double[] {
            0.0,
            0.00540313308631,
            1.2593428974e-05,
            -2.32477968689e-08,
            3.22028823036e-11,
            -3.31465196389e-14,
            2.55744251786e-17,
            -1.25068871393e-20,
            2.71443176145e-24
          }),
      new Range(
          1064.18,
          1664.5,
          new double[] {
            1.32900444085,
            0.00334509311344,
            6.54805192818e-06,
            -1.64856259209e-09,
            1.29989605174e-14
          }),
      new Range(
          1664.5,
          1768.1,
          new double[] {
            146.628232636,
            -0.258430516752,
            0.000163693574641,
            -3.30439046987e-08,
            -9.43223690612e-15
          })),
  T(
      new Range(
          -270.0,
          0.0,
          new double[] {
            0.0,
            0.038748106364,
            4.4194434347e-05,
            1.1844323105e-07,
            2.0032973554e-08,
            9.0138019559e-10,
            2.2651156593e-11,
            3.6071154205e-13,
            3.8493939883e-15,
            2.8213521925e-17,
            1.4251594779e-19,
            4.8768662286e-22,
            1.079553927e-24,
            1.3945027062e-27,
            7.9795153927e-31
          }),
      new Range(
          0.0,
          400.0,
          new double[] {
            0.0,
            0.038748106364,
            3.329222788e-05,
            2.0618243404e-07,
            -2.1882256846e-09,
            1.0996880928e-11,
            -3.0815758772e-14,
            4.547913529e-17,
            -2.7512901673e-20
          }));

  /** Type B falls until here (°C), so its inverse takes the rising branch above. */
  private static final double B_MINIMUM_CELSIUS = 21.0203;

  // Type K above 0 °C adds a0·exp(a1·(t − a2)²).
  private static final double K_A0 = 0.1185976;
  private static final double K_A1 = -1.183432e-4;
  private static final double K_A2 = 126.9686;

  private static final class Range {
    final double fromCelsius;
    final double toCelsius;
    final double[] coefficients;

    Range(double fromCelsius, double toCelsius, double[] coefficients) {
      this.fromCelsius = fromCelsius;
      this.toCelsius = toCelsius;
      this.coefficients = coefficients;
    }
  }

  private final Range[] ranges;

  /** Built on first use. Threads may race to do so, since all its fields are final. */
  private @Nullable EmfInverse inverse;

  Thermocouple(Range... ranges) {
    this.ranges = ranges;
  }

  public double minCelsius() {
    return ranges[0].fromCelsius;
  }

  public double maxCelsius() {
    return ranges[ranges.length - 1].toCelsius;
  }

  /** The emf (mV) against a junction at 0 °C; NaN outside the type's range. */
  public double millivoltsAt(double celsius) {
    if (!(celsius >= minCelsius() && celsius <= maxCelsius())) {
      return Double.NaN;
    }
    double[] c = coefficientsAt(celsius);
    double emf = 0;
    for (int i = c.length - 1; i >= 0; i--) {
      emf = emf * celsius + c[i];
    }
    return emf + bumpMillivolts(celsius);
  }

  /** The Seebeck coefficient dE/dt (mV/K). */
  public double millivoltsPerKelvinAt(double celsius) {
    double[] c = coefficientsAt(celsius);
    double slope = 0;
    for (int i = c.length - 1; i >= 1; i--) {
      slope = slope * celsius + i * c[i];
    }
    return slope + bumpMillivolts(celsius) * 2 * K_A1 * (celsius - K_A2);
  }

  /** The temperature (°C) for an emf (mV) against a junction at 0 °C; NaN outside the range. */
  public double celsiusAt(double millivolts) {
    EmfInverse solver = inverse;
    if (solver == null) {
      solver = new EmfInverse(this, this == B ? B_MINIMUM_CELSIUS : minCelsius());
      inverse = solver;
    }
    return solver.celsiusAt(millivolts);
  }

  /** Whether an emf (mV) belongs to two temperatures, as for type B below 42 °C. */
  public boolean ambiguousAt(double millivolts) {
    return this == B && millivolts <= 0;
  }

  /** The temperature (°C) for an emf (mV) measured against a junction at another temperature. */
  public double celsiusAt(double millivolts, double junctionCelsius) {
    return celsiusAt(millivolts + millivoltsAt(junctionCelsius));
  }

  private double[] coefficientsAt(double celsius) {
    for (Range range : ranges) {
      if (celsius <= range.toCelsius) {
        return range.coefficients;
      }
    }
    return ranges[ranges.length - 1].coefficients;
  }

  private double bumpMillivolts(double celsius) {
    // Above 750 °C the term is below 1e-20 mV.
    return this == K && celsius > 0 && celsius < 750
        ? K_A0 * Math.exp(K_A1 * (celsius - K_A2) * (celsius - K_A2))
        : 0;
  }
}
