package thermotwin.instruments.internal.fluke.emulator;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.emulator.internal.ChannelSettings;
import thermotwin.instruments.emulator.internal.FrontEnd;
import thermotwin.instruments.emulator.internal.MeasurementFunction;
import thermotwin.instruments.emulator.internal.MultiplexerChannels;
import thermotwin.instruments.emulator.internal.Reading;
import thermotwin.instruments.emulator.internal.Scanner;
import thermotwin.instruments.emulator.internal.Sweep;
import thermotwin.instruments.emulator.internal.WallCalendar;
import thermotwin.instruments.internal.device.Device;
import thermotwin.instruments.internal.scpi.Call;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Pending;
import thermotwin.instruments.internal.scpi.Register;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.ScpiDialect;
import thermotwin.instruments.internal.scpi.ScpiError;
import thermotwin.instruments.internal.scpi.Stored;
import thermotwin.instruments.internal.scpi.Syntax;

/** A Hydra Series III with three input modules. Its sweeps carry no time, unit or channel. */
public final class Fluke2638a {
  public static final FrontEnd FRONT_END = new FrontEnd(0.02, 7, 6);

  private static final ScpiError BUSY = new ScpiError(527, "Operation not allowed while busy");
  private static final int SWEEP_ENDED = 16;
  private static final int WAITING_FOR_TRIGGER = 32;

  /** A condition while scanning, and an event when the scan ends. */
  private static final int SCAN = 256;

  private final ScpiDevice device =
      new ScpiDevice(
          "FLUKE,2638A,00000001,1.02-SIM",
          new ScpiDialect(false, 10, Map.of(), e -> "", "\r\n", "\r\n"));
  private final MultiplexerChannels channels;
  private final Scanner scanner;
  private final ScanMemory memory;
  private final HydraInputs inputs;
  private final Stored<String> source;
  private final Stored<Double> intervalS;
  private final Stored<Integer> count;
  private final Stored<Double> cycles;
  private final Stored<TemperatureUnit> unit;
  private List<Integer> scanList = List.of();
  private int monitored = 1;
  private boolean wasRunning;

  public static Device create(BenchClock clock, Terminals terminals) {
    return new Fluke2638a(clock, terminals).device;
  }

  private Fluke2638a(BenchClock clock, Terminals terminals) {
    CommandTable commands = device.commands();
    channels = new MultiplexerChannels(commands, new Rules(), 3, List.of(1));
    scanner = new Scanner(clock, terminals, device, new Progress());
    memory = new ScanMemory(device, scanner, channels);
    inputs = new HydraInputs(channels, clock, terminals);
    source =
        commands.stored(
            "TRIGger:SOURce",
            Syntax.choice("TIMer", "BUS", "EXTernal", "ALARm", "MANual"),
            "TIM",
            this::requireIdle);
    intervalS =
        commands.stored(
            "TRIGger:TIMer",
            Syntax.number(0, 359_999, 0, Fluke2638a::seconds),
            0.0,
            this::requireIdle);
    count =
        commands.stored(
            "TRIGger:COUNt",
            new Syntax<>(p -> p.is("INFinity") ? 0 : p.integer(0, 99_999), String::valueOf),
            1,
            this::requireIdle);
    cycles =
        commands.stored(
            "[SENSe:]RATE",
            Syntax.choice(List.of(10.0, 2.0, 1.0), "SLOW", "MEDium", "FAST"),
            2.0,
            this::requireIdle);
    List<TemperatureUnit> units =
        List.of(TemperatureUnit.C, TemperatureUnit.F, TemperatureUnit.C, TemperatureUnit.F);
    unit =
        commands.stored(
            "UNIT:TEMPerature",
            Syntax.choice(units, "C", "F", "CEL", "FAR"),
            TemperatureUnit.C,
            this::requireIdle);
    addScanCommands(commands);
    addMonitor(commands);
    HydraSystem.add(device, new WallCalendar(clock));
    Stored<Boolean> resume = commands.stored("ROUTe:SCAN:RESume", Syntax.flag(), false);
    device.onReboot(
        () -> {
          scanner.reboot(resume.get());
          memory.clear();
          device.status().operation().takeEvents();
          if (!scanner.running()) {
            commands.reset();
          }
        });
  }

  static String number(double value) {
    return Replies.unsignedScientific(value, 6).replace('E', 'e');
  }

