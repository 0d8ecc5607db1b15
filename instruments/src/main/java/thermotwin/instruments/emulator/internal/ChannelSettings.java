package thermotwin.instruments.emulator.internal;

import java.util.HashMap;
import java.util.Map;
import thermotwin.analysis.thermometry.Prt;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.analysis.thermometry.Thermocouple;

/** Everything that commands can set on one channel. A scan takes a copy with {@link #setup}. */
public final class ChannelSettings {
  /** The kinds of temperature sensor. */
  public enum Transducer {
    THERMOCOUPLE,
    PRT_2_WIRE,
    PRT_3_WIRE,
    PRT_4_WIRE,
    THERMISTOR
  }

  public final int channel;
  public MeasurementFunction quantity = MeasurementFunction.DC_VOLTS;
  public Transducer transducer = Transducer.THERMOCOUPLE;
  public Thermocouple thermocouple = Thermocouple.K;
  public ChannelInput.Junction junction = ChannelInput.Junction.INTERNAL;
  public double fixedJunctionCelsius;
  public boolean openCheck;

  /** The shape of the PRT's curve; its R0 is not used. */
  public Prt curve = Prt.PT100;

  public double r0Ohms = 100;

  /** Whether the user's coefficients stand in for the curve and R0. */
  public boolean userCurve;

  public double userR0Ohms = 100;
  public double userAlpha = 0.00385055;
  public double userDelta = 1.4999;
  public double userBeta = 0.10863;

  public double thermistorOhms = 5000;
  public boolean reference;
  public TemperatureUnit unit = TemperatureUnit.C;
  public double cycles = 1;
  public boolean autoRange = true;
  public double range = 10;
  public double delayS;
  public boolean scaled;
  public double gain = 1;
  public double offset;
  public boolean lowAlarm;
  public double lowLimit;
  public boolean highAlarm;
  public double highLimit;

  /** Replies to the queries of settings that do not change a reading, by header. */
  final Map<String, String> kept = new HashMap<>();

  public ChannelSettings(int channel) {
    this.channel = channel;
  }

  /** A Callendar-Van Dusen curve from the α, δ and β that manuals tabulate. */
  public static Prt curve(double alpha, double delta, double beta) {
    return new Prt(100, alpha * (1 + delta / 100), -alpha * delta / 1e4, -alpha * beta / 1e8);
  }

  /** Whether the channel also takes its sense pair, ten channels higher. */
  public boolean paired() {
    return quantity == MeasurementFunction.FOUR_WIRE_OHMS
        || (quantity == MeasurementFunction.TEMPERATURE && transducer == Transducer.PRT_4_WIRE);
  }

  /** Has the channel measure temperature with this kind of sensor. */
  public void select(Transducer kind) {
    quantity = MeasurementFunction.TEMPERATURE;
    transducer = kind;
  }

  public ChannelSetup setup() {
    return setupOn(channel);
  }

  /** These settings, applied to whichever channel is switched through to the meter. */
  public ChannelSetup setupOn(int closedChannel) {
    return new ChannelSetup(
        closedChannel, input(), unit, cycles, delayS, scaled ? gain : 1, scaled ? offset : 0);
  }

  private ChannelInput input() {
    double limit = autoRange ? quantity.topRange() : range;
    return switch (quantity) {
      case TEMPERATURE -> sensor();
      case DC_VOLTS -> new ChannelInput.VoltsInput(limit);
      case OHMS -> new ChannelInput.OhmsInput(2, limit);
      case FOUR_WIRE_OHMS -> new ChannelInput.OhmsInput(4, limit);
      case AC_VOLTS -> new ChannelInput.NoSignal("VAC");
      case DC_AMPERES -> new ChannelInput.NoSignal("ADC");
      case AC_AMPERES -> new ChannelInput.NoSignal("AAC");
      case FREQUENCY -> new ChannelInput.NoSignal("HZ");
      case PERIOD -> new ChannelInput.NoSignal("SEC");
    };
  }

  private ChannelInput sensor() {
    Prt shape = userCurve ? curve(userAlpha, userDelta, userBeta) : curve;
    Prt prt = new Prt(userCurve ? userR0Ohms : r0Ohms, shape.a(), shape.b(), shape.c());
    return switch (transducer) {
      case THERMOCOUPLE ->
          new ChannelInput.ThermocoupleInput(
              thermocouple, junction, fixedJunctionCelsius, openCheck);
      case PRT_2_WIRE -> new ChannelInput.PrtInput(prt, 2, reference);
      case PRT_3_WIRE -> new ChannelInput.PrtInput(prt, 3, reference);
      case PRT_4_WIRE -> new ChannelInput.PrtInput(prt, 4, reference);
      case THERMISTOR -> thermistor();
    };
  }

  /** The 44004, 44007 and 44006 curves: 2252 Ω, 5 kΩ and 10 kΩ at 25 °C. */
  private ChannelInput thermistor() {
    if (thermistorOhms < 3500) {
      return new ChannelInput.ThermistorInput(1.4733e-3, 2.372e-4, 1.074e-7, reference);
    }
    return thermistorOhms < 7500
        ? new ChannelInput.ThermistorInput(1.285e-3, 2.362e-4, 9.285e-8, reference)
        : new ChannelInput.ThermistorInput(1.032e-3, 2.387e-4, 1.58e-7, reference);
  }
}
