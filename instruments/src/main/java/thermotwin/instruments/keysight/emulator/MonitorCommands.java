package thermotwin.instruments.keysight.emulator;

import java.util.List;
import thermotwin.instruments.emulator.Sweep;
import thermotwin.instruments.emulator.internal.Channels;
import thermotwin.instruments.emulator.internal.Scanner;
import thermotwin.instruments.scpi.Call;
import thermotwin.instruments.scpi.CommandTable;
import thermotwin.instruments.scpi.Replies;
import thermotwin.instruments.scpi.ScpiError;
import thermotwin.instruments.scpi.Stored;
import thermotwin.instruments.scpi.Syntax;

/** The monitor function, which watches one channel outside the scan and stores nothing. */
final class MonitorCommands {
  private final Channels channels;
  private int monitored = 101;

  private MonitorCommands(Channels channels) {
    this.channels = channels;
  }

  static void add(CommandTable commands, Channels channels, Scanner scanner) {

    MonitorCommands monitor = new MonitorCommands(channels);
    Stored<Boolean> on = commands.stored("ROUTe:MONitor:STATe", Syntax.flag(), false);
    commands.action("ROUTe:MONitor[:CHANnel] (@)", monitor::select);
    commands.query(
        "ROUTe:MONitor[:CHANnel]?",
        call -> Replies.block(Replies.channelList(List.of(monitor.monitored))));
    commands.query(
        "ROUTe:MONitor:DATA?",
        call -> {
          if (!on.get()) {
            return KeysightLogger.number(Double.NaN);
          }
          scanner.watch("ROUT:MON:DATA?");
          Sweep sweep = channels.sweep(KeysightLogger.FRONT_END, List.of(monitor.monitored));
          return KeysightLogger.number(scanner.readNow(sweep).value());
        });
  }

  private void select(Call call) {
    List<Integer> listed = channels.listed(call);
    if (listed.size() != 1) {
      throw ScpiError.TOO_MUCH_DATA.exception();
    }
    monitored = listed.get(0);
  }
}
