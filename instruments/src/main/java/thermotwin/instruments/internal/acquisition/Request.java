package thermotwin.instruments.internal.acquisition;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.instruments.internal.driver.ChannelFunction;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Timebase;
import thermotwin.instruments.store.RunChannel;
import thermotwin.instruments.transport.internal.Address;

/**
 * What to acquire, and where to keep it. Begin with {@link #of} and add the rest.
 *
 * @param folder where run.db goes
 * @param plan text to keep in the run, as the record of what was intended
 * @param resume continue the run in the folder, leaving the loggers' scans as they are
 * @param flush whether each scan must outlast a power cut, and not only a crash
 * @param patience how long a logger may stay out of reach before acquisition gives up
 */
public record Request(
    Path folder,
    String plan,
    List<Logger> loggers,
    double intervalS,
    @Nullable Controller controller,
    boolean resume,
    boolean flush,
    Duration patience,
    Timebase timebase) {

  static final String CONTROLLER_ROLE = "controller";
  private static final double LONGEST_GRACE_S = 0.5;

  /** A sensor's name, the logger channel that it is wired to (such as 101), and what it is. */
  public record Channel(String name, int number, ChannelFunction sensor) {}

  /**
   * A logger; its model is learned from the unit itself.
   *
   * @param role {@code logger}, or a name of its own for each further one
   * @param integrationPlc mains cycles a reading; 0 leaves it to the driver
   * @param named what the plan calls it: a hint at the protocol to try first
   */
  public record Logger(
      String role, Address address, List<Channel> channels, double integrationPlc, Named named) {
    public Logger(String role, Address address, List<Channel> channels, double integrationPlc) {
      this(role, address, channels, integrationPlc, Named.NOTHING);
    }

    ScanSetup setup(double intervalS, Timebase timebase) {
      return new ScanSetup(
          channels.stream().map(c -> new ScanSetup.Input(c.number(), c.sensor())).toList(),
          intervalS,
          integrationPlc > 0 ? integrationPlc : 1,
          integrationPlc > 0,
          timebase);
    }

    public Logger {
      channels = List.copyOf(channels);
    }
  }

  /**
   * The equipment's controller.
   *
   * @param named what the plan calls it: a hint at the protocol to try first
   * @param drive the set-points that may be written; with null nothing is ever written
   */
  public record Controller(Address address, @Nullable DriveLimits drive, Named named) {
    public Controller(Address address, @Nullable String model, @Nullable DriveLimits drive) {
      this(address, drive, Named.model(model));
    }
  }

  /** The lowest and highest set-point that may be written. */
  public record DriveLimits(double minC, double maxC) {}

  public Request {
    loggers = List.copyOf(loggers);
    if (!(intervalS >= 0.001 && intervalS <= 86_400)) {
      throw InputError.of(
              "out-of-range",
              "the scan interval must be 0.001 s to 24 h, not {interval_s} s",
              intervalS)
          .exception();
    }
    if (loggers.isEmpty()) {
      throw InputError.of("missing-value", "there is no logger to acquire from").exception();
    }
    Set<String> seen = new HashSet<>(Set.of("the role " + CONTROLLER_ROLE));
    for (Logger logger : loggers) {
      if (logger.channels().isEmpty()) {
        throw InputError.of("missing-value", "no channel is wired to the {role}", logger.role())
            .exception();
      }
      once(seen, "the role " + logger.role());
      once(seen, "the logger address " + logger.address());
      for (Channel channel : logger.channels()) {
        once(seen, "the name " + channel.name());
        once(seen, "channel " + channel.number() + " of the " + logger.role());
      }
    }
  }

  private static void once(Set<String> seen, String what) {
    if (!seen.add(what)) {
      throw InputError.of("repeated-key", "{what} is used twice", what).exception();
    }
  }

  /** A new run with no controller, flushed at every scan, with 30 minutes' patience. */
  public static Request of(Path folder, String plan, List<Logger> loggers, double intervalS) {
    return new Request(
        folder,
        plan,
        loggers,
        intervalS,
        null,
        false,
        true,
        Duration.ofMinutes(30),
        Timebase.COMPUTER);
  }

  public Request withController(@Nullable Controller controller) {
    return new Request(
        folder, plan, loggers, intervalS, controller, resume, flush, patience, timebase);
  }

  public Request withResume(boolean resume) {
    return new Request(
        folder, plan, loggers, intervalS, controller, resume, flush, patience, timebase);
  }

  public Request withFlush(boolean flush) {
    return new Request(
        folder, plan, loggers, intervalS, controller, resume, flush, patience, timebase);
  }

  public Request withPatience(Duration patience) {
    return new Request(
        folder, plan, loggers, intervalS, controller, resume, flush, patience, timebase);
  }

  public Request withTimebase(Timebase timebase) {
    return new Request(
        folder, plan, loggers, intervalS, controller, resume, flush, patience, timebase);
  }

  /** The run's columns: each logger's channels as listed, logger after logger. */
  public List<RunChannel> channels() {
    return loggers.stream()
        .flatMap(
            logger ->
                logger.channels().stream()
                    .map(
                        c ->
                            new RunChannel(
                                c.name(),
                                logger.role(),
                                c.number(),
                                c.sensor().toString(),
                                c.sensor().unit())))
        .toList();
  }

  /**
   * How long draining may wait for another instrument to finish with a scan. It ends well before
   * the next sweep can exist.
   */
  long graceNs() {
    return (long) (1e9 * Math.min(LONGEST_GRACE_S, intervalS / 2));
  }

  ScanSetup setup(Logger logger) {
    return logger.setup(intervalS, timebase);
  }
}
