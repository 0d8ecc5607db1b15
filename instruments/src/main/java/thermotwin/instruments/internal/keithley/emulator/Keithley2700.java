package thermotwin.instruments.internal.keithley.emulator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.emulator.internal.ChannelInput;
import thermotwin.instruments.emulator.internal.ChannelSettings;
import thermotwin.instruments.emulator.internal.ChannelSettings.Transducer;
import thermotwin.instruments.emulator.internal.ChannelSetup;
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

/** A Model 2700 or 2701: its trigger model, in which each trigger takes SAMPle:COUNt readings. */
public final class Keithley2700 {
  public static final FrontEnd FRONT_END = new FrontEnd(0.03, 9, 7, 2);

  private static final int MEASURING = 16;
  private static final int WAITING_FOR_TRIGGER = 32;
  private static final int IDLE = 1024;

  private final ScpiDevice device;
  private final KeithleyInputs inputs;
  private final MultiplexerChannels channels;
  private final Scanner scanner;
  private final DataStore store;
  private final Stored<String> source;
  private final Stored<Double> timerS;
  private final Stored<Double> delayS;
  private final Stored<Long> triggerCount;
  private final Stored<Integer> sampleCount;
  private final Stored<Boolean> openCheck;
  private List<Integer> scanList = List.of();
  private boolean scanSelected;

  /** As at power-on: the meter measures all the time, and INITiate is ignored. */
  private boolean continuous = true;

  public static Device model2700(BenchClock clock, Terminals terminals) {
    return new Keithley2700("2700", 55_000, clock, terminals).device;
  }

  public static Device model2701(BenchClock clock, Terminals terminals) {
    return new Keithley2700("2701", 450_000, clock, terminals).device;
  }

  private Keithley2700(String model, int maxReadings, BenchClock clock, Terminals terminals) {
    device =
        new ScpiDevice(
            "KEITHLEY INSTRUMENTS INC.,MODEL " + model + ",0000001,B09-SIM  /A02  ",
            ScpiDialect.plain());
    CommandTable commands = device.commands();
    WallCalendar calendar = new WallCalendar(clock);
    inputs = new KeithleyInputs(commands, Keithley2700::number, ChannelInput.Junction.INTERNAL, 5);
    channels = inputs.channels();
    scanner = new Scanner(clock, terminals, device, new Progress());
    RecordFormat format = new RecordFormat(commands, clock, calendar);
    store = new DataStore(device, scanner, format, maxReadings);
    source =
        commands.stored(
            "TRIGger[:SEQuence#]:SOURce",
            Syntax.choice("IMMediate", "TIMer", "MANual", "BUS", "EXTernal"),
            "IMM");
    timerS = commands.stored("TRIGger[:SEQuence#]:TIMer", seconds(0.001, 0.1), 0.1);
    delayS = commands.stored("TRIGger[:SEQuence#]:DELay", seconds(0, 0), 0.0);
    triggerCount =
        commands.stored(
            "TRIGger[:SEQuence#]:COUNt",
            new Syntax<>(
                p -> p.is("INFinity") ? Scanner.ENDLESS : (long) p.integer(1, maxReadings),
                count -> count == Scanner.ENDLESS ? "+9.9E37" : count.toString()),
            1L);
    sampleCount =
        commands.stored("SAMPle:COUNt", Syntax.integer(1, maxReadings, ScpiDialect.plain()), 1);
    openCheck = commands.stored("[SENSe#:]TEMPerature:TCouple:ODETect", Syntax.flag(), false);
    addSensors();
    addScanCommands(commands);
    addMeasurements(commands);
    System2700.add(device, calendar);
    device.status().operation().show(IDLE, true);
    device.onReboot(
        () -> {
          scanner.reboot(false);
          commands.reset();
          store.powerOn();
          continuous = true;
        });
  }

  static String number(double value) {
    return Replies.scientific(value, 6);
  }

  private static Syntax<Double> seconds(double min, double byDefault) {
    return Syntax.number(min, 999_999.999, byDefault, Keithley2700::number);
  }

  private void addSensors() {
    inputs.addTransducers(
        List.of(Transducer.THERMOCOUPLE, Transducer.PRT_4_WIRE, Transducer.THERMISTOR),
        "TCouple",
        "FRTD",
        "THERmistor");
    inputs.addCurves("FRTD:TYPE");
    inputs.addUserCurve("FRTD", "RZERo", Keithley2700::number);
    // The open check is one setting for the whole meter.
    device
        .commands()
        .action(
            "[SENSe#:]TEMPerature:TCouple:ODETect <state>[,(@)]",
            call -> openCheck.set(call.get(0).flag()));
    // One unit serves every channel; a list is accepted and makes no difference.
    TemperatureUnit c = TemperatureUnit.C;
    TemperatureUnit f = TemperatureUnit.F;
    Syntax<TemperatureUnit> units =
        Syntax.choice(List.of(c, f, TemperatureUnit.K, c, f), "C", "F", "K", "CEL", "FAR");

    device
        .commands()
        .action(
            "UNIT:TEMPerature <unit>[,(@)]",
            call -> channels.get(KeithleyInputs.FRONT).unit = units.parse(call.get(0)));
    device.commands().query("UNIT:TEMPerature? [(@)]", call -> units.format(unit()));
  }

  private TemperatureUnit unit() {
    return channels.get(KeithleyInputs.FRONT).unit;
  }

