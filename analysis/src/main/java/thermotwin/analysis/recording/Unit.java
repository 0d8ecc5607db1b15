package thermotwin.analysis.recording;

import java.util.Optional;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** What a channel's numbers are. */
public enum Unit {
  CELSIUS,
  FAHRENHEIT,
  KELVIN,
  VOLT,
  OHM,
  /** Anything else: pressure, humidity, power, a switch. The plan says what it means. */
  OTHER;

  public static Unit of(TemperatureUnit unit) {
    return switch (unit) {
      case C -> CELSIUS;
      case F -> FAHRENHEIT;
      case K -> KELVIN;
    };
  }

  public Optional<TemperatureUnit> temperature() {
    return switch (this) {
      case CELSIUS -> Optional.of(TemperatureUnit.C);
      case FAHRENHEIT -> Optional.of(TemperatureUnit.F);
      case KELVIN -> Optional.of(TemperatureUnit.K);
      case VOLT, OHM, OTHER -> Optional.empty();
    };
  }
}
