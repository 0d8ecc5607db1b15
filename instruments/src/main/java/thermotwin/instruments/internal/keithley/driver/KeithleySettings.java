package thermotwin.instruments.internal.keithley.driver;

import static thermotwin.instruments.internal.driver.Scpi.decimal;

import thermotwin.instruments.internal.driver.ChannelFunction;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Scpi;

/** Channel settings that both Keithley families spell alike. */
final class KeithleySettings {
  /** Two cards of 40. */
  static final int MAX_CHANNELS = 80;

  private KeithleySettings() {}

  /** Whether a set-up has this channel, and has it in this unit. */
  static boolean isUnitOf(ScanSetup setup, int channel, String unit) {
    return setup.inputs().stream()
        .anyMatch(input -> input.number() == channel && unit.startsWith(input.sensor().unitName()));
  }

  static void function(Scpi scpi, ChannelFunction sensor, String list) {
    scpi.set("FUNC '" + sensor.function() + "'," + list);
  }

  static void thermocouple(Scpi scpi, ChannelFunction.Tc tc, String junction, String list) {
    scpi.set("TEMP:TRAN TC," + list);
    scpi.set("TEMP:TC:TYPE " + tc.type() + "," + list);
    scpi.set(junction + ":RSEL INT," + list);
  }

  static void integration(Scpi scpi, ChannelFunction sensor, double cycles, String list) {
    scpi.prefer(
        sensor.function() + ":NPLC " + decimal(cycles) + "," + list,
        "its own integration time applies");
  }
}
