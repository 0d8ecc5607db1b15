package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.instruments.emulator.Pace;
import thermotwin.instruments.internal.driver.ChannelFunction;
import thermotwin.instruments.rack.Emulator;
import thermotwin.instruments.rack.Rack;
import thermotwin.instruments.rack.Racks;
import thermotwin.instruments.store.Event;
import thermotwin.instruments.store.RunFile;
import thermotwin.instruments.store.StoredRun;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Wire;

/** Emulators on loopback in a {@link Ramp} world, and the checks that every run must meet. */
final class Lab implements AutoCloseable {
  static final double INTERVAL_S = 10;
  static final LocalDateTime CALENDAR = LocalDateTime.of(2026, 3, 28, 23, 50);

  /** Shared by all tests, since starting and closing one is most of a short test's time. */
  static final Vertx VERTX = Vertx.vertx();

  final Ramp world;
  final Rack rack;

  Lab(Pace pace, double kelvinPerSecond) {
    world = new Ramp(kelvinPerSecond);
    rack = Racks.sharing(VERTX, pace, CALENDAR);
  }

  Lab() {
    this(Pace.lockStep(), 0.02);
  }

  static List<String> loggerModels() {
    return List.of(
        "keysight-34972a", "keysight-34970a", "fluke-2638a", "keithley-2700", "keithley-daq6510");
  }

  /** One model for each way of keeping readings. */
  static List<String> families() {
    return List.of("keysight-34972a", "fluke-2638a", "keithley-2700", "keithley-daq6510");
  }

  /** A computer's clock that keeps the bench's time. */
  Clock clock() {
    InstantSource bench = () -> Instant.EPOCH.plusMillis(Math.round(1000 * rack.nowS()));
    return bench.withZone(ZoneOffset.UTC);
  }

  Emulator logger(String model) {
    Emulator logger = rack.addLogger(model, world);
    logger.listen("127.0.0.1", 0);
    return logger;
  }

  Emulator controller(String model) {
    Emulator controller = rack.addController(model, world);
    controller.listen("127.0.0.1", 0);
    return controller;
  }

  static List<Request.Channel> thermocouples(int... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(n -> new Request.Channel("T" + n, n, new ChannelFunction.Tc(Thermocouple.K)))
        .toList();
  }

  static Request request(Path folder, String address) {
    return request(folder, address, thermocouples(101, 102, 103), INTERVAL_S);
  }

  static Request request(
      Path folder, String address, List<Request.Channel> channels, double intervalS) {
    return Request.of(
            folder,
            "plan",
            List.of(new Request.Logger("logger", Address.parse(address), channels, 1)),
            intervalS)
        .withFlush(false);
  }

  static Listener until(double timeS) {
    return scan -> scan.timeS() >= timeS ? Decision.STOP : Decision.CARRY_ON;
  }

  static Listener atScan(int index, Runnable action, double untilS) {
    return scan -> {
      if (scan.index() == index) {
        action.run();
      }
      return until(untilS).scanned(scan);
    };
  }

  static List<String> warnings(StoredRun run) {
    return run.events().stream()
        .filter(event -> event.kind() == Event.Kind.WARNING)
        .map(Event::text)
        .toList();
  }

  static StoredRun run(Request request, Listener listener) {
    return run(request, listener, Wire.opener(VERTX), Clock.systemUTC());
  }

  static StoredRun run(Request request, Listener listener, Wire.Opener opener, Clock clock) {
    Acquisition acquisition = Acquisition.start(VERTX, request, listener, opener, clock);
    long guard = VERTX.setTimer(TimeUnit.SECONDS.toMillis(120), timer -> acquisition.stop());
    try {
      assertThat(acquisition.await()).isEqualTo(Acquisition.Outcome.COMPLETE);
    } finally {
      VERTX.cancelTimer(guard);
    }
    return RunFile.read(request.folder());
  }

  /** Every scan is stored once with the values of its own time, or lies in a declared gap. */
  void assertSound(StoredRun run) {
    Recording recording = run.recording();
    double intervalS = run.intervalS();
    for (int scan = 0; scan < recording.scans(); scan++) {
      double timeS = recording.timesS().get(scan);
      double beforeS = scan == 0 ? -intervalS : recording.timesS().get(scan - 1);
      assertThat(timeS).isGreaterThan(beforeS);
      if (Math.abs(timeS - beforeS - intervalS) > 0.01) {
        assertThat(recording.gaps())
            .as("a gap before %s s", timeS)
            .anyMatch(gap -> gap.fromS() == Math.max(0, beforeS) && gap.toS() == timeS);
      }
      for (int column = 0; column < run.channels().size(); column++) {
        int number = run.channels().get(column).number();
        double expected = world.celsius(number, timeS);
        // Channels are read one after another, within a quarter of an interval.
        double skewK = world.celsius(number, timeS + intervalS / 4) - expected;
        assertThat(recording.channels().get(column).values().get(scan))
            .as("%d at %s s", number, timeS)
            .isCloseTo(expected, within(skewK + 0.002));
      }
    }
  }

  @Override
  public void close() {
    rack.close();
  }
}
