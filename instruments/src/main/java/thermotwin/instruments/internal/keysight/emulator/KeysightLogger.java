package thermotwin.instruments.internal.keysight.emulator;

import java.util.List;
import java.util.function.Consumer;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.emulator.internal.ChannelSettings;
import thermotwin.instruments.emulator.internal.FrontEnd;
import thermotwin.instruments.emulator.internal.MeasurementFunction;
import thermotwin.instruments.emulator.internal.MultiplexerChannels;
import thermotwin.instruments.emulator.internal.Reading;
import thermotwin.instruments.emulator.internal.Scanner;
import thermotwin.instruments.emulator.internal.WallCalendar;
import thermotwin.instruments.internal.device.Device;
import thermotwin.instruments.internal.scpi.Call;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Pending;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.ScpiDialect;
import thermotwin.instruments.internal.scpi.ScpiError;
import thermotwin.instruments.internal.scpi.Stored;
import thermotwin.instruments.internal.scpi.Syntax;

/** A 34970A or 34972A with three 34901A multiplexers: its scan list and trigger system. */
public final class KeysightLogger {
  public static final FrontEnd FRONT_END = new FrontEnd(0.03, 7, 3);

  private static final int SCANNING = 16;
  private static final int WAITING_FOR_TRIGGER = 32;
  private static final int CONFIGURATION_CHANGED = 256;

  /** The 34972A, which has a LAN port and more commands. */
  private final boolean lan;

  private final ScpiDevice device;
  private final MultiplexerChannels channels;
  private final Scanner scanner;
  private final ReadingMemory memory;
  private final SenseCommands sense;
  private final Stored<String> source;
  private final Stored<Double> intervalS;
  private final Stored<Long> count;
  private List<Integer> scanList = List.of();
  private List<Integer> monitored = List.of(101);

  public static Device model34970A(BenchClock clock, Terminals terminals) {
    return new KeysightLogger(false, clock, terminals).device;
  }

  public static Device model34972A(BenchClock clock, Terminals terminals) {
    return new KeysightLogger(true, clock, terminals).device;
  }

  private KeysightLogger(boolean lan, BenchClock clock, Terminals terminals) {
    this.lan = lan;
    ScpiDialect dialect =
        new ScpiDialect(
            true, lan ? 20 : 10, KeysightErrors.INSTEAD_OF_STANDARD, e -> "", "\n", "\r\n");
    device =
        new ScpiDevice(
            lan
                ? "Agilent Technologies,34972A,MY00000001,1.16-1.12-02-02-SIM"
                : "HEWLETT-PACKARD,34970A,0,13-2-2-SIM",
            dialect);
    CommandTable commands = device.commands();
    WallCalendar calendar = new WallCalendar(clock);
    channels = new MultiplexerChannels(commands, new Rules(), 3, List.of());
    scanner = new Scanner(clock, terminals, device, new Progress());
    memory = new ReadingMemory(device, scanner, channels, calendar);
    sense = new SenseCommands(channels, clock, terminals);
    source =
        commands.stored(
            "TRIGger:SOURce",
            Syntax.choice(
                "IMMediate", "BUS", "EXTernal", "TIMer", "ALARm1", "ALARm2", "ALARm3", "ALARm4"),
            "IMM",
            this::beforeChange);
    intervalS =
        commands.stored(
            "TRIGger:TIMer",
            Syntax.number(0, 359_999, 10, KeysightLogger::number),
            10.0,
            this::beforeChange);
    count = commands.stored("TRIGger:COUNt", sweepCount(), 1L, this::beforeChange);
    addScanCommands(commands);
    SystemCommands.add(device, dialect, calendar, scanner, channels, lan);
    addMonitor(commands);
    device.onReboot(
        () -> {
          scanner.reboot(false);
          commands.reset();
        });
  }

  static String number(double value) {
    return Replies.scientific(value, 8);
  }

  private static Syntax<Long> sweepCount() {
    return new Syntax<>(
        p -> p.is("INFinity") ? Scanner.ENDLESS : p.is("DEFault") ? 1 : (long) p.integer(1, 50_000),
        sweeps -> sweeps == Scanner.ENDLESS ? "9.90000200E+37" : number((double) sweeps));
  }

