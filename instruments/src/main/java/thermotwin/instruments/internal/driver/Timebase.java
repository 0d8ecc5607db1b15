package thermotwin.instruments.internal.driver;

import java.util.function.DoubleSupplier;

/** The computer's own measure of time, which setting its date and time does not disturb. */
public interface Timebase {
  /** The monotonic clock. */
  Timebase COMPUTER = () -> System.nanoTime() / 1e9;

  /** Seconds from an origin that means nothing outside this process. */
  double nowS();

  /** Whether time passes only when a logger is asked for its next scan, as on a lock-step bench. */
  default boolean waits() {
    return false;
  }

  /** The time of a bench that moves in lock-step with its client. */
  static Timebase lockStep(DoubleSupplier benchS) {
    return new Timebase() {
      @Override
      public double nowS() {
        return benchS.getAsDouble();
      }

      @Override
      public boolean waits() {
        return true;
      }
    };
  }
}
