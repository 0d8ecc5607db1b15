package thermotwin.instruments.internal.keithley.emulator;

import java.time.format.DateTimeFormatter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.emulator.internal.ChannelInput;
import thermotwin.instruments.emulator.internal.ChannelSettings;
import thermotwin.instruments.emulator.internal.ChannelSettings.Transducer;
import thermotwin.instruments.emulator.internal.FrontEnd;
import thermotwin.instruments.emulator.internal.InputCommands;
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
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.ScpiDialect;
import thermotwin.instruments.internal.scpi.ScpiError;
import thermotwin.instruments.internal.scpi.Stored;
import thermotwin.instruments.internal.scpi.Syntax;

/** A DAQ6510 with two 7700 cards, in its SCPI command set. */
public final class Daq6510 {
  public static final FrontEnd FRONT_END = new FrontEnd(0.015, 7, 6);

  private static final ScpiError TSP_SYNTAX = new ScpiError(-285, "TSP Syntax error");
  private static final DateTimeFormatter ERROR_TIME =
      DateTimeFormatter.ofPattern("uuuu/MM/dd HH:mm:ss.SSS", Locale.ROOT);
  private static final String BUFFER_AND_ELEMENTS = " [<buffer>" + NamedBuffers.ELEMENTS + "]";

  private final ScpiDevice device;
  private final KeithleyInputs inputs;
  private final MultiplexerChannels channels;
  private final Scanner scanner;
  private final NamedBuffers buffers;
  private final ScanMonitor monitor;
  private boolean monitoring;
  private final Stored<Integer> scanCount;
  private final Stored<Double> intervalS;
  private final Stored<String> scanBuffer;
  private final Stored<String> startStimulus;
  private final Stored<Integer> measureCount;
  private List<Integer> scanList = List.of();
  private String filling = NamedBuffers.DEFAULT;
  private String endState = "IDLE";
  private String language = "SCPI";
  private boolean speaksTsp;

  public static Device create(BenchClock clock, Terminals terminals) {
    return new Daq6510(clock, terminals).device;
  }

  private Daq6510(BenchClock clock, Terminals terminals) {
    WallCalendar calendar = new WallCalendar(clock);
    Function<ScpiError, String> detail =
        error -> error.code() == 0 ? ";0;0 0" : ";1;" + ERROR_TIME.format(calendar.now());
    ScpiDialect dialect = new ScpiDialect(false, 1000, Map.of(), detail, "\n", "\n");
    device = new ScpiDevice("KEITHLEY INSTRUMENTS,MODEL DAQ6510,00000001,1.7.12b-SIM", dialect);
    CommandTable commands = device.commands();
    inputs = new KeithleyInputs(commands, Daq6510::number, ChannelInput.Junction.FIXED, 1);
    channels = inputs.channels();
    scanner = new Scanner(clock, terminals, device, new Progress());
    buffers = new NamedBuffers(commands, scanner, calendar);
    scanCount =
        commands.stored(
            "ROUTe:SCAN:COUNt:SCAN", Syntax.integer(0, 100_000_000, dialect), 1, this::requireIdle);
    intervalS =
        commands.stored(
            "ROUTe:SCAN:INTerval",
            Syntax.number(0, 1e5, 0, Daq6510::number),
            0.0,
            this::requireIdle);
    scanBuffer =
        commands.stored(
            "ROUTe:SCAN:BUFFer",
            new Syntax<>(name -> buffers.existing(name.string()), name -> name),
            NamedBuffers.DEFAULT,
            this::requireIdle);
    startStimulus =
        commands.stored(
            "ROUTe:SCAN:STARt:STIMulus",
            Syntax.choice("NONE", "COMMand"),
            "NONE",
            this::requireIdle);
    measureCount = commands.stored("[SENSe#:]COUNt", Syntax.integer(1, 1_000_000, dialect), 1);
    commands.action(
        "[SENSe#:]COUNt <count>[,(@)]",
        call -> {
          if (call.hasChannelList()) {
            channels.listed(call);
            call.get(0)
                .integer(1, 1); // Several readings of a channel in one scan are not emulated.
          } else {
            measureCount.set(call.get(0).integer(1, 1_000_000));
          }
        });
    monitor = new ScanMonitor(commands, channels);
    Functions6510.add(commands, channels);
    addSensors();
    addScanCommands(commands);
    addMeasurements(commands);
    addLanguage(commands);
    System6510.add(device, channels, calendar);
    Stored<Boolean> restart = commands.stored("ROUTe:SCAN:RESTart", Syntax.flag(), false);
    device.onReboot(
        () -> {
          scanner.reboot(restart.get());
          speaksTsp = language.equals("TSP");
          buffers.clearAll();
          if (!scanner.running()) {
            commands.reset();
          }
        });
  }

  static String number(double value) {
    return Replies.unsignedScientific(value, 6);
  }

  private void addSensors() {
    inputs.addTransducers(
        List.of(Transducer.values()), "TCouple", "RTD", "TRTD", "FRTD", "THERmistor");
    List.of("RTD:TWO", "RTD:THRee", "RTD:FOUR").forEach(inputs::addCurves);
    inputs.addUserCurve("RTD", "ZERO", Daq6510::number);
    var common = new InputCommands(channels, Daq6510::number);
    common.addOpenCheck("[SENSe#:]TEMPerature[:TCouple]:ODETector");
    channels.setting(
        "[SENSe#:]TEMPerature:UNIT",
        Syntax.choice(List.of(TemperatureUnit.values()), "CELSius", "FAHRenheit", "KELVin"),
        c -> c.unit,
        (c, unit) -> c.unit = unit);
    common.addDelay("ROUTe[:CHANnel]:DELay", 1e4);
  }

