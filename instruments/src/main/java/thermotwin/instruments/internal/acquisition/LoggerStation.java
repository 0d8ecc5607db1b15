package thermotwin.instruments.internal.acquisition;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.recording.Gap;
import thermotwin.instruments.internal.Drivers;
import thermotwin.instruments.internal.driver.Contact;
import thermotwin.instruments.internal.driver.LoggerDriver;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.store.Event;
import thermotwin.instruments.store.RunInstrument;
import thermotwin.instruments.store.internal.Position;
import thermotwin.instruments.store.internal.RunWriter;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.LinkException;

/** One logger in a run: polls it, stores its sweeps, and gets it back after a fault. */
final class LoggerStation {
  /** A stored sweep: the scans that it completed and the gap, if any, that it ended. */
  record Stored(List<RunWriter.Row> rows, @Nullable Gap gap) {}

  /**
   * Where reads are destructive, asking on and on for replies we cannot read would eat the data.
   */
  private static final int MAX_GARBLED_IN_A_ROW = 25;

  private final Link link;
  private final Contact contact;
  private final ScanSetup setup;
  private final Journal journal;
  private final Duration patience;
  private final Identity identity;
  private final LoggerDriver driver;
  private final Outage outage;
  private final PollPace pace;
  private boolean mustRestart;
  private boolean toldOfSlowness;
  private int garbled;
  private long backlog;
  private double lastDurationS;
  private String trouble = "";

  /** Connects, and picks the driver by the unit's identity. Changes nothing in the unit. */
  LoggerStation(Link link, Named named, ScanSetup setup, Journal journal, Duration patience) {
    this.link = link;
    this.setup = setup;
    this.journal = journal;
    this.patience = patience;
    Drivers.Logger found =
        Outage.atSetUp(link, () -> Drivers.logger(link, named, setup, journal::warn));
    contact = found.contact();
    identity = found.identity();
    driver = found.driver();
    if (found.plugin() != null) {
      journal.event(Event.Kind.PLUGIN, found.plugin().identity());
    }
    outage = new Outage(link, journal);
    pace = new PollPace(setup.intervalS());
  }

  RunInstrument instrument() {
    return new RunInstrument(link.role(), link.address().text(), identity);
  }

  String role() {
    return link.role();
  }

  /**
   * Saves what an earlier scan left, before {@link #configure} discards it. A logger that will not
   * give it up must not cost the technician the survey as well, so that is only a warning.
   */
  void saveLeftovers(Path folder, BooleanSupplier stopping) {
    var file = new LeftoverFile(folder, role(), identity, this::warn, stopping);
    try {
      atSetUp(() -> driver.handOver(file));
    } catch (LeftoverFile.NotKept e) {
      throw e.fault();
    } catch (InstrumentException e) {
      if (!(e.getCause() instanceof LinkException cause)) {
        throw e;
      }
      warn("any readings of an earlier scan could not all be saved: " + cause.getMessage());
    }
  }

  void configure() {
    atSetUp(driver::configure);
  }

  private void atSetUp(Runnable step) {
    Outage.atSetUp(
        link,
        () -> {
          if (!link.isOpen()) {
            reconnect();
          }
          step.run();
          return identity;
        });
  }

  /** Starts the first scan. If the link fails just then, polling sets the logger up afresh. */
  void start(RunWriter run) {
    try {
      LoggerDriver.Started started = driver.start();
      run.scanStarted(role(), 0, started.clock(), started.bookmark());
    } catch (LinkException e) {
      mustRestart = true;
      failed(e);
    }
  }

  /** Takes over the scan that the run was draining, or the set-up that it had not finished. */
  void resume(RunWriter run, Path folder, BooleanSupplier stopping) {
    Position position = run.position(role());
    trouble = "acquisition was interrupted";
    if (position.isStarted()) {
      driver.resume(position.bookmark());
    } else {
      saveLeftovers(folder, stopping);
      mustRestart = true;
    }
  }

  boolean isDown() {
    return outage.isDown();
  }

  long backlog() {
    return backlog;
  }

