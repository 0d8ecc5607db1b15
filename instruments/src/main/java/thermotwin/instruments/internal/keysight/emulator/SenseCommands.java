package thermotwin.instruments.internal.keysight.emulator;

import java.util.List;
import java.util.function.Consumer;
import thermotwin.analysis.thermometry.Prt;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.emulator.internal.ChannelSettings;
import thermotwin.instruments.emulator.internal.ChannelSettings.Transducer;
import thermotwin.instruments.emulator.internal.InputCommands;
import thermotwin.instruments.emulator.internal.MeasurementFunction;
import thermotwin.instruments.emulator.internal.MultiplexerChannels;
import thermotwin.instruments.internal.scpi.Argument;
import thermotwin.instruments.internal.scpi.Call;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.Syntax;

/** The commands that say how each channel is measured. */
final class SenseCommands {
  private static final String TRANSDUCER = "[SENSe:]TEMPerature:TRANsducer:";
  private static final List<Double> CYCLES = List.of(0.02, 0.2, 1.0, 2.0, 10.0, 20.0, 100.0, 200.0);
  private static final Prt ALPHA_391 = new Prt(100, 3.9692e-3, -5.8495e-7, -4.2325e-12);

  private final Syntax<Transducer> transducers =
      Syntax.choice(
          List.of(
              Transducer.THERMOCOUPLE,
              Transducer.PRT_2_WIRE,
              Transducer.PRT_4_WIRE,
              Transducer.THERMISTOR,
              Transducer.THERMOCOUPLE),
          "TCouple",
          "RTD",
          "FRTD",
          "THERmistor",
          "DEFault");
  private final MultiplexerChannels channels;

  SenseCommands(MultiplexerChannels channels, BenchClock clock, Terminals terminals) {
    this.channels = channels;
    var inputs = new InputCommands(channels, KeysightLogger::number);
    inputs.addFunctions("[SENSe:]", false);
    inputs.addIntegration("[SENSe:]", new Syntax<>(SenseCommands::cycles, KeysightLogger::number));
    addThermocouples(inputs);
    addResistanceThermometers();
    inputs.addScaling();
    addSettingsWithoutEffect();
    channels.setting(
        TRANSDUCER + "TYPE",
        transducers,
        c -> c.transducer,
        (c, kind) -> c.transducer = kind,
        channels::requireCapable);
    channels.setting(
        "UNIT:TEMPerature",
        Syntax.choice(List.of(TemperatureUnit.values()), "C", "F", "K"),
        c -> c.unit,
        (c, unit) -> c.unit = unit);
    inputs.addDelay("ROUTe:CHANnel:DELay", 60);
    channels.setting(
        "ROUTe:CHANnel:DELay:AUTO",
        Syntax.flag(),
        c -> c.delayS == 0,
        (c, auto) -> c.delayS = auto ? 0 : c.delayS);
    inputs.addJunctionReading(clock, terminals);
    channels.query("CONFigure?", this::describe);
  }

  /** Checks the parameters of CONFigure or MEASure?, and gives what they do to a fresh channel. */
  Consumer<ChannelSettings> configuration(
      MeasurementFunction quantity, Call call, List<Integer> listed) {
    if (quantity != MeasurementFunction.TEMPERATURE) {
      return channels.ranged(quantity, call, listed);
    }
    Transducer kind = transducers.parse(call.get(0));
    channels.requireCapable(listed, kind);
    Consumer<ChannelSettings> type = sensorType(kind, call.get(1));
    return type.andThen(channel -> channel.select(kind));
  }

  private static Consumer<ChannelSettings> sensorType(Transducer kind, Argument type) {
    if (type.is("DEFault")) {
      return channel -> {};
    }
    if (kind == Transducer.THERMOCOUPLE) {
      Thermocouple letter = InputCommands.thermocoupleTypes().parse(type);
      return channel -> channel.thermocouple = letter;
    }
    if (kind == Transducer.THERMISTOR) {
      double ohms = thermistorOhms(type);
      return channel -> channel.thermistorOhms = ohms;
    }
    Prt curve = curve(type);
    return channel -> channel.curve = curve;
  }

