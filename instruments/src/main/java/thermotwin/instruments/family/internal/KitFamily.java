package thermotwin.instruments.family.internal;

import java.util.List;
import java.util.Optional;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.emulator.internal.FrontEnd;
import thermotwin.instruments.emulator.internal.RecorderInputs;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.internal.kit.driver.KitProtocol;
import thermotwin.instruments.internal.kit.emulator.KitDevice;
import thermotwin.instruments.kit.PolledLogger;
import thermotwin.instruments.transport.Identity;

/** A plug-in's logger, as a family of one model. */
record KitFamily(PolledLogger logger) implements Family {
  /** The plug-in's emulator rounds the values as its unit would. */
  private static final FrontEnd FRONT_END = new FrontEnd(0, 9, 6);

  @Override
  public String name() {
    return logger.model();
  }

  @Override
  public Optional<Protocol> protocol() {
    return Optional.of(new KitProtocol(logger));
  }

  @Override
  public List<EmulatedLogger> loggers() {
    return List.of(
        new EmulatedLogger(
            logger.model(),
            logger.port(),
            false,
            FRONT_END,
            (clock, terminals, setUp) ->
                new KitDevice(logger, new RecorderInputs(clock, terminals, FRONT_END, setUp))));
  }

  /** A report on an emulator that passed for hardware would not be marked as simulated. */
  void check() {
    if (logger.port() < 1 || logger.port() > 65_535) {
      throw new IllegalArgumentException(
          "the logger '" + name() + "' needs a port from 1 to 65535");
    }
    PolledLogger.Responder emulator = logger.emulator(channel -> Double.NaN);
    PolledLogger.Line line =
        query ->
            emulator
                .answer(query)
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "the emulator of '" + name() + "' does not answer " + query));
    if (logger.identify(line).filter(Identity::simulated).isEmpty()) {
      throw new IllegalArgumentException(
          "the logger '" + name() + "' must identify its own emulator, with SIM in the firmware");
    }
  }
}
