package thermotwin.instruments.internal.keysight.emulator;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import thermotwin.instruments.emulator.internal.MultiplexerChannels;
import thermotwin.instruments.emulator.internal.Scanner;
import thermotwin.instruments.emulator.internal.WallCalendar;
import thermotwin.instruments.internal.scpi.Argument;
import thermotwin.instruments.internal.scpi.Call;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.ScpiDialect;
import thermotwin.instruments.internal.scpi.Stored;
import thermotwin.instruments.internal.scpi.Syntax;

/** The commands that have nothing to do with a measurement: clock, display, cards and service. */
final class SystemCommands {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH,mm,ss.SSS", Locale.ROOT);

  private SystemCommands() {}

  static void add(
      ScpiDevice device,
      ScpiDialect dialect,
      WallCalendar calendar,
      Scanner scanner,
      MultiplexerChannels channels,
      boolean lan) {
    CommandTable commands = device.commands();
    commands.query("SYSTem:VERSion?", call -> "1994.0");
    commands.query(
        "SYSTem:CTYPe? <slot>",
        call -> {
          requireSlot(call.get(0));
          return (lan ? "Agilent Technologies" : "HEWLETT-PACKARD") + ",34901A,0,2.3";
        });
    commands.action(
        "SYSTem:CPON <slot>",
        call -> {
          if (!call.get(0).is("ALL")) {
            requireSlot(call.get(0));
          }
          if (scanner.running()) {
            throw KeysightErrors.SCANNING.exception();
          }
        });
    calendar.addSetters(commands);
    commands.query(
        "SYSTem:DATE?",
        call -> {
          LocalDateTime now = calendar.now();
          // The Command Reference shows signs; a public driver for the 34970A allows none.
          String sign = lan ? "+" : "";
          return sign
              + now.getYear()
              + ","
              + sign
              + now.getMonthValue()
              + ","
              + sign
              + now.getDayOfMonth();
        });
    commands.query("SYSTem:TIME?", call -> TIME.format(calendar.now()));
    commands.query("SYSTem:LFRequency?", call -> "+50");
    for (String panelOnly : List.of("LOCal", "REMote", "RWLock", "BEEPer[:IMMediate]")) {
      commands.action("SYSTem:" + panelOnly, call -> {});
    }
    commands.stored("SYSTem:BEEPer:STATe", Syntax.flag(), true);
    commands.stored("DISPlay[:STATe]", Syntax.flag(), true);
    Stored<String> text = commands.stored("DISPlay:TEXT", Syntax.text(13), "");
    commands.action("DISPlay:TEXT:CLEar", call -> text.set(""));
    channels.kept("ROUTe:CHANnel:LABel", Syntax.text(18), "");
    commands.stored("SYSTem:INTerface", Syntax.choice("GPIB", "RS232"), "RS232");
    addRelays(commands, channels, scanner);
    commands.stored("*PSC", Syntax.flag(), true);
    commands.stored("INSTrument:DMM", Syntax.flag(), true);
    commands.query("INSTrument:DMM:INSTalled?", call -> "1");
    commands.stored("MEMory:STATe:RECall:AUTO", Syntax.flag(), false);
    commands.stored("DATA:POINts:EVENt:THReshold", Syntax.integer(1, 50_000, dialect), 1);
    commands.query("DIAGnostic:DMM:CYCLes?", call -> "+" + scanner.sweepsDone() + ",+0,+0");
    commands.query(
        "DIAGnostic:RELay:CYCLes? (@)",
        call -> Replies.list(channels.listed(call), channel -> "+" + scanner.closuresOf(channel)));
    commands.query(
        "DIAGnostic:PEEK:SLOT:DATA? <slot>",
        call -> {
          requireSlot(call.get(0));
          return "\"SIM\"";
        });
    commands.query("ROUTe:DONE?", call -> "1");
    commands.query("CALibration:COUNt?", call -> "+1");
    commands.query("CALibration:STRing?", call -> "\"SIMULATED\"");
    commands.query("CALibration:SECure:STATe?", call -> "1");
  }

  /** Switching by hand, which a scan takes over. */
  private static void addRelays(
      CommandTable commands, MultiplexerChannels channels, Scanner scanner) {
    Set<Integer> closed = new HashSet<>();
    Function<Call, List<Integer>> free =
        call -> {
          if (scanner.running()) {
            throw KeysightErrors.SCANNING.exception();
          }
          return channels.listed(call);
        };
    commands.onReset(closed::clear);
    commands.action("ROUTe:CLOSe (@)", call -> closed.addAll(free.apply(call)));
    commands.action("ROUTe:OPEN (@)", call -> free.apply(call).forEach(closed::remove));
    commands.query(
        "ROUTe:CLOSe? (@)",
        call -> Replies.list(channels.listed(call), c -> Replies.flag(closed.contains(c))));
    commands.query(
        "ROUTe:OPEN? (@)",
        call -> Replies.list(channels.listed(call), c -> Replies.flag(!closed.contains(c))));
  }

  private static void requireSlot(Argument slot) {
    if (!List.of(100.0, 200.0, 300.0).contains(slot.number())) {
      throw KeysightErrors.BAD_SLOT.exception();
    }
  }
}