  /** The command set changes at the next power-on. In TSP mode only the common commands work. */
  private void addLanguage(CommandTable commands) {
    commands.setting("*LANG", Syntax.choice("SCPI", "TSP"), () -> language, set -> language = set);
    commands.guard(
        () -> {
          if (speaksTsp) {
            throw TSP_SYNTAX.exception();
          }
        });
  }

  private void addScanCommands(CommandTable commands) {
    commands.onReset(
        () -> {
          scanner.abort();
          scanList = List.of();
          endState = "IDLE";
        });
    commands.action("ROUTe:SCAN[:CREate] [(@)]", call -> setScanList(List.of(), call));
    commands.action("ROUTe:SCAN:ADD (@)", call -> setScanList(scanList, call));
    commands.query("ROUTe:SCAN[:CREate]?", call -> Replies.channelList(scanList));
    commands.query("ROUTe:SCAN:COUNt:STEP?", call -> Integer.toString(scanList.size()));
    commands.action("INITiate[:IMMediate]", call -> initiate());
    commands.action("*TRG", call -> scanner.trigger());
    commands.action(
        "ABORt",
        call -> {
          endState = scanner.running() ? "ABORTED" : endState;
          scanner.abort();
        });
    commands.query(
        "TRIGger:STATe?",
        call -> {
          String state = state("TRIG:STAT?");
          return state + ";" + state + ";" + (scanner.running() ? 4 : 0);
        });
    commands.query(
        "ROUTe:SCAN:STATe?",
        call -> {
          String state = state("ROUT:SCAN:STAT?");
          String idle = scanner.sweepsDone() > 0 ? "SUCCESS" : "EMPTY";
          return (state.equals("IDLE") ? idle : state)
              + ";"
              + scanner.sweepsDone()
              + ";"
              + scanner.readingsInSweep();
        });
  }

  private void addMeasurements(CommandTable commands) {
    commands.waiting("READ?" + BUFFER_AND_ELEMENTS, this::read);
    commands.waiting("MEASure?" + BUFFER_AND_ELEMENTS, this::read);
    commands.query("FETCh?" + BUFFER_AND_ELEMENTS, buffers::latest);
    for (MeasurementFunction quantity : MeasurementFunction.values()) {
      commands.waiting(
          "MEASure:" + quantity.header() + "?" + BUFFER_AND_ELEMENTS,
          call -> {
            requireIdle();
            channels.get(inputs.closed()).quantity = quantity;
            channels.get(KeithleyInputs.FRONT).quantity = quantity;
            return read(call);
          });
    }
  }

  private String state(String query) {
    scanner.watch(query);
    return scanner.waitingForTrigger() ? "WAITING" : scanner.running() ? "RUNNING" : endState;
  }

  private void setScanList(List<Integer> before, Call call) {
    requireIdle();
    Set<Integer> listed = new LinkedHashSet<>(before);
    if (call.hasChannelList()) {
      listed.addAll(channels.listed(call));
    }
    channels.requireUnpaired(List.copyOf(listed));
    scanList = List.copyOf(listed);
  }

  private void initiate() {
    scanner.requireStopped();
    if (scanList.isEmpty()) {
      throw ScpiError.CONFLICT.exception();
    }
    channels.requireUnpaired(scanList);
    buffers.clear(scanBuffer.get());
    endState = "IDLE";
    monitoring = !monitor.watched().isEmpty();
    if (monitoring) {
      filling = ScanMonitor.BUFFER;
      buffers.clear(filling);
      scanner.start(
          channels.sweep(FRONT_END, monitor.watched()), ScanMonitor.EVERY_S, Scanner.ENDLESS);
    } else {
      startScan();
    }
  }

  private void startScan() {
    monitoring = false;
    filling = scanBuffer.get();
    scanner.start(
        channels.sweep(FRONT_END, scanList),
        startStimulus.get().equals("NONE") ? intervalS.get() : Scanner.TRIGGERED,
        scanCount.get() == 0 ? Scanner.ENDLESS : scanCount.get());
  }

  /** A closed channel that was given no function of its own is measured with the meter's. */
  private Pending read(Call call) {
    requireIdle();
    monitoring = false;
    filling = buffers.nameIn(call, 0);
    ChannelSettings own = channels.get(inputs.closed());
    ChannelSettings used =
        own.quantity == MeasurementFunction.DC_VOLTS ? channels.get(KeithleyInputs.FRONT) : own;
    scanner.start(new Sweep(FRONT_END, List.of(used.setupOn(own.channel))), 0, measureCount.get());
    return new Pending(scanner::awaitEnd, () -> buffers.latest(call));
  }

  private void requireIdle() {
    if (scanner.running()) {
      throw ScpiError.CONFLICT.exception();
    }
  }

  private final class Progress implements Scanner.Listener {
    private double lastValue;

    @Override
    public void reading(Reading reading) {
      buffers.add(filling, reading);
      lastValue = reading.value();
    }

    @Override
    public void sweepEnded() {
      if (monitoring && monitor.startsScan(lastValue)) {
        startScan();
      }
    }

    /** The operation register of this model has no fixed bits; TRIGger:STATe? tells instead. */
    @Override
    public void stateChanged() {}
  }
}