  private void addThermocouples(InputCommands inputs) {
    String root = TRANSDUCER + "TCouple:";
    channels.setting(
        root + "TYPE",
        InputCommands.thermocoupleTypes(),
        c -> c.thermocouple,
        (c, t) -> c.thermocouple = t);
    inputs.addOpenCheck(root + "CHECk");
    inputs.addJunction(root + "RJUNction");
  }

  private void addResistanceThermometers() {
    for (String kind : List.of("RTD", "FRTD")) {
      String root = TRANSDUCER + kind;
      channels.setting(
          root + ":TYPE",
          new Syntax<>(SenseCommands::curve, curve -> "+" + alpha(curve)),
          c -> c.curve,
          (c, curve) -> c.curve = curve);
      channels.setting(
          root + ":RESistance[:REFerence]",
          number(49, 2100, 100),
          c -> c.r0Ohms,
          (c, r) -> c.r0Ohms = r);
      channels.kept(root + ":OCOMpensated", Syntax.flag(), false);
    }
    channels.setting(
        TRANSDUCER + "THERmistor:TYPE",
        new Syntax<>(SenseCommands::thermistorOhms, ohms -> "+" + Math.round(ohms)),
        c -> c.thermistorOhms,
        (c, ohms) -> c.thermistorOhms = ohms);
    for (String kind : List.of("RTD", "FRTD", "THERmistor")) {
      channels.setting(
          TRANSDUCER + kind + ":REFerence",
          Syntax.flag(),
          c -> c.reference,
          (c, on) -> c.reference = on);
    }
  }

  private void addSettingsWithoutEffect() {
    channels.kept(
        "[SENSe:]ZERO:AUTO", new Syntax<>(p -> !p.is("ONCE") && p.flag(), Replies::flag), true);
    channels.kept("INPut:IMPedance:AUTO", Syntax.flag(), false);
    channels.kept("[SENSe:]RESistance:OCOMpensated", Syntax.flag(), false);
    channels.kept("[SENSe:]FRESistance:OCOMpensated", Syntax.flag(), false);
    channels.kept("[SENSe:]VOLTage:AC:BANDwidth", number(3, 200, 20), 20.0);
    for (MeasurementFunction quantity : MeasurementFunction.values()) {
      String root = "[SENSe:]" + quantity.header();
      channels.kept(root + ":RESolution", number(0, 1e6, 3e-5), 3e-5);
    }
  }

  private String describe(ChannelSettings channel) {
    if (channel.quantity != MeasurementFunction.TEMPERATURE) {
      return Replies.quoted(
          channel.quantity.shortName(false)
              + " "
              + Replies.scientific(channel.range, 6)
              + ","
              + Replies.scientific(channel.range * 3e-6, 6));
    }
    String type =
        switch (channel.transducer) {
          case THERMOCOUPLE -> channel.thermocouple.name();
          case THERMISTOR -> Long.toString(Math.round(channel.thermistorOhms));
          default -> alpha(channel.curve);
        };
    return Replies.quoted(
        "TEMP "
            + transducers.format(channel.transducer)
            + ","
            + type
            + ",+1.000000E+00,+1.000000E-04");
  }

  /** A value between two steps is rounded up. */
  private static double cycles(Argument parameter) {
    double asked = parameter.is("DEFault") ? 1 : parameter.number(0.02, 200);
    return CYCLES.stream().filter(step -> step >= asked).findFirst().orElseThrow();
  }

  private static Prt curve(Argument alpha) {
    if (alpha.number() != 85 && alpha.number() != 91) {
      throw KeysightErrors.BAD_TRANSDUCER.exception();
    }
    return alpha.number() == 85 ? Prt.PT100 : ALPHA_391;
  }

  private static String alpha(Prt curve) {
    return curve.equals(Prt.PT100) ? "85" : "91";
  }

  private static double thermistorOhms(Argument type) {
    if (!List.of(2252.0, 5000.0, 10_000.0).contains(type.number())) {
      throw KeysightErrors.BAD_TRANSDUCER.exception();
    }
    return type.number();
  }

  private static Syntax<Double> number(double min, double max, double byDefault) {
    return Syntax.number(min, max, byDefault, KeysightLogger::number);
  }
}
