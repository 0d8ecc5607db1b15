package thermotwin.instruments.internal.keithley.emulator;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.emulator.internal.ChannelInput;
import thermotwin.instruments.emulator.internal.Reading;
import thermotwin.instruments.emulator.internal.WallCalendar;
import thermotwin.instruments.internal.scpi.Call;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.Stored;
import thermotwin.instruments.internal.scpi.Syntax;

/** How the 2700 writes a reading: the chosen fields, each with its unit glued on. */
final class RecordFormat {
  /** The relative timer goes back to 0 after 99,999.99 s. */
  private static final long WRAP_MS = 100_000_000;

  private static final List<String> SLOTS = List.of("READ", "UNIT", "TST", "RNUM", "CHAN", "LIM");
  private static final DateTimeFormatter REAL_TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss.SS dd-MMM-uuuu", Locale.ENGLISH);

  private final BenchClock clock;
  private final WallCalendar calendar;
  private final Stored<String> timestamps;
  private Set<String> elements = Set.of("READ", "UNIT", "TST", "RNUM");
  private double timerZeroS;

  RecordFormat(CommandTable commands, BenchClock clock, WallCalendar calendar) {
    this.clock = clock;
    this.calendar = calendar;
    Set<String> usual = elements;
    commands.onReset(() -> elements = usual);
    commands.action("FORMat:ELEMents <item>[,<item>,<item>,<item>,<item>,<item>]", this::choose);
    commands.query(
        "FORMat:ELEMents?",
        call -> Replies.list(SLOTS, slot -> elements.contains(slot) ? slot : ""));
    commands.stored("FORMat[:DATA]", Syntax.choice("ASCii"), "ASC");
    timestamps = commands.stored("SYSTem:TSTamp:TYPE", Syntax.choice("RELative", "RTCLock"), "REL");
    commands.action("SYSTem:TSTamp:RELative:RESet", call -> restartTimer());
  }

  void restartTimer() {
    timerZeroS = clock.nowS();
  }

  /** A reading as it is taken, timed from power-on. */
  String live(Reading reading, long number) {
    return format(reading, number, "+", reading.timeS() - timerZeroS);
  }

  /** A reading from the buffer, timed from the first in it or from the one before. */
  String stored(Reading reading, long number, double sinceS, boolean delta) {
    return format(reading, number, delta && elements.contains("UNIT") ? "DELTA+" : "+", sinceS);
  }

  private String format(Reading reading, long number, String timePrefix, double elapsedS) {
    StringJoiner fields = new StringJoiner(",");
    if (elements.contains("READ")) {
      fields.add(
          Double.isFinite(reading.value())
              ? Replies.scientific(reading.value(), 8) + unit(unitOf(reading))
              : "+9.9E37");
    }
    if (elements.contains("TST") && timestamps.get().equals("RTCL")) {
      fields.add(REAL_TIME.format(calendar.at(reading.timeS())));
    } else if (elements.contains("TST")) {
      long milliseconds = Math.floorMod(Math.round(elapsedS * 1000), WRAP_MS);
      fields.add(timePrefix + Replies.fixed(milliseconds / 1000.0, 3) + unit("SECS"));
    }
    if (elements.contains("RNUM")) {
      fields.add("+" + Replies.padded(number, 5) + unit("RDNG#"));
    }
    if (elements.contains("CHAN")) {
      fields.add(Replies.padded(reading.channel(), 3) + unit("INTCHAN"));
    }
    if (elements.contains("LIM")) {
      fields.add("0000" + unit("LIMITS"));
    }
    return fields.toString();
  }

  private String unit(String name) {
    return elements.contains("UNIT") ? name : "";
  }

  private static String unitOf(Reading reading) {
    if (reading.setup().input() instanceof ChannelInput.OhmsInput ohms && ohms.wires() == 4) {
      return "OHM4W";
    }
    return reading.unit().length() == 1 ? "_" + reading.unit() : reading.unit();
  }

  private void choose(Call call) {
    elements =
        IntStream.range(0, Math.max(1, call.count()))
            .mapToObj(
                i ->
                    call.get(i)
                        .choice("READing", "UNITs", "TSTamp", "RNUMber", "CHANnel", "LIMits"))
            .collect(Collectors.toSet());
  }
}
