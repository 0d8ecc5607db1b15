package thermotwin.instruments.rack;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.instruments.emulator.ControlLoop;
import thermotwin.instruments.emulator.Pace;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.emulator.internal.ChannelSetup;
import thermotwin.instruments.emulator.internal.EmulatedController;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.family.internal.Families;
import thermotwin.instruments.family.internal.Planned;
import thermotwin.instruments.internal.device.Device;
import thermotwin.instruments.transport.internal.OwnVertx;

/**
 * Emulated instruments that share one clock and one event loop, so that whatever stands behind
 * their terminals is used by one thread only. Methods may be called from any thread; those that say
 * they block may not be called from an event loop.
 *
 * <pre>{@code
 * try (Rack rack = Rack.start(Pace.times(60), LocalDateTime.of(2025, 3, 1, 8, 0))) {
 *   Emulator logger = rack.add(LoggerModel.KEYSIGHT_34972A, terminals);
 *   logger.listen("127.0.0.1", 0);
 *   String resource = logger.address();
 * }
 * }</pre>
 */
public final class Rack implements AutoCloseable {
  private static final long TICK_MS = 10;

  private final EventLoop loop;
  private final boolean ownsVertx;
  private final BenchClock clock;
  private final List<Emulator> instruments = new CopyOnWriteArrayList<>();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final AtomicBoolean tickDue = new AtomicBoolean();

  /** Not a Vert.x timer: one that is pending makes every wait for a client's command cost more. */
  private final ScheduledExecutorService ticker =
      Executors.newSingleThreadScheduledExecutor(task -> EventLoop.daemon(task, "rack-ticker"));

  private Rack(Vertx vertx, boolean ownsVertx, Pace pace, LocalDateTime calendarAtZero) {
    this.ownsVertx = ownsVertx;
    loop = new EventLoop(vertx);
    clock = new BenchClock(pace, calendarAtZero, System::nanoTime);
    var unused =
        ticker.scheduleWithFixedDelay(this::requestTick, TICK_MS, TICK_MS, TimeUnit.MILLISECONDS);
  }

  /** Starts an empty rack whose instruments show the given date and time when its clock is at 0. */
  public static Rack start(Pace pace, LocalDateTime calendarAtZero) {
    return new Rack(OwnVertx.start(), true, pace, calendarAtZero);
  }

  /** As the other {@code start}, on a Vert.x instance that stays the caller's to close. */
  static Rack start(Vertx vertx, Pace pace, LocalDateTime calendarAtZero) {
    return new Rack(vertx, false, pace, calendarAtZero);
  }

  /** Adds a logger; blocks. */
  public Emulator add(LoggerModel model, Terminals terminals) {
    return addLogger(model.id(), terminals);
  }

  /** Adds a controller; blocks. */
  public Emulator add(ControllerModel model, ControlLoop controlLoop) {
    return addController(model.id(), controlLoop);
  }

  /**
   * Adds one of {@link Models#loggers}; blocks. A recorder that clients do not set up has type K
   * thermocouples on channels 101 to 120.
   */
  public Emulator addLogger(String model, Terminals terminals) {
    return add(
        Families.logger(model),
        terminals,
        IntStream.rangeClosed(101, 120)
            .mapToObj(channel -> ChannelSetup.thermocouple(channel, Thermocouple.K, 1))
            .toList());
  }

  /** Adds the logger that a plan has in a role; blocks. A recorder is set up for its channels. */
  public Emulator addLogger(Plan plan, String role, Terminals terminals) {
    return add(Planned.logger(plan, role), terminals, Planned.setUp(plan, role));
  }

  /** Adds one of {@link Models#controllers}; blocks. */
  public Emulator addController(String model, ControlLoop controlLoop) {
    return add(Families.controller(model), controlLoop);
  }

  /** Adds a plan's controller; blocks. */
  public Emulator addController(Plan plan, ControlLoop controlLoop) {
    return add(Planned.controller(plan), controlLoop);
  }

  /** Seconds on the bench clock. */
  public double nowS() {
    return clock.nowS();
  }

  public Pace pace() {
    return clock.pace();
  }

  public void setPace(Pace pace) {
    loop.run(() -> clock.setPace(pace));
  }

  /** Moves the clock, whatever the pace, taking every reading on the way; blocks. */
  public void advance(double seconds) {
    if (!(seconds >= 0 && Double.isFinite(seconds))) {
      throw new IllegalArgumentException("the clock cannot advance by " + seconds + " s");
    }
    loop.await(
        () -> {
          clock.advance(seconds);
          return Future.succeededFuture();
        });
  }

  /** Tells the time, on the rack's thread, whenever the clock has moved. */
  public void onAdvance(DoubleConsumer listener) {
    loop.run(() -> clock.onAdvance(listener));
  }

  /** Runs a task on the rack's thread, the only one that may touch what is behind the terminals. */
  public <T> CompletableFuture<T> call(Supplier<T> task) {
    return loop.call(task);
  }

  /** Closes every server and connection; blocks. */
  @Override
  public void close() {
    if (closed.getAndSet(true)) {
      return;
    }
    ticker.shutdownNow();
    loop.await(() -> Future.join(instruments.stream().map(Emulator::close).toList()));
    if (ownsVertx) {
      OwnVertx.close(loop.vertx());
    }
  }

  private Emulator add(EmulatedLogger model, Terminals terminals, List<ChannelSetup> setUp) {
    return add(
        new Emulator.Model(model.id(), model.defaultPort(), model.vxi11()),
        () -> model.factory().create(clock, terminals, setUp));
  }

  private Emulator add(EmulatedController model, ControlLoop controlLoop) {
    return add(
        new Emulator.Model(model.id(), model.defaultPort(), false),
        () -> model.factory().apply(clock, controlLoop));
  }

  private Emulator add(Emulator.Model model, Supplier<Device> factory) {
    Device device = loop.await(() -> Future.succeededFuture(factory.get()));
    Emulator instrument = new Emulator(model, device, clock, loop);
    instruments.add(instrument);
    return instrument;
  }

  private void requestTick() {
    if (!tickDue.getAndSet(true)) {
      loop.execute(this::tick);
    }
  }

  private void tick() {
    try {
      clock.catchUp();
      instruments.forEach(Emulator::tick);
    } finally {
      tickDue.set(false);
    }
  }
}
