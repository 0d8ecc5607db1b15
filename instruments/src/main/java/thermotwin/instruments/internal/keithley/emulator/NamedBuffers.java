package thermotwin.instruments.internal.keithley.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import thermotwin.instruments.emulator.internal.Reading;
import thermotwin.instruments.emulator.internal.Scanner;
import thermotwin.instruments.emulator.internal.WallCalendar;
import thermotwin.instruments.internal.scpi.Argument;
import thermotwin.instruments.internal.scpi.Call;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiError;
import thermotwin.instruments.internal.scpi.Stored;
import thermotwin.instruments.internal.scpi.Syntax;

/** The DAQ6510's reading buffers. Their indexes start at 1, and fields come in the order asked. */
final class NamedBuffers {
  static final String DEFAULT = "defbuffer1";

  /** The pattern of the up to 14 fields that a query may ask for. */
  static final String ELEMENTS = ",<element>".repeat(14);

  private static final int DEFAULT_READINGS = 100_000;
  private static final int TOTAL_READINGS = 7_000_000;
  private static final int MAX_BUFFERS = 32;
  private static final int MAX_FIELDS_IN_REPLY = 1_500_000;
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("MM/dd/uuuu", Locale.ROOT);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  private static final DateTimeFormatter FRACTION =
      DateTimeFormatter.ofPattern("'0.'SSSSSS", Locale.ROOT);
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("MM/dd/uuuu HH:mm:ss.SSSSSSSSS", Locale.ROOT);

  private final Scanner scanner;
  private final WallCalendar calendar;
  private final Stored<String> dataFormat;
  private final Stored<String> byteOrder;
  private final Map<String, ReadingBuffer> buffers = new HashMap<>();
  private final Set<String> filledOnce = new HashSet<>();

  NamedBuffers(CommandTable commands, Scanner scanner, WallCalendar calendar) {
    this.scanner = scanner;
    this.calendar = calendar;
    reset();
    commands.onReset(this::reset);
    commands.action("TRACe:MAKE <name>,<size>[,<style>]", this::make);
    commands.action("TRACe:DELete <name>", this::delete);
    commands.action("TRACe:CLEar [<name>]", call -> clear(nameIn(call, 0)));
    commands.action("TRACe:POINts <size>[,<name>]", call -> resize(nameIn(call, 1), call.get(0)));
    commands.query("TRACe:POINts? [<name>]", call -> "" + buffer(nameIn(call, 0)).capacity());
    commands.action(
        "TRACe:FILL:MODE <mode>[,<name>]",
        call -> {
          String name = nameIn(call, 1);
          if (call.get(0).choice("CONTinuous", "ONCE").equals("ONCE")) {
            filledOnce.add(name);
          } else {
            filledOnce.remove(name);
          }
        });
    commands.query(
        "TRACe:FILL:MODE? [<name>]",
        call -> filledOnce.contains(nameIn(call, 0)) ? "ONCE" : "CONT");
    commands.query("TRACe:ACTual? [<name>]", call -> "" + poll(call, "TRAC:ACT?").size());
    commands.query(
        "TRACe:ACTual:END? [<name>]", call -> "" + (poll(call, "TRAC:ACT:END?").newest() + 1));
    commands.query(
        "TRACe:ACTual:STARt? [<name>]",
        call -> {
          ReadingBuffer buffer = buffer(nameIn(call, 0));
          return "" + (buffer.size() == 0 ? 0 : buffer.oldest() + 1);
        });
    commands.query("TRACe:DATA? [<start>,<end>,<name>" + ELEMENTS + "]", this::data);
    dataFormat = commands.stored("FORMat[:DATA]", Syntax.choice("ASCii", "SREal", "REAL"), "ASC");
    byteOrder = commands.stored("FORMat:BORDer", Syntax.choice("NORMal", "SWAPped"), "SWAP");
  }

  /** The buffer that a call names at this parameter, or the default. */
  String nameIn(Call call, int index) {
    return call.count() > index ? existing(call.get(index).string()) : DEFAULT;
  }

  String existing(String name) {
    buffer(name);
    return name;
  }

  void add(String name, Reading reading) {
    ReadingBuffer buffer = buffers.get(name);
    if (buffer != null && !(buffer.full() && filledOnce.contains(name))) {
      buffer.add(reading);
    }
  }

  void clear(String name) {
    buffer(name).clear();
  }

  void clearAll() {
    buffers.values().forEach(ReadingBuffer::clear);
  }

  /** Answers FETCh?, whose parameters are a buffer and fields. */
  String latest(Call call) {
    ReadingBuffer buffer = poll(call, "FETC?");
    if (buffer.size() == 0) {
      throw ScpiError.STALE.exception();
    }
    return records(buffer, buffer.newest(), buffer.newest(), elements(call, 1));
  }

  private void reset() {
    buffers.clear();
    filledOnce.clear();
    buffers.put(DEFAULT, new ReadingBuffer(DEFAULT_READINGS));
    buffers.put("defbuffer2", new ReadingBuffer(DEFAULT_READINGS));
  }

  private void make(Call call) {
    String name = call.get(0).string();
    if (buffers.containsKey(name) || !name.matches("[A-Za-z]\\w{0,30}")) {
      throw ScpiError.ILLEGAL_VALUE.exception();
    }
    if (buffers.size() == MAX_BUFFERS) {
      throw ScpiError.OUT_OF_MEMORY.exception();
    }
    buffers.put(name, new ReadingBuffer(size(call.get(1), 0)));
    filledOnce.add(name);
  }

