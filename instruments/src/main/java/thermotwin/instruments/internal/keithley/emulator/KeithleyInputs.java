package thermotwin.instruments.internal.keithley.emulator;

import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import thermotwin.analysis.thermometry.Prt;
import thermotwin.instruments.emulator.internal.ChannelInput;
import thermotwin.instruments.emulator.internal.ChannelSettings;
import thermotwin.instruments.emulator.internal.ChannelSettings.Transducer;
import thermotwin.instruments.emulator.internal.InputCommands;
import thermotwin.instruments.emulator.internal.MeasurementFunction;
import thermotwin.instruments.emulator.internal.MultiplexerChannels;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDialect;
import thermotwin.instruments.internal.scpi.Syntax;

/**
 * Two 7700 cards and the front input, with the SENSe and relay commands that both dialects share.
 */
final class KeithleyInputs implements MultiplexerChannels.Rules {
  /** The meter's own settings, which a command without a channel list changes. */
  static final int FRONT = 0;

  private static final String SENSE = "[SENSe#:]";
  private static final String TEMPERATURE = SENSE + "TEMPerature:";

  /** IEC 60751, then the curves that Keithley tabulates by α, δ and β. */
  private static final List<Prt> CURVES =
      List.of(
          Prt.PT100,
          ChannelSettings.curve(0.00392, 1.4971, 0.1063),
          ChannelSettings.curve(0.0039, 1.49589, 0.11),
          ChannelSettings.curve(0.00385, 1.507, 0.111),
          ChannelSettings.curve(0.003916, 1.50594, 0.116));

  private static final int USER = 5;

  private final ChannelInput.Junction defaultJunction;
  private final double defaultCycles;
  private final MultiplexerChannels channels;
  private final TreeSet<Integer> closedRelays = new TreeSet<>();
  private int closed = FRONT;

  KeithleyInputs(
      CommandTable commands,
      Function<Double, String> number,
      ChannelInput.Junction defaultJunction,
      double defaultCycles) {
    this.defaultJunction = defaultJunction;
    this.defaultCycles = defaultCycles;
    channels = new MultiplexerChannels(commands, this, 2, List.of(FRONT));
    var inputs = new InputCommands(channels, number);
    inputs.addFunctions(SENSE, true);
    inputs.addIntegration(SENSE, Syntax.number(5e-4, 50, defaultCycles, number));
    addThermocouples(number);
    addSettingsWithoutEffect(number);
    addRelays(commands);
  }

  @Override
  public ChannelSettings defaults(int channel) {
    ChannelSettings settings = new ChannelSettings(channel);
    settings.junction = defaultJunction;
    settings.fixedJunctionCelsius = 23;
    settings.cycles = defaultCycles;
    return settings;
  }

  @Override
  public List<Integer> implied() {
    return List.of(FRONT);
  }

  /** A scan under way keeps the settings it started with. */
  @Override
  public void beforeChange() {}

  MultiplexerChannels channels() {
    return channels;
  }

  /** The channel that is switched through to the meter. */
  int closed() {
    return closed;
  }

  void close(int channel) {
    closedRelays.remove(closed);
    closed = channel;
    closedRelays.add(channel);
  }

  /** Adds the choice of sensor, whose keywords differ between the dialects. */
  void addTransducers(List<Transducer> kinds, String... keywords) {
    channels.setting(
        TEMPERATURE + "TRANsducer",
        Syntax.choice(kinds, keywords),
        c -> c.transducer,
        (c, kind) -> c.transducer = kind,
        channels::requireCapable);
  }

  /** Adds the choice of a PRT's curve. */
  void addCurves(String header) {
    channels.setting(
        TEMPERATURE + header,
        Syntax.choice(
            List.of(0, 1, 2, 3, 4, USER), "PT100", "D100", "F100", "PT385", "PT3916", "USER"),
        c -> c.userCurve ? USER : CURVES.indexOf(c.curve),
        (c, index) -> {
          c.userCurve = index == USER;
          c.curve = c.userCurve ? c.curve : CURVES.get(index);
        });
  }

