package thermotwin.instruments.internal.driver;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import thermotwin.instruments.transport.Identity;

/** Models that are known by their reply to {@code *IDN?}, and their driver. */
public sealed interface ScpiModels {
  /** As a message lists them. */
  String names();

  /**
   * Loggers.
   *
   * @param models a regular expression for the identity's model, in capitals
   */
  record Loggers(String names, String models, BiFunction<Scpi, ScanSetup, LoggerDriver> driver)
      implements ScpiModels {}

  /** Controllers. */
  record Controllers(
      String names, Predicate<Identity> recognises, Function<Scpi, ControllerDriver> driver)
      implements ScpiModels {}
}
