package thermotwin.instruments.internal.keithley.emulator;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import thermotwin.instruments.emulator.internal.MultiplexerChannels;
import thermotwin.instruments.emulator.internal.WallCalendar;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.Status;
import thermotwin.instruments.internal.scpi.Syntax;

/** The DAQ6510's commands that have nothing to do with a measurement: clock, display and cards. */
final class System6510 {
  private static final DateTimeFormatter LONG_TIME =
      DateTimeFormatter.ofPattern("EEE MMM d HH:mm:ss uuuu", Locale.ENGLISH);

  private System6510() {}

  static void add(ScpiDevice device, MultiplexerChannels channels, WallCalendar calendar) {
    CommandTable commands = device.commands();
    Status status = device.status();
    commands.query("*OPT?", call -> "7700,7700");
    commands.query("SYSTem:CARD#:VCHannel:STARt?", call -> "1");
    commands.query("SYSTem:CARD#:VCHannel:END?", call -> "20");
    commands.query("SYSTem:CARD#:VMAX?", call -> "303");
    // The file would go to a USB drive in the unit, where no client can see it.
    commands.action("ROUTe:SCAN:EXPort <file>,<when>[,<what>]", call -> call.get(0).string());
    commands.query("SYSTem:VERSion?", call -> "1996.0");
    commands.query("SYSTem:ERRor:COUNt?", call -> Integer.toString(status.errorCount()));
    commands.query(
        "SYSTem:EVENtlog:COUNt? [<type>]", call -> Integer.toString(status.errorCount()));
    commands.query("SYSTem:EVENtlog:NEXT? [<type>]", call -> status.nextError());
    commands.action("SYSTem:CLEar", call -> status.clearErrors());
    commands.action("STATus:CLEar", call -> status.clear());
    commands.query(
        "SYSTem:CARD#:IDN?",
        call -> "7700,20Ch Mux w/CJC,SIM," + Replies.padded(call.suffix(2), 7));
    commands.action(
        "SYSTem:TIME [<year>,<month>,<day>,]<hour>,<minute>,<second>",
        call -> {
          if (call.count() > 3) {
            calendar.setTime(call, 3);
            calendar.setDate(call);
          } else {
            calendar.setTime(call, 0);
          }
        });
    commands.query(
        "SYSTem:TIME? [<1>]",
        call ->
            call.count() == 0
                ? Long.toString(calendar.now().toEpochSecond(ZoneOffset.UTC))
                : LONG_TIME.format(calendar.now()));
    commands.query("SYSTem:LFRequency?", call -> "50");
    commands.query("ROUTe:TERMinals?", call -> "REAR");
    commands.action(
        "SYSTem:BEEPer[:IMMediate] <hertz>,<seconds>",
        call -> {
          call.get(0).number(20, 8000);
          call.get(1).number(0.001, 100);
        });
    channels.kept("ROUTe[:CHANnel]:LABel", Syntax.text(19), "");
    commands.action("DISPlay:CLEar", call -> {});
    commands.action("DISPlay:SCReen <screen>", call -> call.get(0));
    commands.action("DISPlay:WATCh:CHANnels (@)", channels::listed);
    commands.action("DISPlay:USER#:TEXT[:DATA] <text>", call -> Syntax.text(32).parse(call.get(0)));
    commands.stored(
        "DISPlay:LIGHt:STATe",
        Syntax.choice("ON100", "ON75", "ON50", "ON25", "OFF", "BLACkout"),
        "ON50");
  }
}
