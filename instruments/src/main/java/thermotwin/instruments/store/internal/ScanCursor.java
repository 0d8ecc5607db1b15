package thermotwin.instruments.store.internal;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * How far a run has got with one logger.
 *
 * @param startS the run's time at which the logger's present scan began
 * @param startedAt the computer's clock at that moment; null before the first start
 * @param clock the logger's own clock at that moment, if it told
 * @param lastS the time of the last stored sweep; NaN before the first
 * @param bookmark the driver's state after that sweep
 */
public record ScanCursor(
    double startS,
    @Nullable OffsetDateTime startedAt,
    @Nullable LocalDateTime clock,
    double lastS,
    String bookmark) {

  static final ScanCursor UNSTARTED = new ScanCursor(0, null, null, Double.NaN, "");

  public boolean isStarted() {
    return startedAt != null;
  }

  /** The run's time when the computer's clock reads {@code now}; 0 before the first start. */
  public double timeSAt(OffsetDateTime now) {
    return startedAt == null ? 0 : startS + Duration.between(startedAt, now).toMillis() / 1e3;
  }

  ScanCursor started(
      double timeS, OffsetDateTime at, @Nullable LocalDateTime loggerClock, String state) {
    return new ScanCursor(timeS, at, loggerClock, lastS, state);
  }

  ScanCursor swept(double timeS, String state) {
    return new ScanCursor(startS, startedAt, clock, timeS, state);
  }
}
