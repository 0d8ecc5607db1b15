package thermotwin.twin.internal.fit;

/**
 * A parameter to estimate. One of known sign is worked on as the logarithm of its size, so that
 * {@code spread} and {@code step} are then relative.
 *
 * @param start the first guess, where it stays if the data says nothing
 * @param spread the standard deviation of that guess
 * @param step the change by which its effect is found
 * @param enough the uncertainty beyond which it counts as undetermined; 0 for half its own value
 */
public record FreeParameter(
    String name,
    String unit,
    double start,
    boolean logarithmic,
    double spread,
    double step,
    double min,
    double max,
    double enough) {

  /** Known to a factor of 1.5 or better. */
  private static final double ENOUGH_RELATIVE = Math.log(1.5);

  private static final double SMALL_STEP = 1e-5;

  /** One that is known to within a factor. */
  public static FreeParameter positive(
      String name, String unit, double start, double factor, double min, double max) {
    return new FreeParameter(
        name, unit, start, true, Math.log(factor), SMALL_STEP, min, max, ENOUGH_RELATIVE);
  }

  public static FreeParameter linear(
      String name, String unit, double start, double spread, double min, double max) {
    return new FreeParameter(
        name, unit, start, false, spread, SMALL_STEP * spread, min, max, spread / 2);
  }

  /**
   * For a model that switches, and so is smooth only over larger changes: a share of the spread.
   */
  public FreeParameter withStep(double share) {
    return new FreeParameter(
        name, unit, start, logarithmic, spread, share * spread, min, max, enough);
  }

  FreeParameter negated() {
    return new FreeParameter(name, unit, -start, logarithmic, spread, step, -max, -min, enough);
  }

  FreeParameter withEnough(double uncertainty) {
    return new FreeParameter(name, unit, start, logarithmic, spread, step, min, max, uncertainty);
  }

  double working(double value) {
    double within = Math.min(Math.max(value, min), max);
    return logarithmic ? Math.log(Math.abs(within)) : within;
  }

  boolean allows(double working) {
    return Math.abs(working(value(working)) - working) < step / 100;
  }

  double value(double working) {
    return Math.min(
        Math.max(logarithmic ? Math.copySign(Math.exp(working), start) : working, min), max);
  }
}
