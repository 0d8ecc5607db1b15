package thermotwin.instruments.internal.driver;

import java.util.Optional;
import thermotwin.instruments.transport.Identity;

/** A conversation in one protocol with whatever is at an address. */
public interface Contact {
  /** Opens the link afresh, lets any late reply pass, and asks who is there. Changes nothing. */
  Identity connect();

  /** The driver for the unit that gave this identity, if it is a supported logger. */
  default Optional<LoggerDriver> logger(Identity identity, ScanSetup setup) {
    return Optional.empty();
  }

  /** The driver for the unit that gave this identity, if it is a supported controller. */
  default Optional<ControllerDriver> controller(Identity identity) {
    return Optional.empty();
  }

  /** Has a logger forget a question that it refused, lest the next command be blamed for it. */
  default void forgetErrors() {}

  /** What a user can do about a unit that has no driver; empty if there is nothing. */
  default String advice() {
    return "";
  }
}
