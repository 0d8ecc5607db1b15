package thermotwin.instruments.internal.fluke.emulator;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import thermotwin.analysis.thermometry.Prt;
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

/** The commands that say how each channel is measured. Naming a sensor also selects it. */
final class HydraInputs {
  private static final String TEMPERATURE = "[SENSe:]TEMPerature:";
  private static final Prt ALPHA_392 = new Prt(100, 3.9848e-3, -5.87e-7, -4e-12);

  private final Syntax<Transducer> transducers =
      Syntax.choice(List.of(Transducer.values()), "TCouple", "RTD", "TRTD", "FRTD", "THERmistor");
  private final Syntax<Prt> curves = Syntax.choice(List.of(Prt.PT100, ALPHA_392), "A385", "A392");
  private final Syntax<Double> thermistors =
      Syntax.choice(List.of(2252.0, 5000.0, 10_000.0), "R2K2", "R5K", "R10K");
  private final MultiplexerChannels channels;

  HydraInputs(MultiplexerChannels channels, BenchClock clock, Terminals terminals) {
    this.channels = channels;
    var inputs = new InputCommands(channels, Fluke2638a::number);
    inputs.addFunctions("[SENSe:]", false);
    inputs.addScaling();
    sensor("TRANsducer", transducers, c -> c.transducer, (c, kind) -> {}, kind -> kind);
    addThermocouples(inputs);
    addPrts("RTD", Transducer.PRT_2_WIRE);
    addPrts("TRTD", Transducer.PRT_3_WIRE);
    addPrts("FRTD", Transducer.PRT_4_WIRE);
    sensor(
        "THERmistor:TYPE",
        thermistors,
        c -> c.thermistorOhms,
        (c, ohms) -> c.thermistorOhms = ohms,
        ohms -> Transducer.THERMISTOR);
    inputs.addDelay("ROUTe:CHANnel:DELay", 600);
    inputs.addJunctionReading(clock, terminals);
    channels.query("CONFigure?", this::describe);
  }

  /** Checks the parameters of CONFigure or MEASure?, and gives what they do to a fresh channel. */
  Consumer<ChannelSettings> configuration(
      MeasurementFunction quantity, Call call, List<Integer> listed) {
    if (quantity != MeasurementFunction.TEMPERATURE) {
      return channels.ranged(quantity, call, listed);
    }
    Transducer kind = call.count() == 0 ? Transducer.THERMOCOUPLE : transducers.parse(call.get(0));
    channels.requireCapable(listed, kind);
    Consumer<ChannelSettings> type = call.count() < 2 ? c -> {} : sensorType(kind, call.get(1));
    return type.andThen(channel -> channel.select(kind));
  }

  private Consumer<ChannelSettings> sensorType(Transducer kind, Argument type) {
    if (kind == Transducer.THERMOCOUPLE) {
      Thermocouple letter = InputCommands.thermocoupleTypes().parse(type);
      return channel -> channel.thermocouple = letter;
    }
    if (kind == Transducer.THERMISTOR) {
      double ohms = thermistors.parse(type);
      return channel -> channel.thermistorOhms = ohms;
    }
    Prt curve = curves.parse(type);
    return channel -> channel.curve = curve;
  }

  private void addThermocouples(InputCommands inputs) {
    String root = TEMPERATURE + "TCouple:";
    sensor(
        "TCouple:TYPE",
        InputCommands.thermocoupleTypes(),
        c -> c.thermocouple,
        (c, type) -> c.thermocouple = type,
        type -> Transducer.THERMOCOUPLE);
    inputs.addOpenCheck(root + "ODETect");
    inputs.addJunction(root + "RJUNction");
  }

  private void addPrts(String keyword, Transducer kind) {
    sensor(
        keyword + ":TYPE",
        curves,
        c -> c.curve,
        (c, curve) -> {
          c.curve = curve;
          // An external reference junction is read on the first channel of the first module.
          c.reference = c.channel == 101;
        },
        curve -> kind);
    for (String curve : List.of(":A385", ":A392")) {
      channels.setting(
          TEMPERATURE + keyword + curve + ":RZERo",
          Syntax.number(1, 10_000, 100, Fluke2638a::number),
          c -> c.r0Ohms,
          (c, ohms) -> c.r0Ohms = ohms);
    }
  }

  private <T> void sensor(
      String header,
      Syntax<T> syntax,
      Function<ChannelSettings, T> get,
      BiConsumer<ChannelSettings, T> set,
      Function<T, Transducer> kind) {
    channels.setting(
        TEMPERATURE + header,
        syntax,
        get,
        set.andThen((channel, value) -> channel.select(kind.apply(value))),
        (listed, value) -> channels.requireCapable(listed, kind.apply(value)));
  }

  private String describe(ChannelSettings channel) {
    return Replies.quoted(
        channel.quantity == MeasurementFunction.TEMPERATURE
            ? "TEMP " + transducers.format(channel.transducer)
            : channel.quantity.shortName(false));
  }
}
