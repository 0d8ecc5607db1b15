package thermotwin.instruments.internal.keithley.driver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.internal.driver.LoggerDriver;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Scpi;

/**
 * Follows a Keithley's buffer as it wraps round. Reading removes nothing, so a lost reply costs
 * nothing. If the logger laps us, the stamp in the next place is a whole buffer too late.
 */
final class Ring {
  private static final int MAX_LAPS = 100;
  private static final long NO_STAMP = -1;

  /** How long after a look at its clock a unit may take to make its first reading. */
  private static final long START_MS = 10_000;

  private final Scpi scpi;
  private final ScanSetup setup;
  private final KeithleyDialect dialect;
  private final SweepReader reader;
  private final long intervalMs;
  private final int sweepsHeld;
  private long next;

  /** Until a sweep has been read, the stamp that the first is expected to have. */
  private long lastStampMs = NO_STAMP;

  private long lastTimeMs;
  private KeithleyDialect.@Nullable Reading first;
  private String doubt = "";
  private boolean watching;
  private boolean skipped;

  Ring(Scpi scpi, ScanSetup setup, KeithleyDialect dialect, SweepReader reader) {
    this.scpi = scpi;
    this.setup = setup;
    this.dialect = dialect;
    this.reader = reader;
    intervalMs = Math.round(setup.intervalS() * 1000);
    int sweeps = dialect.bufferReadings() / setup.size();
    // Prime to 10, so that a lap never takes a whole number of turns of the 100,000 s timer.
    while (sweeps % 2 == 0 || sweeps % 5 == 0) {
      sweeps--;
    }
    sweepsHeld = sweeps;
  }

  int capacity() {
    return sweepsHeld * setup.size();
  }

  void start(OptionalLong firstStampMs) {
    next = 0;
    lastStampMs = firstStampMs.orElse(NO_STAMP);
    lastTimeMs = 0;
    first = null;
    doubt = "";
  }

  long sweepsRead() {
    return next;
  }

  /** Whether the last look skipped overwritten sweeps, so that others are waiting. */
  boolean hasSkipped() {
    return skipped;
  }

  void lookedAway() {
    watching = false;
  }

  private int place() {
    return (int) (next % sweepsHeld) * setup.size();
  }

  /**
   * How many whole sweeps are unread.
   *
   * @throws LoggerDriver.ScanLost if the buffer has been emptied
   */
  int waiting() {
    skipped = false;
    long position = dialect.writePosition(capacity());
    if (position < place()) {
      long held = dialect.surelyHeld().orElse(capacity());
      if (held < capacity()) {
        if (held < Math.min(capacity(), next * setup.size()) && !isSecondScanInDoubt()) {
          throw new LoggerDriver.ScanLost("the logger has been reset, or its buffer cleared");
        }
        return 0;
      }
    }
    int waiting = Math.floorMod(position - place(), capacity()) / setup.size();
    watching |= waiting == 0;
    return waiting;
  }

  /** Whether it has yet to show if the second scan goes after the first or over it. */
  private boolean isSecondScanInDoubt() {
    return dialect.mayOverwrite() && next == 1 && first != null;
  }

  /** The reading in the first place, if a second scan has replaced the first there. */
  Optional<KeithleyDialect.Reading> overwriter() {
    if (!isSecondScanInDoubt() || dialect.surelyHeld().orElse(setup.size()) != setup.size()) {
      return Optional.empty();
    }
    KeithleyDialect.Reading found = dialect.read(0, 1).get(0);
    return found.equals(first) || !found.equals(dialect.read(0, 1).get(0))
        ? Optional.empty()
        : Optional.of(found);
  }

