package thermotwin.instruments.internal.keysight.driver;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import thermotwin.analysis.recording.Series;
import thermotwin.instruments.internal.driver.Confirm;
import thermotwin.instruments.internal.driver.Leftovers;
import thermotwin.instruments.internal.driver.LoggerDriver;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.internal.driver.ReadingForm;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Scpi;

/**
 * The 34970A, 34972A and DAQ970A (34970A/34972A Command Reference). Reading memory is drained
 * destructively, a sweep at a time. Each reading carries its channel and its time from the start of
 * the scan, so a loss shows in the data itself.
 */
public final class KeysightDriver implements LoggerDriver {
  private static final int SCANNING = 16;
  private static final int WAITING_FOR_TRIGGER = 32;

  /** The Command Reference gives bit 12 in its table and bit 9 in its prose. */
  private static final int MEMORY_OVERFLOW = 4096 | 512;

  private record Reading(String value, double stampS, int channel) {}

  private final Scpi scpi;
  private final ScanSetup setup;
  private final List<Reading> partSweep = new ArrayList<>();
  private final ReadingForm form;
  private String scanStart = "";
  private int stampWidth;
  private double firstReadingS = Double.NaN;
  private double lastTimeS;
  private boolean unverified;
  private boolean overflowed;
  private boolean tellsClock = true;

  public KeysightDriver(Scpi scpi, ScanSetup setup) {
    this.scpi = scpi;
    this.setup = setup;
    form = new ReadingForm("+4.27150000E-03", setup.size());
  }

  @Override
  public Optional<String> occupation() {
    if (scanning()) {
      return Optional.of("a scan is running");
    }
    return scpi.queryCount("DATA:POIN?") > 0
        ? Optional.of("its memory holds readings")
        : Optional.empty();
  }

  @Override
  public List<String> inventory() {
    return KeysightInventory.of(scpi);
  }

  @Override
  public void handOver(Leftovers leftovers) {
    boolean scanning = scanning();
    scpi.refusal("ABOR");
    if (scanning) {
      leftovers.scanEnded();
    }
    KeysightLeftovers.handOver(scpi, leftovers);
  }

  @Override
  public List<String> readBack() {
    return KeysightSettings.readBack(scpi, setup);
  }

  @Override
  public void reset() {
    scpi.reset();
  }

  @Override
  public void configure() {
    KeysightSettings.configure(scpi, setup);
  }

  @Override
  public Started start() {
    scpi.set("INIT");
    LocalDateTime clock = startOfScan();
    stampWidth = 0;
    scanStart = clock.toString();
    firstReadingS = Double.NaN;
    lastTimeS = -setup.intervalS();
    partSweep.clear();
    unverified = false;
    return new Started(clock, bookmark());
  }

  private LocalDateTime startOfScan() {
    return Confirm.twice(scpi.link(), () -> scpi.dateTime(scpi.query("SYST:TIME:SCAN?")));
  }

  @Override
  public Optional<LocalDateTime> clock() {
    Optional<LocalDateTime> clock =
        tellsClock ? scpi.ifAnswered(scpi::queryClock) : Optional.empty();
    tellsClock = clock.isPresent();
    return clock;
  }

  @Override
  public Optional<Series> latest() {
    return scpi.ifAnswered(() -> KeysightLeftovers.latest(scpi, setup));
  }

  @Override
  public Optional<RawSweep> poll() {
    if (unverified) {
      verify();
    }
    while (true) {
      long waiting = scpi.queryCount("DATA:POIN?");
      int wanted = setup.size() - partSweep.size();
      if (waiting < wanted) {
        return Optional.empty();
      }
      take(wanted).forEach(this::collect);
      if (partSweep.size() == setup.size()) {
        return Optional.of(sweep((waiting - wanted) / setup.size()));
      }
    }
  }

