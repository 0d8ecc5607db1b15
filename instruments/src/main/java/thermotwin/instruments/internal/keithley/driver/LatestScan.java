package thermotwin.instruments.internal.keithley.driver;

import java.util.List;
import java.util.Optional;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.internal.driver.ScanSetup;

/**
 * Follows a 2700 that keeps only its latest scan. Each must be read before the next replaces it.
 */
final class LatestScan {
  private final ScanSetup setup;
  private final KeithleyDialect dialect;
  private final SweepReader reader;
  private final long intervalMs;

  /** Else the stamps in the store start from 0 at each scan, and only a fetched scan has a time. */
  private final boolean storeTellsTime;

  private long lastStampMs;
  private long lastTimeMs;

  /** Takes over after the first sweep of a scan. */
  LatestScan(ScanSetup setup, KeithleyDialect dialect, SweepReader reader, boolean storeTellsTime) {
    this.setup = setup;
    this.dialect = dialect;
    this.reader = reader;
    this.storeTellsTime = storeTellsTime;
    intervalMs = Math.round(setup.intervalS() * 1000);
  }

  Optional<RawSweep> poll(String bookmark) {
    boolean whole = dialect.writePosition(setup.size()) % setup.size() == 0;
    return whole ? take(bookmark) : Optional.empty();
  }

  Optional<RawSweep> take(String bookmark) {
    List<KeithleyDialect.Reading> readings = reader.read(this::query);
    long stampMs = readings.get(0).stampMs();
    long stepMs = dialect.elapsedMs(lastStampMs, stampMs);
    long durationMs = reader.durationMs(readings);
    // A scan that is being overwritten has a later stamp at its start than at its end.
    if (stepMs < intervalMs / 2 || durationMs == 0) {
      return Optional.empty();
    } else if (stepMs != intervalMs && query().get(0).stampMs() != stampMs) {
      return Optional.empty();
    }
    // The first stamp counts from just before the scan began, not from its first reading.
    long periodMs = Math.max(intervalMs, durationMs);
    lastTimeMs += lastTimeMs == 0 ? Math.round((double) stepMs / periodMs) * periodMs : stepMs;
    lastStampMs = stampMs;
    String doubt = stepMs > 1.5 * periodMs ? "the logger keeps only its latest scan" : "";
    return Optional.of(
        new RawSweep(
            lastTimeMs / 1e3,
            durationMs / 1e3,
            reader.values(readings),
            false,
            doubt,
            0,
            bookmark));
  }

  private List<KeithleyDialect.Reading> query() {
    return storeTellsTime ? dialect.read(0, setup.size()) : dialect.fetch().orElseThrow();
  }
}