  /** Reads the oldest of so many waiting sweeps. The function makes a bookmark of the ring's. */
  Optional<RawSweep> take(int waiting, boolean afterOutage, UnaryOperator<String> bookmark) {
    List<KeithleyDialect.Reading> readings = reader.read(() -> dialect.read(place(), setup.size()));
    long stampMs = readings.get(0).stampMs();
    confirm(stampMs);
    if (afterOutage && next == 0 && skipUnseenLaps(stampMs, waiting)) {
      return Optional.empty();
    }
    long durationMs = reader.durationMs(readings);
    long stepMs = next == 0 ? 0 : dialect.elapsedMs(lastStampMs, stampMs);
    boolean reconstructed = false;
    if (next > 0 && (stepMs <= 0 || stepMs > 3 * Math.max(intervalMs, durationMs) + 5000)) {
      if (isLaps(-1, stampMs)) { // The position that said it was new was noise.
        throw scpi.link().garbled("a sweep stamped " + stampMs + " ms");
      }
      int laps = laps(stampMs);
      if (laps > 0) {
        skipToOldest(laps, waiting);
        return Optional.empty();
      }
      reconstructed = true;
      if (watching && waiting == 1) {
        // We saw this sweep follow the last, so it is the clock behind the stamps that has moved.
        scpi.warn("its clock was changed; scan times carry on by the interval");
        stepMs = intervalMs;
      } else {
        doubt = "the logger's time stamps jumped while it was not being watched";
        stepMs = Math.max(stepMs, intervalMs);
      }
    }
    next++;
    lastStampMs = stampMs;
    lastTimeMs += stepMs;
    watching = waiting == 1;
    first = next == 1 ? readings.get(0) : first;
    var sweep =
        new RawSweep(
            lastTimeMs / 1e3,
            durationMs / 1e3,
            reader.values(readings),
            reconstructed,
            doubt,
            waiting - 1,
            bookmark.apply(bookmark()));
    doubt = "";
    return Optional.of(sweep);
  }

  /** A stamp other than the expected one may have lost a digit, so it is read again. */
  private void confirm(long stampMs) {
    boolean expected =
        lastStampMs == NO_STAMP
            || dialect.elapsedMs(lastStampMs, stampMs) == (next == 0 ? 0 : intervalMs);
    if (!expected && dialect.read(place(), 1).get(0).stampMs() != stampMs) {
      throw scpi.link().garbled("a sweep stamped " + stampMs + " ms");
    }
  }

  /** Whether the ring went round before anything was read, so that its first place is no start. */
  private boolean skipUnseenLaps(long stampMs, int waiting) {
    if (lastStampMs == NO_STAMP) {
      return false;
    }
    long lapMs = sweepsHeld * intervalMs;
    for (int laps = 0; laps <= MAX_LAPS; laps++) {
      long lateMs = dialect.elapsedMs(lastStampMs + laps * lapMs, stampMs);
      if (lateMs >= 0 && lateMs < START_MS) {
        if (laps > 0) {
          lastStampMs = stampMs - laps * lapMs - intervalMs;
          lastTimeMs = -intervalMs;
          skipToOldest(laps, waiting);
        }
        return laps > 0;
      }
    }
    doubt = "the first sweep read is not stamped as the scan's first; times count from it";
    return false;
  }

  private int laps(long stampMs) {
    for (int laps = 1; laps <= MAX_LAPS; laps++) {
      if (isLaps(laps, stampMs)) {
        return laps;
      }
    }
    return 0;
  }

  /** Whether a stamp is that of the sweep which is due, but so many laps of the buffer later. */
  private boolean isLaps(int laps, long stampMs) {
    long earliestMs = lastStampMs + (1 + (long) laps * sweepsHeld) * intervalMs - intervalMs / 2;
    long lateMs = dialect.elapsedMs(earliestMs, stampMs);
    return lateMs >= 0 && lateMs < intervalMs;
  }

  /** Leaves out the oldest two sweeps, which may be overwritten before they can be read. */
  private void skipToOldest(int laps, int waiting) {
    long sweeps = (laps - 1L) * sweepsHeld + waiting + 2;
    next += sweeps;
    lastStampMs += sweeps * intervalMs;
    lastTimeMs += sweeps * intervalMs;
    doubt = "the logger's memory overflowed";
    watching = false;
    skipped = true;
  }

  String bookmark() {
    return next + " " + lastStampMs + " " + lastTimeMs;
  }

  void resume(String bookmark) {
    String[] fields = bookmark.split(" ", -1);
    next = Long.parseLong(fields[0]);
    lastStampMs = Long.parseLong(fields[1]);
    lastTimeMs = Long.parseLong(fields[2]);
  }
}
