package thermotwin.instruments.internal.keithley.driver;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.recording.Series;
import thermotwin.instruments.internal.driver.ChannelFunction;
import thermotwin.instruments.internal.driver.Confirm;
import thermotwin.instruments.internal.driver.Leftovers;
import thermotwin.instruments.internal.driver.LoggerDriver;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Scpi;
import thermotwin.instruments.internal.driver.SetUpCheck;

/**
 * Runs a Keithley's scan into its buffer, and follows that as a {@link Ring} if the unit lets it.
 */
public final class RingBufferDriver implements LoggerDriver {
  /** What the 2700's manual advises on RS-232. */
  private static final int READINGS_A_REPLY = 100;

  /** The mark of a scan that cannot be taken over, since the unit keeps none of it. */
  private static final int NO_MARK = -1;

  private final Scpi scpi;
  private final ScanSetup wanted;
  private final ScanSetup scanned;
  private final KeithleyDialect dialect;
  private final SweepReader reader;
  private final Ring ring;
  private @Nullable LatestScan latestScan;
  private int mark;
  private double startedAtS = Double.NaN;
  private boolean unverified;
  private boolean tellsState = true;
  private boolean tellsClock = true;

  private RingBufferDriver(
      Scpi scpi, ScanSetup wanted, ScanSetup scanned, KeithleyDialect dialect) {
    this.scpi = scpi;
    this.wanted = wanted;
    this.scanned = scanned;
    this.dialect = dialect;
    reader = new SweepReader(scpi, scanned, dialect);
    ring = new Ring(scpi, scanned, dialect, reader);
  }

  /** For the 2700, 2701 and 2750. */
  public static LoggerDriver model2700(Scpi scpi, ScanSetup setup) {
    ScanSetup scanned = setup.size() > 1 ? setup : withNeighbour(setup);
    return new RingBufferDriver(scpi, setup, scanned, new Model2700(scpi, scanned));
  }

  /** A 2700's scan list needs two channels. The neighbour is never a PRT's pair of sense wires. */
  private static ScanSetup withNeighbour(ScanSetup setup) {
    int number = setup.number(0);
    var neighbour =
        new ScanSetup.Input(number + (number % 2 == 1 ? 1 : -1), new ChannelFunction.Volts());
    return setup.withInputs(List.of(setup.inputs().get(0), neighbour));
  }

  public static LoggerDriver daq6510(Scpi scpi, ScanSetup setup) {
    return new RingBufferDriver(scpi, setup, setup, new Daq6510Dialect(scpi, setup));
  }

  @Override
  public Optional<String> occupation() {
    dialect.checkLanguage();
    if (foundScanning()) {
      return Optional.of("a scan is running");
    } else if (dialect.held() > 0) {
      return Optional.of("its buffer holds readings");
    }
    return tellsState
        ? Optional.empty()
        : Optional.of("it does not tell whether a scan is running");
  }

  /** No source confirms the query, so the first use also finds out whether the unit has it. */
  private boolean foundScanning() {
    Optional<Boolean> scanning = scpi.ifAnswered(dialect::scanning);
    tellsState = scanning.isPresent();
    if (!tellsState) {
      scpi.warn("it does not tell its state, so a scan stopped at its panel will go unnoticed");
    }
    return scanning.orElse(false);
  }

  @Override
  public List<String> inventory() {
    return List.of("cards " + dialect.cards());
  }

  @Override
  public void handOver(Leftovers leftovers) {
    dialect.checkLanguage();
    boolean scanning = foundScanning();
    scpi.refusal("ABOR");
    if (scanning) {
      leftovers.scanEnded();
    }
    long held = dialect.held();
    if (held == 0) {
      return;
    }
    leftovers.found(held + " readings");
    leftovers.fact("in the order of the buffer; fields: " + dialect.chooseFields());
    for (long place = 0; place < held; place += READINGS_A_REPLY) {
      int count = (int) Math.min(held - place, READINGS_A_REPLY);
      leftovers.records(Leftovers.split(dialect.records(place, count), count));
    }
  }

  @Override
  public List<String> readBack() {
    return dialect.readBack();
  }

