package thermotwin.instruments.internal.acquisition;

import io.vertx.core.Vertx;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import thermotwin.analysis.recording.Series;
import thermotwin.instruments.internal.Drivers;
import thermotwin.instruments.internal.driver.LoggerDriver;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Timebase;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.LinkException;
import thermotwin.instruments.transport.internal.OwnVertx;
import thermotwin.instruments.transport.internal.Wire;

/**
 * A look at a logger before a survey: its clock, and one reading of each channel. One that is
 * scanning or holds readings is only asked. An idle, empty one is set up, swept once and reset.
 *
 * @param readings by channel name, in °C, V or Ω; NaN for overload or an open sensor, and absent
 *     where no reading could be had
 */
public record Glance(
    Identity identity,
    Optional<LocalDateTime> clock,
    Map<String, Double> readings,
    List<String> remarks) {
  /** Long enough for any sweep. Only the first is waited for. */
  private static final double INTERVAL_S = 300;

  private static final long POLL_NS = 100_000_000L;

  public Glance {
    readings = Collections.unmodifiableMap(new LinkedHashMap<>(readings));
    remarks = List.copyOf(remarks);
  }

  /**
   * Connects, looks and disconnects. Blocks.
   *
   * @throws InstrumentException if the logger cannot be reached or refuses the set-up
   */
  public static Glance at(Request.Logger logger) {
    Vertx vertx = OwnVertx.start();
    try (var link = new Link(logger.role(), logger.address(), Wire.opener(vertx), traffic -> {})) {
      link.spare();
      return at(logger, link);
    } finally {
      OwnVertx.close(vertx);
    }
  }

  private static Glance at(Request.Logger logger, Link link) {
    List<String> remarks = new ArrayList<>();
    ScanSetup setup = logger.setup(INTERVAL_S, Timebase.COMPUTER);
    Drivers.Logger found =
        Outage.atSetUp(link, () -> Drivers.logger(link, logger.named(), setup, remarks::add));
    LoggerDriver driver = found.driver();
    try {
      Optional<String> occupation = driver.occupation();
      Optional<LocalDateTime> clock = driver.clock();
      occupation.ifPresent(
          reason ->
              remarks.add(
                  link
                      + " was left as it is, since "
                      + reason
                      + "; any readings are its latest, by its own settings"));
      Optional<Series> raw;
      if (occupation.isPresent()) {
        raw = driver.latest();
      } else {
        driver.configure();
        raw = driver.keepsItsSetUp() ? driver.latest() : Optional.of(oneSweep(driver, link));
      }
      return new Glance(
          found.identity(),
          clock,
          raw.map(values -> named(logger, setup, values)).orElse(Map.of()),
          remarks);
    } catch (LinkException | LoggerDriver.ScanLost e) {
      throw new InstrumentException("cannot read " + link + ": " + e.getMessage(), e);
    }
  }

  private static Series oneSweep(LoggerDriver driver, Link link) {
    driver.start();
    double untilS = Timebase.COMPUTER.nowS() + INTERVAL_S;
    Optional<RawSweep> sweep = driver.poll();
    while (sweep.isEmpty() && Timebase.COMPUTER.nowS() < untilS) {
      LockSupport.parkNanos(POLL_NS);
      sweep = driver.poll();
    }
    driver.stop();
    driver.reset();
    return sweep.orElseThrow(() -> new InstrumentException(link + " gave no sweep")).raw();
  }

  private static Map<String, Double> named(Request.Logger logger, ScanSetup setup, Series raw) {
    List<Integer> numbers = setup.inputs().stream().map(ScanSetup.Input::number).toList();
    Map<String, Double> readings = new LinkedHashMap<>();
    for (Request.Channel channel : logger.channels()) {
      double value = raw.get(numbers.indexOf(channel.number()));
      if (!Double.isNaN(value)) {
        readings.put(channel.name(), RawSweep.measured(value));
      }
    }
    return readings;
  }
}
