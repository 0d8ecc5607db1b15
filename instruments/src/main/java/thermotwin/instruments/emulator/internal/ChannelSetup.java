package thermotwin.instruments.emulator.internal;

import java.util.Objects;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.SensorType;
import thermotwin.analysis.thermometry.Prt;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.analysis.thermometry.Thermocouple;

/**
 * How one channel is measured. The reading is {@code gain · value + offset}.
 *
 * @param cycles the integration time, in mains cycles
 * @param delayS extra settling time before the measurement
 */
public record ChannelSetup(
    int channel,
    ChannelInput input,
    TemperatureUnit unit,
    double cycles,
    double delayS,
    double gain,
    double offset) {

  /** A thermocouple in °C, with the internal junction and the open check. */
  public static ChannelSetup thermocouple(int channel, Thermocouple type, double cycles) {
    return of(
        channel,
        new ChannelInput.ThermocoupleInput(type, ChannelInput.Junction.INTERNAL, 0, true),
        cycles);
  }

  /** A PRT in °C. */
  public static ChannelSetup prt(int channel, Prt curve, int wires, double cycles) {
    return of(channel, new ChannelInput.PrtInput(curve, wires, false), cycles);
  }

  /** A plan's channel, as a driver would set it. */
  public static ChannelSetup planned(PlannedChannel channel, double cycles) {
    int number = Objects.requireNonNull(channel.channel());
    SensorType type = Objects.requireNonNull(channel.sensor());
    return switch (type) {
      case PT100 -> prt(number, Prt.PT100, channel.wires(), cycles);
      case VOLTS -> of(number, new ChannelInput.VoltsInput(Double.POSITIVE_INFINITY), cycles);
      case OHMS ->
          of(number, new ChannelInput.OhmsInput(channel.wires(), Double.POSITIVE_INFINITY), cycles);
      default -> thermocouple(number, type.thermocouple().orElseThrow(), cycles);
    };
  }

  /** Any input, unscaled, with temperatures in °C. */
  public static ChannelSetup of(int channel, ChannelInput input, double cycles) {
    return new ChannelSetup(channel, input, TemperatureUnit.C, cycles, 0, 1, 0);
  }
}