  @Override
  public void reset() {
    scpi.reset();
    scpi.set("TRAC:CLE");
  }

  @Override
  public void configure() {
    dialect.checkLanguage();
    dialect.configure(ring.capacity());
    SetUpCheck.functions(scpi, scanned);
  }

  @Override
  public Optional<LocalDateTime> clock() {
    Optional<LocalDateTime> clock = tellsClock ? scpi.ifAnswered(dialect::clock) : Optional.empty();
    tellsClock = clock.isPresent();
    return clock;
  }

  @Override
  public Optional<Series> latest() {
    return scpi.ifAnswered(dialect::newest)
        .map(
            newest ->
                Series.of(
                    wanted.inputs().stream()
                        .mapToDouble(input -> newest.getOrDefault(input.number(), Double.NaN))
                        .toArray()));
  }

  @Override
  public Started start() {
    // The clock only measures a gap after a reboot, which the computer's can do as well.
    tellsClock = true;
    LocalDateTime clock = clock().orElse(null);
    mark = scpi.mark(clock == null ? LocalDateTime.now(ZoneOffset.UTC) : clock);
    dialect.initiate();
    startedAtS = wanted.timebase().nowS();
    ring.start(dialect.firstStampMs(clock));
    latestScan = null;
    unverified = false;
    return new Started(clock, mark + " " + ring.bookmark());
  }

  @Override
  public Optional<RawSweep> poll() {
    if (unverified) {
      scpi.checkMark(mark);
      if (tellsState && !dialect.scanning()) {
        dialect.chooseFields(); // A reset leaves a 2700's buffer as it is, but not its format.
      }
    }
    Optional<RawSweep> sweep =
        latestScan == null ? followRing() : latestScan.poll(NO_MARK + " " + ring.bookmark());
    if (unverified && sweep.isEmpty() && !isBusy()) {
      checkScanning();
    }
    unverified = false;
    return sweep.map(this::wantedPart);
  }

  private Optional<RawSweep> followRing() {
    int waiting = ring.waiting();
    if (waiting == 0) {
      return ring.overwriter().flatMap(this::followLatestScan);
    }
    boolean late = !(wanted.timebase().nowS() - startedAtS < wanted.intervalS());
    if (dialect.mayOverwrite() && unverified && late && ring.sweepsRead() == 0 && waiting == 1) {
      throw new ScanLost("the one scan that the logger holds may not be its first");
    }
    return ring.take(waiting, unverified, place -> mark + " " + place);
  }

  private Optional<RawSweep> followLatestScan(KeithleyDialect.Reading overwriter) {
    scpi.warn("it keeps only its latest scan, so any outage of the link will be a gap");
    latestScan = new LatestScan(scanned, dialect, reader, overwriter.stampMs() > 0);
    return latestScan.take(NO_MARK + " " + ring.bookmark());
  }

  private RawSweep wantedPart(RawSweep sweep) {
    return wanted.size() == scanned.size()
        ? sweep
        : sweep.withRaw(
            Series.of(sweep.raw().get(scanned.inputs().indexOf(wanted.inputs().get(0)))));
  }

  @Override
  public boolean isBusy() {
    return ring.hasSkipped();
  }

  @Override
  public void checkScanning() {
    scpi.checkMark(mark);
    if (tellsState && !Confirm.twice(scpi.link(), dialect::scanning) && isDrained()) {
      throw new ScanLost("the logger has stopped scanning");
    }
  }

  private boolean isDrained() {
    return latestScan != null || ring.waiting() == 0;
  }

  @Override
  public void reconnected() {
    unverified = true;
    ring.lookedAway();
  }

  @Override
  public void resume(String bookmark) {
    String[] fields = bookmark.split(" ", 2);
    mark = Integer.parseInt(fields[0]);
    ring.resume(fields[1]);
    reconnected();
  }

  @Override
  public void stop() {
    scpi.refusal("ABOR");
    try {
      if (isDrained()) {
        scpi.refusal(
            "TRAC:CLE"); // All of it is in the run; the next survey need not save it again.
      }
    } catch (ScanLost e) {
      scpi.warn(String.valueOf(e.getMessage()));
    }
  }
}
