package thermotwin.instruments.internal.driver;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/**
 * The monotonic clock, so that setting the computer's clock moves no scan. It is read against the
 * calendar once, which lets another process resume the run.
 */
final class ComputerStopwatch implements Stopwatch {
  /** No less than acquisition's longest pause between polls, or a scan would be read late. */
  private static final long NEAR_MS = 1100;

  /** More than a time server's corrections, and less than a nap. */
  private static final long LEAP_MS = 10_000;

  private final LongSupplier monotonicNs;
  private final LongSupplier calendarMs;
  private final LongConsumer pauseNs;
  private long originMs;
  private long leadMs;

  ComputerStopwatch(LongSupplier monotonicNs, LongSupplier calendarMs, LongConsumer pauseNs) {
    this.monotonicNs = monotonicNs;
    this.calendarMs = calendarMs;
    this.pauseNs = pauseNs;
    leadMs = calendarMs.getAsLong() - monotonicMs();
    originMs = leadMs;
  }

  /**
   * On Linux and macOS the monotonic clock stands still while the computer sleeps. That looks just
   * like a calendar that was put forward, and it is safer to declare a gap than to hide one.
   */
  @Override
  public long nowMs() {
    long calendar = calendarMs.getAsLong();
    long monotonic = monotonicMs();
    long leapMs = calendar - monotonic - leadMs;
    leadMs += leapMs;
    originMs += leapMs > LEAP_MS ? leapMs : 0;
    return originMs + monotonic;
  }

  @Override
  public long awaitMs(long dueMs) {
    long waitMs = dueMs - nowMs();
    if (waitMs > 0 && waitMs <= NEAR_MS) {
      pauseNs.accept(waitMs * 1_000_000);
    }
    return nowMs();
  }

  private long monotonicMs() {
    return Math.floorDiv(monotonicNs.getAsLong(), 1_000_000);
  }
}
