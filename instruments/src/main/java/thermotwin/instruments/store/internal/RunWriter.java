package thermotwin.instruments.store.internal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Software;
import thermotwin.analysis.recording.Gap;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.store.Event;
import thermotwin.instruments.store.RunChannel;
import thermotwin.instruments.store.RunInstrument;
import thermotwin.instruments.store.StoredRun;
import thermotwin.instruments.transport.Traffic;

/** Writes a run as it happens, from one thread. A sweep is on disk when its call returns. */
public final class RunWriter implements AutoCloseable {

  /** A run opened for more scans, and what it holds so far. */
  public record Reopened(RunWriter writer, StoredRun run) {}

  private static final long TRAFFIC_FLUSH_NS = 5_000_000_000L;
  private static final int MAX_HELD_TRAFFIC_CHARS = 1 << 20;

  private final Appender file;
  private final Storage storage;
  private final Clock clock;
  private final ScanMerger merger;
  private final Map<String, ScanCursor> positions = new HashMap<>();
  private final StringBuilder traffic = new StringBuilder();
  private long committedAtNs = System.nanoTime();
  private int scans;
  private double lastScanS;

  private RunWriter(Path folder, Appender file, Clock clock, ScanMerger merger) {
    storage = Storage.of(folder);
    this.file = file;
    this.clock = clock;
    this.merger = merger;
  }

  /**
   * Begins a run in a folder that holds none.
   *
   * @param flush whether each scan must outlast a power cut, and not only a crash
   */
  public static RunWriter create(
      Path folder,
      String plan,
      List<RunChannel> channels,
      double intervalS,
      boolean flush,
      Clock clock) {
    Path path = folder.resolve(Database.RUN_FILE);
    try {
      Files.createDirectories(folder);
      Files.createFile(path);
    } catch (IOException e) {
      if (e instanceof FileAlreadyExistsException) {
        Runs.checkAbsent(folder);
      }
      throw Appender.fault(path, e);
    }
    Appender file;
    try {
      file = Appender.open(folder);
    } catch (RuntimeException e) {
      delete(folder);
      throw e;
    }
    var writer = new RunWriter(folder, file, clock, new ScanMerger(channels, intervalS));
    try {
      file.createSchema();
      file.beginLogging(flush, writer.storage);
      file.append(RunTable.RUN, writer.now(), Software.version(), intervalS, plan);
      for (RunChannel c : channels) {
        file.append(
            RunTable.CHANNEL, c.name(), c.logger(), c.number(), c.sensor(), lower(c.unit()));
      }
      file.commit();
      return writer;
    } catch (RuntimeException e) {
      writer.discard(folder);
      throw e;
    }
  }

  /** Opens a run to continue it. An altered run is refused. */
  public static Reopened reopen(Path folder, boolean flush, Clock clock) {
    Database.checkHeader(folder.resolve(Database.RUN_FILE));
    Appender file = Appender.open(folder);
    try {
      Contents contents = file.readExisting();
      StoredRun run = contents.run("");
      var writer = new RunWriter(folder, file, clock, contents.merger());
      run.channels().forEach(c -> writer.positions.put(c.logger(), contents.position(c.logger())));
      writer.scans = run.recording().scans();
      writer.lastScanS = writer.scans == 0 ? 0 : run.recording().timesS().get(writer.scans - 1);
      file.beginLogging(flush, writer.storage);
      return new Reopened(writer, run);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  public Storage storage() {
    return storage;
  }

  public int scans() {
    return scans;
  }

  public ScanCursor position(String logger) {
    return positions.getOrDefault(logger, ScanCursor.UNSTARTED);
  }

  /** Whether a sweep of this logger is waiting for the other loggers' sweeps of the same scan. */
  public boolean isAhead(String logger) {
    return merger.isAhead(logger);
  }

  public OffsetDateTime now() {
    return OffsetDateTime.now(clock).truncatedTo(ChronoUnit.MILLIS);
  }

  /** The run's time now, by the computer's clock; 0 until some logger has started. */
  public double computerTimeS() {
    OffsetDateTime now = now();
    return positions.values().stream().mapToDouble(each -> each.timeSAt(now)).reduce(0, Math::max);
  }

  public void instrument(RunInstrument instrument) {
    var id = instrument.identity();
    file.append(
        RunTable.INSTRUMENT,
        instrument.role(),
        instrument.address(),
        id.maker(),
        id.model(),
        id.serial(),
        id.firmware());
  }

  /** Records that a logger began a scan at {@code timeS} of the run. */
  public void scanStarted(
      String logger, double timeS, @Nullable LocalDateTime loggerClock, String bookmark) {
    OffsetDateTime at = now();
    file.append(RunTable.SCAN_START, at, logger, timeS, loggerClock, bookmark);
    positions.put(logger, position(logger).started(timeS, at, loggerClock, bookmark));
    commit();
  }

  /** Stores a sweep, with any gap before it, and returns the scans that it completes. */
  public List<ScanRow> sweep(
      String logger, ScanSetup setup, double timeS, RawSweep sweep, @Nullable Gap gap) {
    if (gap != null) {
      file.append(RunTable.GAP, logger, gap.fromS(), gap.toS(), gap.cause());
    }
    List<ChainEntry.Reading> readings = new ArrayList<>(setup.size());
    for (int i = 0; i < setup.size(); i++) {
      readings.add(new ChainEntry.Reading(setup.number(i), sweep.raw().get(i) + 0.0));
    }
    file.append(
        RunTable.SWEEP, readings, now(), logger, timeS, sweep.reconstructed(), sweep.bookmark());
    commit();
    positions.put(logger, position(logger).swept(timeS, sweep.bookmark()));
    List<ScanRow> rows = merger.add(logger, timeS, readings);
    scans += rows.size();
    lastScanS = rows.isEmpty() ? lastScanS : rows.get(rows.size() - 1).timeS();
    return rows;
  }

  /** Puts a controller reading beside the latest scan. */
  public void controller(double displayC, double setpointC, boolean typed) {
    file.append(RunTable.CONTROLLER, Math.max(0, scans - 1), displayC, setpointC, typed);
  }

  public void event(Event.Kind kind, String text) {
    file.append(RunTable.EVENT, now(), lastScanS, lower(kind), text);
  }

  public void traffic(Instant at, Traffic message) {
    traffic.append(at).append(' ').append(message).append('\n');
    if (traffic.length() > MAX_HELD_TRAFFIC_CHARS && !file.hasFailed()) {
      commit();
    }
  }

  /** Puts everything so far on disk. */
  public void commit() {
    if (!traffic.isEmpty()) {
      file.append(RunTable.TRAFFIC, traffic.toString());
      traffic.setLength(0);
    }
    file.commit();
    committedAtNs = System.nanoTime();
  }

  /** Commits, unless all that is new is a few seconds of idle polling. */
  public void commitWhenDue() {
    if (file.isDirty() || System.nanoTime() - committedAtNs > TRAFFIC_FLUSH_NS) {
      commit();
    }
  }

  /** Closes and removes a new run that never got as far as starting a scan. */
  public void discard(Path folder) {
    file.close();
    delete(folder);
  }

  private static void delete(Path folder) {
    try {
      for (String suffix : List.of("", "-wal", "-shm", "-journal")) {
        Files.deleteIfExists(folder.resolve(Database.RUN_FILE + suffix));
      }
    } catch (IOException e) {
      throw Appender.fault(folder.resolve(Database.RUN_FILE), e);
    }
  }

  private static String lower(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public void close() {
    try (file) {
      if (!file.hasFailed()) {
        commit();
      }
    }
  }
}
