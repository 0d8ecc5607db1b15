package thermotwin.instruments.internal.keysight.emulator;

import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import thermotwin.instruments.emulator.internal.MultiplexerChannels;
import thermotwin.instruments.emulator.internal.Reading;
import thermotwin.instruments.emulator.internal.Scanner;
import thermotwin.instruments.emulator.internal.WallCalendar;
import thermotwin.instruments.internal.scpi.Call;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Register;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.ScpiError;
import thermotwin.instruments.internal.scpi.Stored;
import thermotwin.instruments.internal.scpi.Syntax;

/** The reading memory, its statistics, and the form in which readings are sent. */
final class ReadingMemory {
  private static final int CAPACITY = 50_000;
  private static final int OVERFLOW = 4096;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu,MM,dd,HH,mm,ss.SSS", Locale.ROOT);

  private record Entry(Reading reading, int alarm) {}

  private final Deque<Entry> entries = new ArrayDeque<>();
  private final Map<Integer, Entry> latest = new HashMap<>();
  private final Map<Integer, DoubleSummaryStatistics> statistics = new HashMap<>();
  private final Register questionable;
  private final Scanner scanner;
  private final MultiplexerChannels channels;
  private final WallCalendar calendar;
  private final AlarmLimits alarms;
  private final Stored<Boolean> withUnit;
  private final Stored<Boolean> withTime;
  private final Stored<Boolean> withChannel;
  private final Stored<Boolean> withAlarm;
  private final Stored<String> timeType;

  ReadingMemory(
      ScpiDevice device, Scanner scanner, MultiplexerChannels channels, WallCalendar calendar) {
    this.scanner = scanner;
    this.channels = channels;
    this.calendar = calendar;
    questionable = device.status().questionable();
    alarms = new AlarmLimits(device, channels);
    CommandTable commands = device.commands();
    withUnit = commands.stored("FORMat:READing:UNIT", Syntax.flag(), false);
    withTime = commands.stored("FORMat:READing:TIME", Syntax.flag(), false);
    withChannel = commands.stored("FORMat:READing:CHANnel", Syntax.flag(), false);
    withAlarm = commands.stored("FORMat:READing:ALARm", Syntax.flag(), false);
    timeType =
        commands.stored("FORMat:READing:TIME:TYPE", Syntax.choice("ABSolute", "RELative"), "REL");
    commands.query("DATA:POINts?", call -> "+" + poll("DATA:POIN?"));
    commands.query("DATA:REMove? <count>", this::removeExactly);
    commands.query("R? [<max>]", this::removeUpTo);
    commands.query("DATA:LAST? [<count>,](@)", this::last);
    commands.query("SYSTem:TIME:SCAN?", call -> STAMP.format(calendar.at(scanner.startedAtS())));
    statistic(commands, "AVERage", DoubleSummaryStatistics::getAverage);
    statistic(commands, "MINimum", DoubleSummaryStatistics::getMin);
    statistic(commands, "MAXimum", DoubleSummaryStatistics::getMax);
    statistic(commands, "PTPeak", values -> values.getMax() - values.getMin());
    statistic(commands, "COUNt", values -> (double) values.getCount());
    commands.action(
        "CALCulate:AVERage:CLEar [(@)]",
        call -> channels.addressed(call).forEach(statistics::remove));
  }

  void add(Reading reading) {
    if (entries.size() == CAPACITY) {
      entries.remove();
      questionable.set(OVERFLOW, true);
    }
    Entry entry = new Entry(reading, alarms.check(reading));
    entries.add(entry);
    latest.put(reading.channel(), entry);
    statistics
        .computeIfAbsent(reading.channel(), channel -> new DoubleSummaryStatistics())
        .accept(reading.value());
  }

  void clear() {
    entries.clear();
    latest.clear();
    statistics.clear();
    questionable.set(OVERFLOW, false);
  }

  void plainFormat() {
    List.of(withUnit, withTime, withChannel, withAlarm).forEach(field -> field.set(false));
  }

  String fetch() {
    if (entries.isEmpty()) {
      throw ScpiError.STALE.exception();
    }
    return Replies.list(entries, this::format);
  }

  private int poll(String query) {
    scanner.poll(query, entries.size() > scanner.readingsInSweep());
    return entries.size();
  }

  private String removeExactly(Call call) {
    int count = call.get(0).integer(1, CAPACITY);
    if (count > entries.size() && count > poll("DATA:REM?")) {
      throw ScpiError.OUT_OF_RANGE.exception();
    }
    return remove(count);
  }

  private String removeUpTo(Call call) {
    int max = call.count() == 0 ? CAPACITY : call.get(0).integer(1, CAPACITY);
    return Replies.block(remove(Math.min(max, poll("R?"))));
  }

  private String remove(int count) {
    scanner.drained();
    StringJoiner text = new StringJoiner(",");
    for (int i = 0; i < count; i++) {
      text.add(format(entries.remove()));
    }
    return text.toString();
  }

  private String last(Call call) {
    int channel = channels.single(call);
    int count = call.count() == 0 ? 1 : call.get(0).integer(1, CAPACITY);
    scanner.poll("DATA:LAST? " + channel, latest.containsKey(channel));
    if (count == 1) {
      Entry entry = latest.get(channel);
      return entry == null ? nothing() : format(entry);
    }
    List<Entry> held = entries.stream().filter(e -> e.reading.channel() == channel).toList();
    if (count > held.size()) {
      throw ScpiError.OUT_OF_RANGE.exception();
    }
    return Replies.list(held.subList(held.size() - count, held.size()), this::format);
  }

  /** With no reading to give, every field is 0. */
  private String nothing() {
    String time = timeType.get().equals("ABS") ? ",0000,00,00,00,00,00.000" : ",000000000.000";
    return KeysightLogger.number(0)
        + (withTime.get() ? time : "")
        + (withChannel.get() ? ",0" : "")
        + (withAlarm.get() ? ",0" : "");
  }

  private void statistic(
      CommandTable commands, String name, ToDoubleFunction<DoubleSummaryStatistics> of) {
    commands.query(
        "CALCulate:AVERage:" + name + "? [(@)]",
        call ->
            Replies.list(
                channels.addressed(call),
                channel -> {
                  DoubleSummaryStatistics values = statistics.get(channel);
                  return KeysightLogger.number(values == null ? 0 : of.applyAsDouble(values));
                }));
  }

  private String format(Entry entry) {
    Reading reading = entry.reading;
    StringBuilder text = new StringBuilder(KeysightLogger.number(reading.value()));
    if (withUnit.get()) {
      text.append(' ').append(reading.unit());
    }
    if (withTime.get() && timeType.get().equals("ABS")) {
      STAMP.formatTo(calendar.at(reading.timeS()), text.append(','));
    } else if (withTime.get()) {
      long milliseconds = Math.round((reading.timeS() - scanner.startedAtS()) * 1000);
      text.append(',').append(Replies.padded(milliseconds, 12)).insert(text.length() - 3, '.');
    }
    if (withChannel.get()) {
      text.append(',').append(reading.channel());
    }
    if (withAlarm.get()) {
      text.append(',').append(entry.alarm);
    }
    return text.toString();
  }
}
