package thermotwin.instruments.emulator;

/**
 * How the bench clock moves. At any pace it stands at 0 until a scan starts or a client writes a
 * set-point.
 *
 * @param speed bench seconds per wall second: the rate when running free, else an upper limit
 */
public record Pace(Mode mode, double speed) {
  /** What moves the clock. */
  public enum Mode {
    /** Only a query that waits for a measurement. */
    PAUSED,
    /** The wall clock. */
    FREE,
    /** Any client that is evidently waiting for time to pass. */
    ON_DEMAND,
    /** Only a client that asks for readings when it has every complete scan. */
    LOCK_STEP
  }

  public Pace {
    if (!(speed > 0) || (mode == Mode.FREE && Double.isInfinite(speed))) {
      throw new IllegalArgumentException("speed must be a positive number, not " + speed);
    }
  }

  public static Pace paused() {
    return new Pace(Mode.PAUSED, Double.POSITIVE_INFINITY);
  }

  public static Pace realTime() {
    return times(1);
  }

  public static Pace times(double speed) {
    return new Pace(Mode.FREE, speed);
  }

  /** As fast as scans are drained, for any client. */
  public static Pace onDemand() {
    return new Pace(Mode.ON_DEMAND, Double.POSITIVE_INFINITY);
  }

  /** As fast as scans are drained, and wholly repeatable: for a survey in the same process. */
  public static Pace lockStep() {
    return lockStep(Double.POSITIVE_INFINITY);
  }

  /** As {@link #lockStep()}, but never ahead of the wall clock times a speed. */
  public static Pace lockStep(double speed) {
    return new Pace(Mode.LOCK_STEP, speed);
  }
}
