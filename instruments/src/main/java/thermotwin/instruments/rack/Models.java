package thermotwin.instruments.rack;

import java.util.List;
import thermotwin.instruments.emulator.internal.EmulatedController;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.family.internal.Families;

/** The names of the instruments that can be emulated, those of plug-ins included. */
public final class Models {
  private Models() {}

  public static List<String> loggers() {
    return Families.loggers().stream().map(EmulatedLogger::id).toList();
  }

  public static List<String> controllers() {
    return Families.controllers().stream().map(EmulatedController::id).toList();
  }

  /** The proper spelling of a logger's name; an unknown one is an {@code InputException}. */
  public static String logger(String name) {
    return Families.logger(name).id();
  }

  /** The proper spelling of a controller's name; an unknown one is an {@code InputException}. */
  public static String controller(String name) {
    return Families.controller(name).id();
  }
}
