package thermotwin.instruments.internal.yokogawa.driver;

import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.internal.driver.ChannelFunction;
import thermotwin.instruments.internal.driver.ControllerDriver;
import thermotwin.instruments.internal.driver.UnitText;
import thermotwin.instruments.transport.internal.Link;

/**
 * How a channel is set up, as {@code FChInfo} and {@code FData,0} tell it.
 *
 * @param status N is normal, D a difference from another channel, and S skipped
 */
record ChannelInfo(char status, String unit, int decimals) {
  static final ChannelInfo ABSENT = new ChannelInfo('S', "", 0);

  /** A value in °C or volts; NaN unless the channel measures what the sensor gives. */
  double measured(long counts, ChannelFunction sensor) {
    double value = status == 'N' ? counts / Math.pow(10, decimals) : Double.NaN;
    return switch (sensor.unit()) {
      case CELSIUS ->
          UnitText.parse(unit)
              .map(known -> ControllerDriver.celsius(value, known))
              .orElse(Double.NaN);
      case VOLT -> unit.equals("V") ? value : unit.equals("mV") ? value / 1000 : Double.NaN;
      default -> Double.NaN;
    };
  }

  String describe() {
    return status == 'D'
        ? "a difference from another channel"
        : "in " + UnitText.parse(unit).map(TemperatureUnit::symbol).orElse(Link.escape(unit));
  }
}
