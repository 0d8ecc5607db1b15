package thermotwin.instruments.emulator.internal;

import thermotwin.analysis.thermometry.Prt;
import thermotwin.analysis.thermometry.Thermocouple;

/** What a logger believes is wired to a channel, which decides how it converts. */
public sealed interface ChannelInput {
  /** Where the temperature of a thermocouple's reference junction is taken from. */
  enum Junction {
    INTERNAL,
    FIXED,
    /** The latest reading of a channel that is marked as the reference. */
    EXTERNAL
  }

  /** A thermocouple. Without the open check, a broken one reads drifting numbers. */
  record ThermocoupleInput(
      Thermocouple type, Junction junction, double fixedJunctionCelsius, boolean openCheck)
      implements ChannelInput {}

  /** A platinum resistance thermometer. */
  record PrtInput(Prt curve, int wires, boolean reference) implements ChannelInput {}

  /** A thermistor, by Steinhart and Hart: 1/T = a + b·ln R + c·ln³ R. */
  record ThermistorInput(double a, double b, double c, boolean reference) implements ChannelInput {}

  /** DC volts, which overload at 120 % of the range. */
  record VoltsInput(double rangeVolts) implements ChannelInput {}

  /** Resistance, which overloads at 120 % of the range. */
  record OhmsInput(int wires, double rangeOhms) implements ChannelInput {}

  /** Current, AC or frequency. Temperature sensors give none, so it reads zero. */
  record NoSignal(String unit) implements ChannelInput {}
}