  /** Adds the coefficients of the USER curve. */
  void addUserCurve(String node, String zero, Function<Double, String> number) {
    String root = TEMPERATURE + node + ":";
    channels.setting(
        root + zero,
        Syntax.number(1, 10_000, 100, number),
        c -> c.userR0Ohms,
        (c, v) -> c.userR0Ohms = v);
    channels.setting(
        root + "ALPHa",
        Syntax.number(1e-4, 0.01, 0.00385055, number),
        c -> c.userAlpha,
        (c, v) -> c.userAlpha = v);
    channels.setting(
        root + "DELTa",
        Syntax.number(0, 5, 1.4999, number),
        c -> c.userDelta,
        (c, v) -> c.userDelta = v);
    channels.setting(
        root + "BETA",
        Syntax.number(0, 1, 0.10863, number),
        c -> c.userBeta,
        (c, v) -> c.userBeta = v);
  }

  private void addThermocouples(Function<Double, String> number) {
    channels.setting(
        TEMPERATURE + "TCouple[:TYPE]",
        InputCommands.thermocoupleTypes(),
        c -> c.thermocouple,
        (c, type) -> c.thermocouple = type);
    String root = TEMPERATURE + "[TCouple:]";

    channels.setting(
        root + "RJUNction:RSELect",
        Syntax.choice(List.of(ChannelInput.Junction.values()), "INTernal", "SIMulated", "EXTernal"),
        c -> c.junction,
        (c, junction) -> c.junction = junction);
    channels.setting(
        root + "RJUNction:SIMulated",
        Syntax.number(0, 65, 23, number),
        c -> c.fixedJunctionCelsius,
        (c, celsius) -> c.fixedJunctionCelsius = celsius);
    channels.setting(
        TEMPERATURE + "THERmistor[:TYPE]",
        Syntax.number(1950, 10_050, 5000, number),
        c -> c.thermistorOhms,
        (c, ohms) -> c.thermistorOhms = ohms);
  }

  private void addSettingsWithoutEffect(Function<Double, String> number) {
    for (MeasurementFunction quantity : MeasurementFunction.values()) {
      String root = SENSE + quantity.header();
      channels.kept(root + ":DIGits", Syntax.number(3.5, 7, 7, number), 7.0);
      channels.kept(root + ":AVERage[:STATe]", Syntax.flag(), false);
      channels.kept(root + ":AVERage:COUNt", Syntax.integer(1, 100, ScpiDialect.plain()), 10);
      channels.kept(root + ":AVERage:TCONtrol", Syntax.choice("MOVing", "REPeat"), "REP");
      channels.kept(root + ":AZERo[:STATe]", Syntax.flag(), true);
      channels.kept(root + ":LINE:SYNC", Syntax.flag(), false);
      channels.kept(root + ":OCOMpensated", Syntax.flag(), false);
    }
  }

  private void addRelays(CommandTable commands) {
    commands.onReset(this::openAll);
    commands.action("ROUTe[:CHANnel]:CLOSe (@)", call -> close(channels.single(call)));
    commands.query(
        "ROUTe[:CHANnel]:CLOSe?",
        call -> Replies.channelList(closed == FRONT ? List.of() : List.of(closed)));
    commands.action("ROUTe[:CHANnel]:OPEN:ALL", call -> openAll());
    commands.action(
        "ROUTe[:CHANnel][:MULTiple]:OPEN (@)",
        call -> {
          String all = call.channelList().text();
          if (all.equalsIgnoreCase("@allslots")) {
            openAll();
          } else {
            channels.listed(call).forEach(closedRelays::remove);
            closed = closedRelays.contains(closed) ? closed : FRONT;
          }
        });
    commands.action(
        "ROUTe[:CHANnel]:MULTiple:CLOSe (@)", call -> closedRelays.addAll(channels.listed(call)));
    commands.query(
        "ROUTe[:CHANnel]:MULTiple:CLOSe?", call -> Replies.channelList(List.copyOf(closedRelays)));
    commands.query(
        "ROUTe[:MULTiple][:CLOSe]:STATe? (@)",
        call -> Replies.list(channels.listed(call), c -> Replies.flag(closedRelays.contains(c))));
  }

  private void openAll() {
    closedRelays.clear();
    closed = FRONT;
  }
}
