package thermotwin.instruments.internal.driver;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import thermotwin.analysis.recording.Series;

/**
 * A logger with no memory: it is read once an interval, and the reading bears the time at which it
 * was asked for. A turn that is missed is gone, and is declared.
 */
public final class PolledDriver implements ReadOnlyDriver {
  /** A reading later than this share of the interval would be nearly the next turn's. */
  private static final double LATEST = 0.4;

  private final Recorder recorder;
  private final Stopwatch stopwatch;
  private final double intervalMs;
  private long startMs;
  private long lastTurn = -1;
  private long lastMs;
  private boolean resumed;

  public PolledDriver(Recorder recorder, Stopwatch stopwatch, ScanSetup setup) {
    this.recorder = recorder;
    this.stopwatch = stopwatch;
    intervalMs = setup.intervalS() * 1000;
  }

  @Override
  public List<String> inventory() {
    return recorder.inventory();
  }

  @Override
  public void configure() {
    recorder.checkSetUp();
  }

  @Override
  public Started start() {
    startMs = stopwatch.nowMs();
    lastMs = startMs;
    lastTurn = -1;
    return new Started(stopwatch.calendarAt(startMs), bookmark());
  }

  @Override
  public Optional<RawSweep> poll() {
    if (resumed) {
      configure();
      resumed = false;
    }
    long turn = lastTurn + 1;
    long nowMs = stopwatch.awaitMs(dueMs(turn));
    if (nowMs < lastMs) {
      throw new ScanLost("the clock that times the logger has gone back");
    }
    if (nowMs - dueMs(turn) > LATEST * intervalMs) {
      turn = (long) Math.ceil((nowMs - startMs) / intervalMs - LATEST);
      nowMs = stopwatch.awaitMs(dueMs(turn));
    }
    if (nowMs < dueMs(turn)) {
      return Optional.empty();
    }
    Series values = read();
    String doubt = turn == lastTurn + 1 ? "" : "the logger was not read, and has no memory";
    lastTurn = turn;
    lastMs = nowMs;
    return Optional.of(
        new RawSweep((nowMs - startMs) / 1e3, 0, values, true, doubt, 0, bookmark()));
  }

  @Override
  public void resume(String bookmark) {
    String[] fields = bookmark.split(" ", -1);
    startMs = Long.parseLong(fields[0]);
    lastTurn = Long.parseLong(fields[1]);
    lastMs = Long.parseLong(fields[2]);
    resumed = true;
  }

  @Override
  public Optional<LocalDateTime> clock() {
    return Optional.ofNullable(stopwatch.calendarAt(stopwatch.nowMs()));
  }

  @Override
  public Optional<Series> latest() {
    return Optional.of(read());
  }

  private Series read() {
    return ReadOnlyDriver.marked(recorder.read());
  }

  private long dueMs(long turn) {
    return startMs + Math.round(turn * intervalMs);
  }

  private String bookmark() {
    return startMs + " " + lastTurn + " " + lastMs;
  }
}