  private List<Reading> take(int count) {
    String reply = scpi.queryReadings("DATA:REM? " + count, count);
    String[] fields = reply.split(",", -1);
    // Should someone switch them on, a unit follows the value after a space, and an alarm comes
    // last.
    int width = fields.length == 4 * count ? 4 : 3;
    if (fields.length != width * count) {
      throw scpi.link().garbled(reply);
    }
    List<Reading> readings = new ArrayList<>(count);
    for (int i = 0; i < fields.length; i += width) {
      String value = fields[i].strip().replaceFirst(" (C|VDC|OHM)$", "");
      readings.add(new Reading(value, stampS(fields[i + 1]), (int) scpi.number(fields[i + 2])));
    }
    return readings;
  }

  /** Stamps are to the millisecond and only grow, so a shorter one has lost a digit. */
  private double stampS(String field) {
    String stamp = field.strip();
    if (!stamp.matches("\\+?\\d+\\.\\d{3,}") || stamp.length() < stampWidth) {
      throw scpi.link().garbled(stamp);
    }
    stampWidth = stamp.length();
    return scpi.number(stamp);
  }

  /** Overflow drops single readings, so memory can begin, or skip, in the middle of a sweep. */
  private void collect(Reading reading) {
    if (!partSweep.isEmpty()) {
      double stepS = reading.stampS() - partSweep.get(partSweep.size() - 1).stampS();
      double longestS = Math.max(setup.intervalS(), 1 + setup.integrationPlc() / 10);
      if (reading.channel() != setup.number(partSweep.size()) || stepS < 0 || stepS > longestS) {
        partSweep.clear();
      }
    }
    if (reading.channel() == setup.number(partSweep.size())) {
      partSweep.add(reading);
    } else if (setup.inputs().stream().noneMatch(input -> input.number() == reading.channel())) {
      throw scpi.link().garbled("a reading of channel " + reading.channel());
    }
  }

  private RawSweep sweep(long backlog) {
    int size = setup.size();
    double stampS = partSweep.get(0).stampS();
    double spanS = partSweep.get(size - 1).stampS() - stampS;
    Series raw = form.values(partSweep.stream().map(Reading::value).toList(), setup, scpi);
    partSweep.clear();
    if (Double.isNaN(firstReadingS)) {
      // The first channel is read a moment after each tick of the timer.
      firstReadingS = stampS - Math.floor(stampS / setup.intervalS() + 0.01) * setup.intervalS();
    }
    double timeS = stampS - firstReadingS;
    boolean skipped = timeS - lastTimeS > 1.5 * Math.max(setup.intervalS(), 2 * spanS);
    lastTimeS = timeS;
    double durationS = size == 1 ? 0 : spanS * size / (size - 1);
    String doubt = skipped && overflowed ? "the logger's memory overflowed" : "";
    return new RawSweep(timeS, durationS, raw, false, doubt, backlog, bookmark());
  }

  private void verify() {
    boolean scanning = Confirm.twice(scpi.link(), this::scanning);
    if (!scanning && scpi.queryCount("DATA:POIN?") < setup.size()) {
      throw new ScanLost("the logger has stopped scanning");
    }
    if (!startOfScan().toString().equals(scanStart)) {
      throw new ScanLost("the logger has begun another scan");
    }
    if (!scanning) {
      scpi.send("*CLS");
      KeysightSettings.formatReadings(scpi); // Memory outlasts a power cut; the format may not.
    }
    overflowed = (scpi.queryCount("STAT:QUES:COND?") & MEMORY_OVERFLOW) != 0;
    unverified = !scanning;
  }

  private boolean scanning() {
    return (scpi.queryCount("STAT:OPER:COND?") & (SCANNING | WAITING_FOR_TRIGGER)) != 0;
  }

  @Override
  public void checkScanning() {
    verify();
  }

  @Override
  public void reconnected() {
    partSweep.clear();
    unverified = true;
  }

  private String bookmark() {
    return scanStart + " " + firstReadingS + " " + lastTimeS;
  }

  @Override
  public void resume(String bookmark) {
    String[] fields = bookmark.split(" ", -1);
    scanStart = fields[0];
    firstReadingS = Double.parseDouble(fields[1]);
    lastTimeS = Double.parseDouble(fields[2]);
    reconnected();
  }

  @Override
  public void stop() {
    scpi.refusal("ABOR");
  }
}
