package thermotwin.instruments.family.internal;

import java.util.List;
import java.util.Optional;
import thermotwin.instruments.emulator.internal.EmulatedController;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.internal.driver.ScpiModels;

/**
 * A maker's instruments: their drivers and their emulators. A family is one package and a line in
 * this service's file, and is the only class of that package to know both ends of the wire.
 */
public interface Family {
  String name();

  /** The models that are known by {@code *IDN?}. */
  default List<ScpiModels> scpiModels() {
    return List.of();
  }

  /** The language of its other models. */
  default Optional<Protocol> protocol() {
    return Optional.empty();
  }

  default List<EmulatedLogger> loggers() {
    return List.of();
  }

  default List<EmulatedController> controllers() {
    return List.of();
  }

  /**
   * The family of the one model that a lab describes in a file, if this family reads such files.
   */
  default Optional<Family> describedBy(Named named) {
    return Optional.empty();
  }

  /** The mains cycles a reading that its driver chooses where the plan does not. */
  default int usualCycles(boolean withPrts, int channels, double intervalS) {
    return 1;
  }
}