  private void delete(Call call) {
    String name = existing(call.get(0).string());
    if (name.equals(DEFAULT) || name.equals("defbuffer2")) {
      throw ScpiError.ILLEGAL_VALUE.exception();
    }
    buffers.remove(name);
  }

  private void resize(String name, Argument size) {
    buffer(name).resize(size(size, buffer(name).capacity()));
  }

  /** A size of 0 asks for all the memory that is left. */
  private int size(Argument asked, int freed) {
    int left =
        TOTAL_READINGS + freed - buffers.values().stream().mapToInt(ReadingBuffer::capacity).sum();
    int size = asked.integer(0, Integer.MAX_VALUE);
    if (size > left || left < 10) {
      throw ScpiError.OUT_OF_MEMORY.exception();
    }
    return size == 0 ? left : Math.max(size, 10);
  }

  private ReadingBuffer buffer(String name) {
    ReadingBuffer buffer = buffers.get(name);
    if (buffer == null) {
      throw ScpiError.ILLEGAL_VALUE.exception();
    }
    return buffer;
  }

  private ReadingBuffer poll(Call call, String query) {
    ReadingBuffer buffer = buffer(nameIn(call, 0));
    buffer.poll(scanner, query);
    return buffer;
  }

  private String data(Call call) {
    if (call.count() == 0) {
      ReadingBuffer all = poll(call, "TRAC:DATA?");
      return records(all, 0, all.size() - 1, List.of("READ"));
    }
    ReadingBuffer buffer = buffer(nameIn(call, 2));
    if (call.get(1).number() > buffer.size()) {
      buffer.poll(scanner, "TRAC:DATA?");
    }
    int start = call.get(0).integer(1, buffer.size());
    int end = call.get(1).integer(start, buffer.size());
    return records(buffer, start - 1, end - 1, elements(call, 3));
  }

  private static List<String> elements(Call call, int first) {
    if (call.count() <= first) {
      return List.of("READ");
    }
    String[] keywords = {
      "READing",
      "CHANnel",
      "RELative",
      "SEConds",
      "FRACtional",
      "DATE",
      "TIME",
      "TSTamp",
      "UNIT",
      "FORMatted",
      "STATus"
    };
    return IntStream.range(first, call.count())
        .mapToObj(i -> call.get(i).choice(keywords))
        .toList();
  }

  private String records(ReadingBuffer buffer, int first, int last, List<String> elements) {
    if ((last - first) * elements.size() > MAX_FIELDS_IN_REPLY) {
      throw ScpiError.TOO_MUCH_DATA.exception();
    }
    scanner.drained();
    if (!dataFormat.get().equals("ASC")) {
      return binary(buffer, first, last, elements);
    }
    StringJoiner text = new StringJoiner(",");
    for (int place = first; place <= last; place++) {
      Reading reading = buffer.fetch(place);
      LocalDateTime time = calendar.at(reading.timeS());
      for (String element : elements) {
        text.add(
            switch (element) {
              case "READ" -> value(reading);
              case "CHAN" ->
                  reading.channel() == KeithleyInputs.FRONT ? "" : "" + reading.channel();
              case "REL" -> Replies.fixed(reading.timeS() - buffer.firstTimeS(), 6);
              case "SEC" -> Long.toString(time.toEpochSecond(ZoneOffset.UTC));
              case "FRAC" -> FRACTION.format(time);
              case "DATE" -> DATE.format(time);
              case "TIME" -> TIME.format(time);
              case "TST" -> STAMP.format(time);
              case "UNIT" -> unit(reading);
              case "FORM" -> value(reading) + " " + reading.unit();
              default -> "0";
            });
      }
    }
    return text.toString();
  }

  /** An indefinite-length block of IEEE 754 numbers, which only readings and relative times fit. */
  private String binary(ReadingBuffer buffer, int first, int last, List<String> elements) {
    if (!Set.of("READ", "REL").containsAll(elements)) {
      throw ScpiError.CONFLICT.exception();
    }
    boolean single = dataFormat.get().equals("SRE");
    ByteBuffer bytes =
        ByteBuffer.allocate((last - first + 1) * elements.size() * (single ? 4 : 8))
            .order(byteOrder.get().equals("SWAP") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    for (int place = first; place <= last; place++) {
      Reading reading = buffer.fetch(place);
      for (String element : elements) {
        double value =
            element.equals("REL") ? reading.timeS() - buffer.firstTimeS() : finite(reading);
        if (single) {
          bytes.putFloat((float) value);
        } else {
          bytes.putDouble(value);
        }
      }
    }
    return "#0" + new String(bytes.array(), ISO_8859_1);
  }

  private static double finite(Reading reading) {
    return Double.isFinite(reading.value()) ? reading.value() : Replies.OVERLOAD;
  }

  private static String value(Reading reading) {
    return Daq6510.number(finite(reading));
  }

  private static String unit(Reading reading) {
    return switch (reading.unit()) {
      case "C" -> "Celsius";
      case "F" -> "Fahrenheit";
      case "K" -> "Kelvin";
      case "VDC" -> "Volt DC";
      case "VAC" -> "Volt AC";
      case "ADC" -> "Amp DC";
      case "AAC" -> "Amp AC";
      case "OHM" -> "Ohm";
      case "HZ" -> "Hertz";
      default -> "Second";
    };
  }
}
