package thermotwin.instruments.internal.keithley.emulator;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import thermotwin.instruments.emulator.Quirk;
import thermotwin.instruments.emulator.internal.Reading;
import thermotwin.instruments.emulator.internal.Scanner;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Register;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.ScpiDialect;
import thermotwin.instruments.internal.scpi.ScpiError;
import thermotwin.instruments.internal.scpi.Syntax;

/** Where the 2700's readings go: the last trigger's for FETCh?, and the buffer for TRACe. */
final class DataStore {
  private static final int READING_OVERFLOW = 1;
  private static final int READING_AVAILABLE = 32;
  private static final int BUFFER_AVAILABLE = 128;
  private static final int BUFFER_FULL = 512;
  private static final int POWER_ON_POINTS = 100;

  private final ScpiDevice device;
  private final Scanner scanner;
  private final RecordFormat format;
  private final Register measurement;
  private final int maxReadings;
  private final ReadingBuffer buffer = new ReadingBuffer(POWER_ON_POINTS);
  private final List<Reading> unfinished = new ArrayList<>();
  private List<Reading> lastTrigger = List.of();
  private long readingsBeforeLastTrigger;
  private int points = POWER_ON_POINTS;
  private String control = "NEV";
  private String feed = "CALC";
  private boolean overwriting;
  private boolean deltaTimes;
  private boolean autoClear = true;

  /** Whether TRACe filled the buffer, rather than a trigger with several samples. */
  private boolean heldByTrace;

  DataStore(ScpiDevice device, Scanner scanner, RecordFormat format, int maxReadings) {
    this.device = device;
    this.scanner = scanner;
    this.format = format;
    this.maxReadings = maxReadings;
    measurement = device.status().addRegister("MEASurement", 1);
    CommandTable commands = device.commands();
    commands.onReset(() -> lastTrigger = List.of());
    commands.action(
        "SYSTem:RNUMber:RESet", call -> readingsBeforeLastTrigger = -lastTrigger.size());
    addSettings(commands);
    commands.query("TRACe:POINts:ACTual?", call -> Integer.toString(poll("TRAC:POIN:ACT?").size()));
    commands.query("TRACe:NEXT?", call -> Integer.toString(poll("TRAC:NEXT?").next()));
    commands.query("TRACe:DATA?", call -> records(0, poll("TRAC:DATA?").size()));
    commands.query(
        "TRACe:DATA:SELected? <start>,<count>",
        call -> records(call.get(0).integer(0, maxReadings), call.get(1).integer(1, maxReadings)));
  }

  /** The buffer's settings outlast {@code *RST}. */
  private void addSettings(CommandTable commands) {
    commands.action("TRACe:CLEar[:IMMediate]", call -> clear());
    commands.setting(
        "TRACe:CLEar:AUTO",
        Syntax.flag(),
        () -> autoClear,
        on -> {
          autoClear = on;
          if (!on && points != maxReadings) {
            points = maxReadings;
            clear();
          }
        });
    commands.setting(
        "TRACe:POINts",
        Syntax.integer(2, maxReadings, ScpiDialect.plain()),
        () -> points,
        size -> {
          if (!autoClear && size != maxReadings) {
            throw ScpiError.CONFLICT.exception();
          }
          points = size;
          clear();
        });
    commands.setting(
        "TRACe:FEED",
        Syntax.choice("SENSe", "SENSe1", "CALCulate", "CALCulate1", "NONE"),
        () -> feed,
        source -> feed = source);
    commands.setting(
        "TRACe:FEED:CONTrol",
        Syntax.choice("NEVer", "NEXT", "ALWays"),
        () -> control,
        mode -> {
          control = mode;
          if (!mode.equals("NEV") && (autoClear || !heldByTrace)) {
            clear();
          }
        });
    commands.setting(
        "TRACe:TSTamp:FORMat",
        Syntax.choice(List.of(false, true), "ABSolute", "DELTa"),
        () -> deltaTimes,
        delta -> deltaTimes = delta);
  }

  void powerOn() {
    control = "NEV";
    clear();
    readingsBeforeLastTrigger = 0;
    format.restartTimer();
  }

  /** A run of triggers is about to start. Several samples a trigger need the buffer. */
  void prepare(int samples) {
    if (samples > 1 && heldByTrace) {
      throw ScpiError.OUT_OF_MEMORY.exception();
    }
    overwriting = samples > 1 && device.has(Quirk.OVERWRITES_STORE);
    unfinished.clear();
  }

  void add(Reading reading) {
    if (overwriting && unfinished.isEmpty()) {
      buffer.clear();
    }
    unfinished.add(reading);
    measurement.signal(
        READING_AVAILABLE | (Double.isFinite(reading.value()) ? 0 : READING_OVERFLOW));
    if (storing() && (control.equals("ALW") || !buffer.full())) {
      heldByTrace = true;
      buffer.add(reading);
      showFill();
    }
  }

  void endTrigger() {
    readingsBeforeLastTrigger += lastTrigger.size();
    lastTrigger = List.copyOf(unfinished);
    unfinished.clear();
    if (control.equals("NEXT") && buffer.full()) {
      control = "NEV";
    } else if (!heldByTrace && lastTrigger.size() > 1) {
      buffer.resize(Math.max(points, lastTrigger.size()));
      lastTrigger.forEach(buffer::add);
      showFill();
    }
  }

  String lastTrigger() {
    if (overwriting && buffer.size() == lastTrigger.size() && buffer.size() > 0) {
      buffer.fetch(buffer.newest()); // The client has then had all that the buffer holds.
    }
    return live(0);
  }

  String lastReading() {
    return live(lastTrigger.size() - 1);
  }

  private String live(int from) {
    if (lastTrigger.isEmpty()) {
      throw ScpiError.STALE.exception();
    }
    return IntStream.range(from, lastTrigger.size())
        .mapToObj(i -> format.live(lastTrigger.get(i), readingsBeforeLastTrigger + i))
        .collect(Collectors.joining(","));
  }

  private boolean storing() {
    return !control.equals("NEV") && !feed.equals("NONE");
  }

  private void clear() {
    buffer.resize(points);
    heldByTrace = false;
    showFill();
  }

  private void showFill() {
    measurement.set(BUFFER_AVAILABLE, buffer.size() >= 2);
    measurement.set(BUFFER_FULL, buffer.full());
  }

  private ReadingBuffer poll(String query) {
    buffer.poll(scanner, query);
    return buffer;
  }

  private String records(int start, int count) {
    if (start + count > buffer.size()) {
      throw ScpiError.OUT_OF_RANGE.exception();
    }
    scanner.drained();
    StringJoiner text = new StringJoiner(",");
    for (int place = start; place < start + count; place++) {
      Reading reading = buffer.fetch(place);
      double fromS = buffer.firstTimeS();
      if (deltaTimes) {
        int before = place == buffer.oldest() ? place : Math.floorMod(place - 1, buffer.size());
        fromS = buffer.at(before).timeS();
      }
      text.add(format.stored(reading, buffer.numberAt(place), reading.timeS() - fromS, deltaTimes));
    }
    return text.toString();
  }
}