  private static String seconds(double value) {
    return value == Math.rint(value) ? Long.toString((long) value) : Replies.fixed(value, 3);
  }

  private void addScanCommands(CommandTable commands) {
    commands.onReset(
        () -> {
          scanner.abort();
          memory.clear();
          scanList = List.of();
        });
    commands.action("ROUTe:SCAN (@)", call -> setScanList(channels.listed(call)));
    commands.query("ROUTe:SCAN?", call -> Replies.list(scanList, String::valueOf));
    commands.action("INITiate[:IMMediate]", call -> initiate());
    commands.action("ABORt", call -> scanner.abort());
    commands.action("*TRG", call -> scanner.trigger());
    commands.waiting("READ?", call -> measure());
    commands.waiting("FETCh?", call -> new Pending(scanner::awaitFirstSweep, memory::latestSweep));
    for (MeasurementFunction quantity : MeasurementFunction.values()) {
      String parameters = " [<range or probe>[,<resolution or type>],](@)";
      commands.action("CONFigure:" + quantity.header() + parameters, c -> configure(quantity, c));
      commands.waiting(
          "MEASure:" + quantity.header() + "?" + parameters,
          call -> {
            configure(quantity, call);
            return measure();
          });
    }
  }

  private void addMonitor(CommandTable commands) {
    Stored<Boolean> on = commands.stored("ROUTe:MONitor:STATe", Syntax.flag(), false);
    commands.action("ROUTe:MONitor (@)", call -> monitored = channels.single(call));
    commands.query("ROUTe:MONitor?", call -> Integer.toString(monitored));
    commands.query(
        "ROUTe:MONitor:DATA?",
        call ->
            on.get() ? number(scanner.readNow(sweep(List.of(monitored))).value()) : memory.none());
  }

  private void configure(MeasurementFunction quantity, Call call) {
    List<Integer> listed = call.hasChannelList() ? channels.listed(call) : List.of(1);
    Consumer<ChannelSettings> configuration = inputs.configuration(quantity, call, listed);
    setScanList(listed);
    listed.forEach(channel -> configuration.accept(channels.reset(channel)));
  }

  private void setScanList(List<Integer> listed) {
    requireIdle();
    channels.requireUnpaired(listed);
    scanList = listed.stream().sorted().toList();
  }

  private void initiate() {
    double periodS = source.get().equals("TIM") ? intervalS.get() : Scanner.TRIGGERED;
    start(periodS, count.get() == 0 ? Scanner.ENDLESS : count.get());
  }

  private Pending measure() {
    start(0, 1);
    return new Pending(scanner::awaitEnd, memory::latestSweep);
  }

  private void start(double periodS, long sweeps) {
    scanner.requireStopped();
    if (scanList.isEmpty()) {
      throw ScpiError.CONFLICT.exception();
    }
    channels.requireUnpaired(scanList);
    memory.clear();
    scanner.start(sweep(scanList), periodS, sweeps);
  }

  /** Rate and unit are set for the whole instrument. */
  private Sweep sweep(List<Integer> listed) {
    for (int channel : listed) {
      channels.get(channel).cycles = cycles.get();
      channels.get(channel).unit = unit.get();
    }
    return channels.sweep(FRONT_END, listed);
  }

  private void requireIdle() {
    if (scanner.running()) {
      throw BUSY.exception();
    }
  }

  private final class Rules implements MultiplexerChannels.Rules {
    @Override
    public ChannelSettings defaults(int channel) {
      ChannelSettings settings = new ChannelSettings(channel);
      settings.openCheck = true;
      return settings;
    }

    @Override
    public List<Integer> implied() {
      return scanList.isEmpty() ? List.of(1) : scanList;
    }

    @Override
    public void beforeChange() {
      requireIdle();
    }
  }

  private final class Progress implements Scanner.Listener {
    @Override
    public void reading(Reading reading) {
      memory.add(reading);
    }

    @Override
    public void sweepEnded() {
      memory.endSweep();
      device.status().operation().signal(SWEEP_ENDED);
    }

    @Override
    public void stateChanged() {
      Register operation = device.status().operation();
      operation.show(SCAN, scanner.running());
      operation.show(WAITING_FOR_TRIGGER, scanner.waitingForTrigger());
      if (wasRunning && !scanner.running()) {
        operation.signal(SCAN);
      }
      wasRunning = scanner.running();
    }
  }
}
