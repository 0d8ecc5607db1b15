package thermotwin.instruments.emulator.internal;

import java.util.List;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.emulator.Terminals;

/**
 * One pass over a list of channels: when each is sampled, and what the logger makes of its
 * terminals. The emulators read through this class, so its values are exactly those on the wire.
 * One thread uses a sweep at a time.
 */
public final class Sweep {
  private static final double MAINS_HZ = 50;
  private static final double OVER_RANGE = 1.2;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private final FrontEnd frontEnd;
  private final List<ChannelSetup> channels;
  private final double[] offsetsS;
  private double referenceCelsius = Double.NaN;

  public Sweep(FrontEnd frontEnd, List<ChannelSetup> channels) {
    if (channels.isEmpty()) {
      throw new IllegalArgumentException("a sweep needs at least one channel");
    }
    this.frontEnd = frontEnd;
    this.channels = List.copyOf(channels);
    offsetsS = new double[channels.size()];
    long elapsedMs = 0;
    for (int i = 0; i < offsetsS.length; i++) {
      ChannelSetup setup = channels.get(i);
      elapsedMs +=
          Math.round(1000 * (frontEnd.switchingS() + setup.delayS() + setup.cycles() / MAINS_HZ));
      offsetsS[i] = elapsedMs / 1000.0;
    }
  }

  public List<ChannelSetup> channels() {
    return channels;
  }

  /** When the channel at this place in the list is sampled, from the start of the sweep. */
  public double offsetS(int index) {
    return offsetsS[index];
  }

  public double durationS() {
    return offsetsS[offsetsS.length - 1];
  }

  /** Reads one channel of the sweep that began at {@code startS}; an overload is infinite. */
  public double read(Terminals terminals, double startS, int index) {
    return readAt(terminals, startS + offsetsS[index], index);
  }

  /** Reads one channel at this very time. */
  double readAt(Terminals terminals, double timeS, int index) {
    ChannelSetup setup = channels.get(index);
    ChannelInput input = setup.input();
    double value;
    int decimals = POWERS_OF_TEN.length - 1;
    if (input instanceof ChannelInput.VoltsInput volts) {
      value = ranged(volts(terminals, setup, timeS), volts.rangeVolts());
    } else if (input instanceof ChannelInput.OhmsInput ohms) {
      double measured = terminals.ohms(setup.channel(), ohms.wires(), timeS, setup.cycles());
      value = ranged(measured, ohms.rangeOhms());
    } else if (input instanceof ChannelInput.NoSignal) {
      value = 0;
    } else {
      value = setup.unit().fromCelsius(celsius(terminals, setup, timeS));
      decimals = frontEnd.temperatureDecimals();
    }
    return Double.isFinite(value) ? round(setup.gain() * value + setup.offset(), decimals) : value;
  }

  private double celsius(Terminals terminals, ChannelSetup setup, double timeS) {
    if (setup.input() instanceof ChannelInput.ThermocoupleInput thermocouple) {
      return thermocoupleCelsius(terminals, setup, thermocouple, timeS);
    }
    double celsius;
    boolean reference;
    if (setup.input() instanceof ChannelInput.PrtInput prt) {
      double ohms = terminals.ohms(setup.channel(), prt.wires(), timeS, setup.cycles());
      celsius = orOverload(prt.curve().celsiusAt(ohms), ohms < prt.curve().r0Ohms());
      reference = prt.reference();
    } else {
      ChannelInput.ThermistorInput thermistor = (ChannelInput.ThermistorInput) setup.input();
      double ln = Math.log(terminals.ohms(setup.channel(), 2, timeS, setup.cycles()));
      double kelvin = 1 / (thermistor.a() + thermistor.b() * ln + thermistor.c() * ln * ln * ln);
      celsius = TemperatureUnit.K.toCelsius(kelvin);
      celsius = celsius >= -80 && celsius <= 150 ? celsius : Double.POSITIVE_INFINITY;
      reference = thermistor.reference();
    }
    if (reference) {
      referenceCelsius = celsius;
    }
    return celsius;
  }

  private double thermocoupleCelsius(
      Terminals terminals, ChannelSetup setup, ChannelInput.ThermocoupleInput input, double timeS) {
    double volts =
        input.openCheck()
            ? terminals.volts(setup.channel(), timeS, setup.cycles())
            : volts(terminals, setup, timeS);
    double junctionCelsius =
        switch (input.junction()) {
          case INTERNAL -> terminals.junctionCelsius(setup.channel(), timeS);
          case FIXED -> input.fixedJunctionCelsius();
          case EXTERNAL -> referenceCelsius;
        };
    if (!Double.isFinite(volts + junctionCelsius)) {
      return Double.POSITIVE_INFINITY;
    }
    return orOverload(input.type().celsiusAt(volts * 1000, junctionCelsius), volts < 1e-3);
  }

  /** An open input floats on leakage currents, here a few millivolts that wander for minutes. */
  private static double volts(Terminals terminals, ChannelSetup setup, double timeS) {
    int channel = setup.channel();
    double volts = terminals.volts(channel, timeS, setup.cycles());
    return Double.isNaN(volts)
        ? 2e-3 * StrictMath.sin(timeS / 97 + channel) + 4e-4 * StrictMath.sin(timeS / 7 * channel)
        : volts;
  }

  private static double ranged(double value, double range) {
    return orOverload(Math.abs(value) <= OVER_RANGE * range ? value : Double.NaN, value < 0);
  }

  private static double orOverload(double value, boolean low) {
    if (!Double.isNaN(value)) {
      return value;
    }
    return low ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /** Dividing by an exact power of ten gives the very double that a client parses from the text. */
  private double round(double value, int maxDecimals) {
    if (value == 0) {
      return 0;
    }
    int magnitude = (int) Math.floor(Math.log10(Math.abs(value)));
    int decimals = Math.min(maxDecimals, frontEnd.significantDigits() - 1 - magnitude);
    if (decimals < 0) {
      double step = Math.pow(10, -decimals);
      return Math.rint(value / step) * step;
    }
    return Math.rint(value * POWERS_OF_TEN[decimals]) / POWERS_OF_TEN[decimals] + 0.0;
  }
}
