package thermotwin.instruments.internal.acquisition;

import java.time.Clock;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.recording.Gap;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;
import thermotwin.instruments.internal.driver.ControllerDriver.Reading;
import thermotwin.instruments.store.Event;
import thermotwin.instruments.store.RunChannel;
import thermotwin.instruments.store.RunInstrument;
import thermotwin.instruments.store.StoredRun;
import thermotwin.instruments.store.internal.Position;
import thermotwin.instruments.store.internal.RunWriter;
import thermotwin.instruments.store.internal.Runs;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.Wire;

/**
 * A run from set-up to close, on one worker thread: poll the logger, store the scan, poll the
 * controller, tell the listener, and round again.
 */
final class Cycle {
  /** A controller has no memory, so its display says nothing of a scan from further back. */
  private static final int MAX_BACKLOG_FOR_CONTROLLER = 1;

  private final Request request;
  private final Listener listener;
  private final Wire.Opener opener;
  private final Clock clock;
  private final Journal journal;
  private final List<Link> links = new ArrayList<>();
  private final List<LoggerStation> loggers = new ArrayList<>();
  private @Nullable ControllerStation controller;
  private @Nullable RunWriter writer;
  private boolean holdsData;
  private boolean complete;

  Cycle(Request request, Listener listener, Wire.Opener opener, Clock clock) {
    this.request = request;
    this.listener = listener;
    this.opener = opener;
    this.clock = clock;
    journal = new Journal(listener, clock);
  }

  void begin(BooleanSupplier stopping) {
    if (request.resume()) {
      resume(stopping);
    } else {
      create(stopping);
    }
  }

  /** No instrument is changed until all have answered and the run file is there to write to. */
  private void create(BooleanSupplier stopping) {
    Runs.checkAbsent(request.folder());
    List<RunInstrument> instruments = connect();
    RunWriter run =
        RunWriter.create(
            request.folder(),
            request.plan(),
            request.channels(),
            request.intervalS(),
            request.flush(),
            clock);
    writer = run;
    journal.writeTo(run);
    instruments.forEach(run::instrument);
    run.commit();
    loggers.forEach(logger -> logger.saveLeftovers(request.folder(), stopping));
    loggers.forEach(LoggerStation::configure);
    loggers.forEach(logger -> logger.start(run));
    holdsData = true;
    run.event(Event.Kind.STARTED, "scanning started");
    Position first = run.position(loggers.get(0).role());
    listener.started(instruments, Runs.startOf(instruments, run.now(), first.clock()));
  }

  private void resume(BooleanSupplier stopping) {
    RunWriter.Reopened reopened = RunWriter.reopen(request.folder(), request.flush(), clock);
    StoredRun stored = reopened.run();
    RunWriter run = reopened.writer();
    List<RunInstrument> instruments;
    try {
      Resumption.checkPlan(request, stored);
      instruments = connect();
      Resumption.checkInstruments(request, stored, instruments);
    } catch (RuntimeException e) {
      run.close();
      throw e;
    }
    writer = run;
    holdsData = true;
    journal.writeTo(run);
    instruments.stream()
        .filter(
            found ->
                stored.instruments().stream().noneMatch(known -> known.role().equals(found.role())))
        .forEach(run::instrument);
    run.event(Event.Kind.RESUMED, "acquisition resumed");
    loggers.forEach(logger -> logger.resume(run, request.folder(), stopping));
    LocalDateTime start = stored.recording().start();
    listener.started(instruments, start == null ? run.now().toLocalDateTime() : start);
    replay(stored.recording());
  }

  private void replay(Recording recording) {
    Deque<Gap> gaps = new ArrayDeque<>(recording.gaps());
    for (int i = 0; i < recording.scans() && !complete; i++) {
      int scan = i;
      double timeS = recording.timesS().get(scan);
      while (!gaps.isEmpty() && gaps.element().toS() <= timeS) {
        listener.gap(gaps.remove());
      }
      Series values =
          Series.of(recording.channels().stream().mapToDouble(c -> c.values().get(scan)).toArray());
      tell(new Scan(scan, timeS, values, true));
    }
    gaps.forEach(listener::gap);
  }

  private List<RunInstrument> connect() {
    List<RunInstrument> instruments = new ArrayList<>();
    for (Request.Logger logger : request.loggers()) {
      var station =
          new LoggerStation(
              link(logger.role(), logger.address()),
              logger.named(),
              request.setup(logger),
              journal,
              request.patience());
      loggers.add(station);
      instruments.add(station.instrument());
    }
    Request.Controller wanted = request.controller();
    if (wanted != null) {
      controller =
          new ControllerStation(link(Request.CONTROLLER_ROLE, wanted.address()), wanted, journal);
      instruments.add(controller.instrument());
    }
    return instruments;
  }

