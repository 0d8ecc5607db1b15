package thermotwin.analysis.thermometry;

import java.util.Arrays;

/**
 * Solves a thermocouple's reference function for the temperature. A table only brackets the root
 * and gives the first guess, which is mostly so close that one Newton step finishes.
 */
final class EmfInverse {
  private static final int INTERVALS = 512;

  /** Tables are rounded to 1 µV, so their last entry can lie this far (mV) outside the function. */
  private static final double TABLE_ROUNDING_MILLIVOLTS = 0.0005;

  /** Newton's method squares the error, so a step (K) this small leaves less than 1e-9 K. */
  private static final double LAST_STEP_KELVIN = 1e-5;

  private final Thermocouple type;
  private final double lowMillivolts;
  private final double highMillivolts;
  private final double stepMillivolts;
  private final double[] celsius = new double[INTERVALS + 1];
  private final double[] kelvinPerStep = new double[INTERVALS + 1];

  /** The function must rise from {@code lowCelsius} to the end of the type's range. */
  EmfInverse(Thermocouple type, double lowCelsius) {
    this.type = type;
    lowMillivolts = type.millivoltsAt(lowCelsius);
    highMillivolts = type.millivoltsAt(type.maxCelsius());
    stepMillivolts = (highMillivolts - lowMillivolts) / INTERVALS;
    celsius[0] = lowCelsius;
    celsius[INTERVALS] = type.maxCelsius();
    for (int i = 1; i < INTERVALS; i++) {
      double below = celsius[i - 1];
      celsius[i] = solve(type, lowMillivolts + i * stepMillivolts, below, below, type.maxCelsius());
    }
    Arrays.setAll(kelvinPerStep, i -> stepMillivolts / type.millivoltsPerKelvinAt(celsius[i]));
  }

  double celsiusAt(double millivolts) {
    if (!(millivolts >= lowMillivolts - TABLE_ROUNDING_MILLIVOLTS
        && millivolts <= highMillivolts + TABLE_ROUNDING_MILLIVOLTS)) {
      return Double.NaN;
    } else if (millivolts <= lowMillivolts || millivolts >= highMillivolts) {
      return celsius[millivolts <= lowMillivolts ? 0 : INTERVALS];
    } else if (millivolts == 0 && celsius[0] < 0) {
      return 0;
    }
    double place = (millivolts - lowMillivolts) / stepMillivolts;
    int i = Math.min((int) place, INTERVALS - 1);
    double x = place - i;
    double rise = celsius[i + 1] - celsius[i];
    // Cubic Hermite interpolation.
    double bend = (1 - x) * (kelvinPerStep[i] - rise) - x * (kelvinPerStep[i + 1] - rise);
    double guess = celsius[i] + x * (rise + (1 - x) * bend);
    // The bracket takes in the neighbours, since rounding can put a root just past a node.
    double low = celsius[Math.max(0, i - 1)];
    double high = celsius[Math.min(INTERVALS, i + 2)];
    boolean usable = guess >= low && guess <= high;
    return solve(type, millivolts, usable ? guess : celsius[i] + x * rise, low, high);
  }

  /** Newton's method inside a bracket: the slope vanishes at the cold end. */
  private static double solve(
      Thermocouple type, double millivolts, double guess, double low, double high) {
    double t = guess;
    for (int i = 0; i < 100; i++) {
      double excess = type.millivoltsAt(t) - millivolts;
      if (excess > 0) {
        high = t;
      } else {
        low = t;
      }
      double next = t - excess / type.millivoltsPerKelvinAt(t);
      if (!(next >= low && next <= high)) {
        next = (low + high) / 2;
      }
      if (Math.abs(next - t) < LAST_STEP_KELVIN) {
        return next;
      }
      t = next;
    }
    return t;
  }
}