  /** Nanoseconds until this logger wants attention; not positive when it is due. */
  long dueInNs() {
    return outage.isDown() ? outage.retryInNs() : pace.dueInNs();
  }

  Optional<Stored> poll(RunWriter run) {
    try {
      if (outage.isDown()) {
        reconnect();
        driver.reconnected();
        outage.reconnected();
      }
      if (mustRestart) {
        restart(run);
      }
      Optional<Stored> stored = driver.poll().map(sweep -> store(run, sweep));
      if (stored.isEmpty() && driver.isBusy()) {
        run.commit(); // A sweep that cannot be timed yet is at least safe in the transcript.
      }
      pace.polled(stored.isPresent() || driver.isBusy());
      if (stored.isEmpty() && pace.checkIsDue()) {
        driver.checkScanning();
      }
      outage.worked();
      return stored;
    } catch (LinkException e) {
      failed(e);
    } catch (LoggerDriver.ScanLost e) {
      trouble = e.getMessage() + " (a power cut?), and was started again";
      journal.warn(link + ": " + e.getMessage() + "; setting it up and starting it again");
      mustRestart = true;
      pace.polled(false);
    }
    return Optional.empty();
  }

  private void failed(LinkException e) {
    outage.failed(e);
    trouble = trouble.isEmpty() ? "the link failed (" + e.getMessage() + ")" : trouble;
    garbled += e.kind() == LinkException.Kind.GARBLED ? 1 : 0;
    if (garbled > MAX_GARBLED_IN_A_ROW || outage.duration().compareTo(patience) > 0) {
      throw new InstrumentException("gave up on " + link + ": " + e.getMessage(), e);
    }
  }

  private void warn(String message) {
    journal.warn(link + ": " + message);
  }

  private void reconnect() {
    Identity found = contact.connect();
    if (!found.equals(identity)) {
      // Noise can spoil an identity as well; only one that persists ends the run.
      throw new LinkException(
          LinkException.Kind.GARBLED, "it now answers as " + found + ", not " + identity);
    }
  }

  private void restart(RunWriter run) {
    driver.configure();
    LoggerDriver.Started started = driver.start();
    run.scanStarted(
        role(), restartTimeS(run, started.clock()), started.clock(), started.bookmark());
    mustRestart = false;
  }

  /** The run's time now: by the logger's own clock if that has run on, else by the computer's. */
  private double restartTimeS(RunWriter run, @Nullable LocalDateTime loggerClock) {
    Position before = run.position(role());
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

  private Stored store(RunWriter run, RawSweep sweep) {
    Position position = run.position(role());
    double timeS = Math.rint((position.startS() + sweep.timeS()) * 1000) / 1000;
    if (timeS <= position.lastS()) {
      throw new LoggerDriver.ScanLost("the logger's time stamps went back");
    }
    Gap gap = gapBefore(timeS, sweep, position);
    List<RunWriter.Row> rows = run.sweep(role(), setup, timeS, sweep, gap);
    if (sweep.durationS() > setup.intervalS() * 1.05 && !toldOfSlowness) {
      toldOfSlowness = true;
      warn(
          String.format(
              Locale.ROOT,
              "a sweep takes %.1f s, which is longer than the interval",
              sweep.durationS()));
    }
    backlog = sweep.backlog();
    lastDurationS = sweep.durationS();
    garbled = 0;
    trouble = backlog == 0 || gap != null ? "" : trouble;
    return new Stored(rows, gap);
  }

  private @Nullable Gap gapBefore(double timeS, RawSweep sweep, Position position) {
    double periodS = Math.max(setup.intervalS(), Math.max(sweep.durationS(), lastDurationS));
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
        first ? 0 : position.lastS(),
        timeS,
        role().equals("logger") ? cause : role() + ": " + cause);
  }

  /** Ends the scan. All the data is safe by now, so a failure is only worth a warning. */
  void stop() {
    try {
      driver.stop();
    } catch (LinkException e) {
      warn("it may still be scanning: " + Objects.requireNonNull(e.getMessage()));
    }
  }
}