  private void addScanCommands(CommandTable commands) {
    commands.onReset(
        () -> {
          scanner.abort();
          continuous = false;
          scanSelected = false;
        });
    commands.action(
        "SYSTem:PRESet",
        call -> {
          commands.reset();
          continuous = true;
        });
    commands.action("ROUTe:SCAN[:INTernal] (@)", this::setScanList);
    commands.query("ROUTe:SCAN[:INTernal]?", call -> Replies.channelList(scanList));
    commands.stored("ROUTe:SCAN:TSOurce", Syntax.choice("IMMediate"), "IMM");
    commands.setting(
        "ROUTe:SCAN:LSELect",
        Syntax.choice(List.of(true, false), "INTernal", "NONE"),
        () -> scanSelected,
        this::selectScan);
    commands.setting(
        "INITiate:CONTinuous",
        Syntax.flag(),
        () -> continuous,
        on -> {
          if (continuous != on) {
            continuous = on;
            restart();
          }
        });
    commands.action("INITiate[:IMMediate]", call -> initiate());
    commands.action("ABORt", call -> restart());
    commands.action("*TRG", call -> scanner.trigger());
  }

  private void addMeasurements(CommandTable commands) {
    commands.waiting("READ?", call -> read());
    commands.waiting("FETCh?", call -> fetch(store::lastTrigger));
    commands.waiting("[SENSe#:]DATA[:LATest]?", call -> fetch(store::lastReading));
    commands.waiting("[SENSe#:]DATA:FRESh?", call -> fetch(store::lastReading));
    commands.query(
        "CONFigure?",
        call -> Replies.quoted(channels.get(KeithleyInputs.FRONT).quantity.shortName(true)));
    commands.waiting("MEASure?", call -> read());
    for (MeasurementFunction quantity : MeasurementFunction.values()) {
      String parameters = " [<range>[,<resolution>],][(@)]";
      commands.action(
          "CONFigure:" + quantity.header() + parameters,
          call -> configure(quantity, call, channels.addressed(call)));
      commands.waiting(
          "MEASure:" + quantity.header() + "?" + parameters,
          call -> {
            configure(quantity, call, inputs.implied());
            if (call.hasChannelList()) {
              inputs.close(channels.single(call));
            }
            return read();
          });
    }
  }

  /**
   * CONFigure and MEASure? restore the function's defaults and leave the meter in one-shot mode.
   */
  private void configure(MeasurementFunction quantity, Call call, List<Integer> listed) {
    Consumer<ChannelSettings> range = channels.ranged(quantity, call, listed);
    TemperatureUnit unit = unit();
    listed.forEach(channel -> range.accept(channels.reset(channel)));
    channels.get(KeithleyInputs.FRONT).unit = unit;
    scanner.abort();
    continuous = false;
    scanSelected = false;
    source.set("IMM");
    delayS.set(0.0);
    triggerCount.set(1L);
    sampleCount.set(1);
  }

  private void setScanList(Call call) {
    List<Integer> listed = channels.listed(call);
    if (listed.size() < 2) {
      throw ScpiError.CONFLICT.exception();
    }
    channels.requireUnpaired(listed);
    scanList = listed;
  }

  private void selectScan(boolean selected) {
    if (selected && scanList.isEmpty()) {
      throw ScpiError.CONFLICT.exception();
    }
    scanSelected = selected;
    restart();
  }

  /** Continuous readings of one input are taken only when asked for, since nothing keeps them. */
  private void restart() {
    scanner.abort();
    if (continuous && scanSelected) {
      start(Scanner.ENDLESS);
    }
  }

  private void initiate() {
    if (continuous || scanner.running()) {
      throw ScpiError.INIT_IGNORED.exception();
    }
    start(triggerCount.get());
  }

  private void start(long triggers) {
    if (scanSelected) {
      channels.requireUnpaired(scanList);
    }
    store.prepare(sampleCount.get());
    double periodS =
        switch (source.get()) {
          case "IMM" -> 0;
          case "TIM" -> timerS.get();
          default -> Scanner.TRIGGERED;
        };
    scanner.start(sweep(sampleCount.get()), periodS, triggers);
  }

  /** A sample count above the length of the scan list goes round the list again. */
  private Sweep sweep(int samples) {
    List<ChannelSetup> setups = new ArrayList<>();
    for (int channel : scanSelected && !scanList.isEmpty() ? scanList : inputs.implied()) {
      ChannelSettings settings = channels.get(channel);
      settings.unit = unit();
      settings.openCheck = openCheck.get();
      settings.delayS = delayS.get();
      settings.reference = channel == 101;
      setups.add(settings.setupOn(scanSelected ? channel : inputs.closed()));
    }
    return new Sweep(
        FRONT_END,
        IntStream.range(0, samples).mapToObj(i -> setups.get(i % setups.size())).toList());
  }

  private Pending read() {
    if (source.get().equals("BUS")) {
      throw ScpiError.TRIGGER_DEADLOCK.exception();
    }
    if (continuous) {
      device.status().raise(ScpiError.INIT_IGNORED);
      return fetch(store::lastTrigger);
    }
    scanner.abort();
    initiate();
    return new Pending(scanner::awaitEnd, store::lastTrigger);
  }

  private Pending fetch(Supplier<String> reply) {
    if (continuous && !scanner.running()) {
      store.prepare(1);
      store.add(scanner.readNow(sweep(1)));
      store.endTrigger();
    }
    return new Pending(scanner::awaitFirstSweep, reply);
  }

  private final class Progress implements Scanner.Listener {
    @Override
    public void reading(Reading reading) {
      store.add(reading);
    }

    @Override
    public void sweepEnded() {
      store.endTrigger();
    }

    @Override
    public void stateChanged() {
      Register operation = device.status().operation();
      operation.set(IDLE, !scanner.running());
      operation.set(MEASURING, scanner.running() && !scanner.waitingForTrigger());
      operation.set(WAITING_FOR_TRIGGER, scanner.waitingForTrigger());
    }
  }
}
