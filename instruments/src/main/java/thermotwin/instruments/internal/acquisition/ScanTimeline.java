package thermotwin.instruments.internal.acquisition;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.recording.Gap;
import thermotwin.instruments.internal.driver.LoggerDriver;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.store.internal.RunWriter;
import thermotwin.instruments.store.internal.ScanCursor;
import thermotwin.instruments.store.internal.ScanRow;

/** Places one logger's scans and sweeps in the run's time, and declares the gaps between them. */
final class ScanTimeline {
  /** A stored sweep: the scans that it completed and the gap, if any, that it ended. */
  record Stored(List<ScanRow> rows, @Nullable Gap gap) {}

  private final String role;
  private final ScanSetup setup;
  private double lastDurationS;
  private String trouble = "";

  ScanTimeline(String role, ScanSetup setup) {
    this.role = role;
    this.setup = setup;
  }

  /** The cause to give for a gap that may follow. */
  void blame(String cause) {
    trouble = cause;
  }

  /** As {@link #blame}, unless something else has gone wrong first. */
  void suspect(String cause) {
    trouble = trouble.isEmpty() ? cause : trouble;
  }

  /** The time from sweep to sweep, which is longer than the interval if a sweep is. */
  double periodS() {
    return Math.max(setup.intervalS(), lastDurationS);
  }

  /** Records a scan that began later than the run did. */
  void restarted(RunWriter run, LoggerDriver.Started started) {
    run.scanStarted(role, restartTimeS(run, started.clock()), started.clock(), started.bookmark());
  }

  /** The run's time now: by the logger's own clock if that has run on, else by the computer's. */
  private double restartTimeS(RunWriter run, @Nullable LocalDateTime loggerClock) {
    ScanCursor before = run.position(role);
    if (!before.isStarted()) {
      return run.computerTimeS(); // Other loggers may have been scanning for some time.
    }
    double earliestS =
        Double.isNaN(before.lastS())
            ? before.startS()
            : Math.max(before.startS(), before.lastS() + 0.001);
    LocalDateTime clockBefore = before.clock();
    if (loggerClock != null && clockBefore != null) {
      double byLoggerS =
          before.startS() + Duration.between(clockBefore, loggerClock).toMillis() / 1e3;
      if (byLoggerS >= earliestS - 1) { // Some clocks count whole seconds.
        return Math.max(byLoggerS, earliestS);
      }
    }
    return Math.max(before.timeSAt(run.now()), earliestS);
  }

  /** Stores a sweep, unless it is timed no later than the last. */
  Optional<Stored> store(RunWriter run, RawSweep sweep) {
    ScanCursor position = run.position(role);
    double timeS = Math.rint((position.startS() + sweep.timeS()) * 1000) / 1000;
    if (timeS <= position.lastS()) {
      return Optional.empty();
    }
    Gap gap = gapBefore(timeS, sweep, position);
    List<ScanRow> rows = run.sweep(role, setup, timeS, sweep, gap);
    lastDurationS = sweep.durationS();
    trouble = sweep.backlog() == 0 || gap != null ? "" : trouble;
    return Optional.of(new Stored(rows, gap));
  }

  private @Nullable Gap gapBefore(double timeS, RawSweep sweep, ScanCursor position) {
    double periodS = Math.max(periodS(), sweep.durationS());
    boolean first = Double.isNaN(position.lastS());
    boolean late = timeS - (first ? -periodS : position.lastS()) > 1.5 * periodS;
    boolean restarted = position.startS() > position.lastS();
    if (!late && !restarted && sweep.doubt().isEmpty()) {
      return null;
    }
    String cause =
        !sweep.doubt().isEmpty()
            ? sweep.doubt()
            : trouble.isEmpty() ? "sweeps are missing from the logger's memory" : trouble;
    return new Gap(
        first ? 0 : position.lastS(), timeS, role.equals("logger") ? cause : role + ": " + cause);
  }
}
