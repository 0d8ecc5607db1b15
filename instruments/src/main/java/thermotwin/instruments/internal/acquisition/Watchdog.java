package thermotwin.instruments.internal.acquisition;

import java.time.Duration;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.internal.driver.Timebase;

/**
 * Notices that a logger which answers every poll has stopped giving sweeps. The wait is measured on
 * the logger's own clock, which paces its scan, or on the computer's if that clock is absent or
 * stands still. Each of the two stages has a wait of its own, so that no one step of a clock can
 * end a scan.
 */
final class Watchdog {
  /** What to make of the wait so far. */
  enum Verdict {
    WAIT,
    /** Given once. */
    OVERDUE,
    STALLED
  }

  private static final double PERIODS_A_STAGE = 1.5;

  /** Covers clocks that tick in seconds, and a slow reply. */
  private static final double SLACK_S = 5;

  private final Timebase timebase;
  private double sinceS = Double.NaN;
  private @Nullable LocalDateTime sinceByLogger;
  private @Nullable LocalDateTime loggerClock;
  private boolean looked;
  private boolean overdue;

  Watchdog(Timebase timebase) {
    this.timebase = timebase;
  }

  /** A sweep has come, or the scan has been started afresh. */
  void progress() {
    sinceS = Double.NaN;
    looked = false;
    overdue = false;
  }

  /** Notes the logger's clock. It counts only if the poll after it brings nothing either. */
  void look(@Nullable LocalDateTime clock) {
    loggerClock = clock;
    looked = true;
  }

  /** A poll has brought no sweep, of which one is expected every {@code periodS}. */
  Verdict stillNothing(double periodS) {
    if (!looked) {
      return Verdict.WAIT;
    }
    looked = false;
    double byLoggerS =
        loggerClock == null || sinceByLogger == null
            ? 0
            : Duration.between(sinceByLogger, loggerClock).toMillis() / 1e3;
    if (Double.isNaN(sinceS) || byLoggerS < 0) {
      beginStage();
      return Verdict.WAIT;
    }
    double waitedS = byLoggerS > 0 ? byLoggerS : timebase.nowS() - sinceS;
    if (waitedS <= PERIODS_A_STAGE * periodS + SLACK_S) {
      return Verdict.WAIT;
    } else if (overdue) {
      return Verdict.STALLED;
    }
    overdue = true;
    beginStage();
    return Verdict.OVERDUE;
  }

  private void beginStage() {
    sinceS = timebase.nowS();
    sinceByLogger = loggerClock;
  }
}