  private Link link(String role, Address address) {
    var link = new Link(role, address, opener, journal::traffic);
    links.add(link);
    return link;
  }

  boolean isComplete() {
    return complete;
  }

  /** Gives each logger that is due one poll, and returns the nanoseconds until one is due again. */
  long turn() {
    RunWriter run = writer();
    for (LoggerStation logger : loggers) {
      if (!complete && isWanted(logger) && logger.dueInNs() <= 0) {
        Optional<LoggerStation.Stored> stored = logger.poll(run);
        stored.ifPresent(this::announce);
      }
    }
    long dueInNs =
        loggers.stream().filter(this::isWanted).mapToLong(LoggerStation::dueInNs).min().orElse(0);
    if (dueInNs > 0) {
      run.commitWhenDue();
    }
    return dueInNs;
  }

  /** Loggers keep in step, unless one is out of reach: then the others are drained regardless. */
  private boolean isWanted(LoggerStation logger) {
    return !writer().isAhead(logger.role()) || loggers.stream().anyMatch(LoggerStation::isDown);
  }

  private void announce(LoggerStation.Stored stored) {
    RunWriter run = writer();
    if (stored.gap() != null) {
      listener.gap(stored.gap());
    }
    List<RunWriter.Row> rows = stored.rows();
    for (int i = 0; i < rows.size() && !complete; i++) {
      int later = rows.size() - 1 - i;
      if (later == 0) {
        readController(run);
      }
      tell(new Scan(run.scans() - 1 - later, rows.get(i).timeS(), rows.get(i).values(), false));
    }
    if (controller != null && !complete && !rows.isEmpty()) {
      controller.writePending(() -> medianC(rows.get(rows.size() - 1).values()));
    }
  }

  private double medianC(Series values) {
    List<RunChannel> channels = request.channels();
    double[] sorted =
        IntStream.range(0, channels.size())
            .filter(i -> channels.get(i).unit() == Unit.CELSIUS && !Double.isNaN(values.get(i)))
            .mapToDouble(values::get)
            .sorted()
            .toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  private void readController(RunWriter run) {
    boolean current =
        loggers.stream().allMatch(logger -> logger.backlog() <= MAX_BACKLOG_FOR_CONTROLLER);
    Reading reading = controller != null && current ? controller.read() : Reading.NONE;
    if (!reading.equals(Reading.NONE)) {
      run.controller(reading.displayC(), reading.setpointC(), false);
    }
  }

  private void tell(Scan scan) {
    Decision decision = listener.scanned(scan);
    if (!scan.replayed()) {
      listener.concerns().forEach(journal::warn);
    }
    if (decision instanceof Decision.Drive drive) {
      if (controller == null) {
        throw new InputException("a set-point cannot be written without a controller's address");
      }
      controller.request(drive);
    }
    complete = decision instanceof Decision.Stop;
  }

  RunWriter writer() {
    return Objects.requireNonNull(writer, "the run has not begun");
  }

  Journal journal() {
    return journal;
  }

  /** Closes the run. Short of completion the loggers scan on, so that it can be resumed. */
  void end() {
    try (RunWriter run = writer()) {
      writer = null;
      run.event(
          complete ? Event.Kind.COMPLETED : Event.Kind.STOPPED,
          complete ? "acquisition complete" : "stopped by the operator");
      run.commit();
      if (complete) {
        loggers.forEach(LoggerStation::stop);
      }
    } finally {
      links.forEach(Link::close);
    }
  }

  /** Closes what is open after a failure, and returns the failure as the user should see it. */
  Throwable abandon(Throwable failure) {
    RunWriter run = writer;
    writer = null;
    links.forEach(link -> despite(failure, link::close));
    if (run != null && !holdsData) {
      despite(failure, () -> run.discard(request.folder()));
    } else if (run != null) {
      despite(failure, () -> run.event(Event.Kind.FAILED, String.valueOf(failure.getMessage())));
      despite(failure, run::close);
    }
    if (run != null && holdsData && failure instanceof InstrumentException) {
      return new InstrumentException(
          failure.getMessage()
              + (run.scans() == 1
                  ? ". The scan so far is"
                  : ". The " + run.scans() + " scans so far are")
              + " safe in "
              + request.folder()
              + "; continue with --resume",
          failure);
    }
    return failure;
  }

  /** Takes a step of closing, whose own failure must neither hide the first nor skip the rest. */
  private static void despite(Throwable failure, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      if (!e.equals(failure)) {
        failure.addSuppressed(e);
      }
    }
  }
}