  private void addScanCommands(CommandTable commands) {
    commands.onReset(
        () -> {
          scanner.abort();
          beforeChange();
          scanList = List.of();
        });
    commands.action("ROUTe:SCAN (@)", call -> setScanList(channels.listed(call)));
    commands.query("ROUTe:SCAN?", call -> Replies.block(Replies.channelList(scanList)));
    commands.query("ROUTe:SCAN:SIZE?", call -> "+" + scanList.size());
    commands.action("INITiate[:IMMediate]", call -> initiate());
    commands.action("ABORt", call -> scanner.abort());
    commands.action("*TRG", call -> trigger());
    commands.waiting("FETCh?", call -> new Pending(scanner::awaitEnd, memory::fetch));
    commands.waiting(lan ? "READ? [(@)]" : "READ?", this::read);
    commands.action(
        "SYSTem:PRESet",
        call -> {
          scanner.abort();
          memory.clear();
        });
    for (MeasurementFunction quantity : MeasurementFunction.values()) {
      String parameters =
          quantity == MeasurementFunction.TEMPERATURE
              ? " <probe>,<type>[,<1>[,<resolution>]],(@)"
              : " [<range>[,<resolution>],](@)";
      commands.action("CONFigure:" + quantity.header() + parameters, c -> configure(quantity, c));
      commands.waiting(
          "MEASure:" + quantity.header() + "?" + parameters,
          call -> {
            configure(quantity, call);
            return measure();
          });
    }
  }

  /** The monitor watches one channel outside the scan, and stores nothing. */
  private void addMonitor(CommandTable commands) {
    Stored<Boolean> on = commands.stored("ROUTe:MONitor:STATe", Syntax.flag(), false);
    commands.action(
        "ROUTe:MONitor[:CHANnel] (@)", call -> monitored = List.of(channels.single(call)));
    commands.query(
        "ROUTe:MONitor[:CHANnel]?", call -> Replies.block(Replies.channelList(monitored)));
    commands.query(
        "ROUTe:MONitor:DATA?",
        call ->
            number(
                on.get()
                    ? scanner.readNow(channels.sweep(FRONT_END, monitored)).value()
                    : Double.NaN));
  }

  /** CONFigure also replaces the scan list and resets the trigger system and the reading format. */
  private void configure(MeasurementFunction quantity, Call call) {
    List<Integer> listed = channels.listed(call);
    Consumer<ChannelSettings> configuration = sense.configuration(quantity, call, listed);
    channels.requireUnpaired(listed);
    beforeChange();
    listed.forEach(channel -> configuration.accept(channels.reset(channel)));
    setScanList(listed);
    source.set("IMM");
    intervalS.set(1.0);
    count.set(1L);
    memory.plainFormat();
  }

  private void setScanList(List<Integer> listed) {
    channels.requireUnpaired(listed);
    beforeChange();
    scanList = listed.stream().sorted().toList();
  }

  private void initiate() {
    scanner.requireStopped();
    if (scanList.isEmpty()) {
      throw KeysightErrors.EMPTY_LIST.exception();
    }
    channels.requireUnpaired(scanList);
    memory.clear();
    device.status().operation().set(CONFIGURATION_CHANGED, false);
    double periodS =
        switch (source.get()) {
          case "IMM" -> 0;
          case "TIM" -> Math.rint(intervalS.get() * 1000) / 1000;
          default -> Scanner.TRIGGERED;
        };
    scanner.start(channels.sweep(FRONT_END, scanList), periodS, count.get());
  }

  private void trigger() {
    if (!source.get().equals("BUS")) {
      throw ScpiError.TRIGGER_IGNORED.exception();
    }
    scanner.trigger();
  }

  private Pending read(Call call) {
    if (source.get().equals("BUS")) {
      throw ScpiError.TRIGGER_DEADLOCK.exception();
    }
    if (call.hasChannelList()) {
      setScanList(channels.listed(call));
    }
    return measure();
  }

  private Pending measure() {
    initiate();
    return new Pending(
        scanner::awaitEnd,
        () -> {
          String readings = memory.fetch();
          if (!lan) {
            memory.clear();
          }
          return readings;
        });
  }

  private void beforeChange() {
    if (scanner.running()) {
      throw KeysightErrors.SCANNING.exception();
    }
    memory.clear();
    device.status().operation().set(CONFIGURATION_CHANGED, true);
  }

  private final class Rules implements MultiplexerChannels.Rules {
    @Override
    public ChannelSettings defaults(int channel) {
      ChannelSettings settings = new ChannelSettings(channel);
      settings.thermocouple = Thermocouple.J;
      return settings;
    }

    @Override
    public List<Integer> implied() {
      if (scanList.isEmpty()) {
        throw KeysightErrors.EMPTY_LIST.exception();
      }
      return scanList;
    }

    @Override
    public void beforeChange() {
      KeysightLogger.this.beforeChange();
    }

    @Override
    public ScpiError noSuchChannel(boolean slotExists) {
      return slotExists ? KeysightErrors.BAD_CHANNEL : KeysightErrors.BAD_SLOT;
    }

    @Override
    public ScpiError wrongFunction() {
      return KeysightErrors.WRONG_FUNCTION;
    }

    @Override
    public ScpiError sensePair() {
      return KeysightErrors.SENSE_PAIR;
    }
  }

  private final class Progress implements Scanner.Listener {
    @Override
    public void reading(Reading reading) {
      memory.add(reading);
    }

    @Override
    public void stateChanged() {
      device.status().operation().set(SCANNING, scanner.running());
      device.status().operation().set(WAITING_FOR_TRIGGER, scanner.waitingForTrigger());
    }
  }
}
