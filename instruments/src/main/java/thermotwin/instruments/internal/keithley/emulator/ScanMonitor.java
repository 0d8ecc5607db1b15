package thermotwin.instruments.internal.keithley.emulator;

import java.util.List;
import thermotwin.instruments.emulator.internal.MultiplexerChannels;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.Stored;
import thermotwin.instruments.internal.scpi.Syntax;

/** Holds a DAQ6510's scan back until one channel has passed a limit. */
final class ScanMonitor {
  /** Where the channel's readings go meanwhile. */
  static final String BUFFER = "defbuffer2";

  /** Longer than on a real unit, which reads flat out. */
  static final double EVERY_S = 1;

  private final Stored<String> mode;
  private final Stored<Double> lower;
  private final Stored<Double> upper;
  private List<Integer> channel = List.of();

  ScanMonitor(CommandTable commands, MultiplexerChannels channels) {
    String root = "ROUTe:SCAN:MONitor:";
    Syntax<Double> limit = Syntax.number(-1e12, 1e12, 0, Daq6510::number);
    mode =
        commands.stored(
            root + "MODE", Syntax.choice("OFF", "UPPer", "LOWer", "WINDow", "OUTSide"), "OFF");
    lower = commands.stored(root + "LIMit:LOWer[:DATA]", limit, 0.0);
    upper = commands.stored(root + "LIMit:UPPer[:DATA]", limit, 0.0);
    commands.onReset(() -> channel = List.of());
    commands.action(root + "CHANnel (@)", call -> channel = List.of(channels.single(call)));
    commands.query(root + "CHANnel?", call -> Replies.channelList(channel));
  }

  /** The channel to watch before the scan; none if the scan starts at once. */
  List<Integer> watched() {
    return mode.get().equals("OFF") ? List.of() : channel;
  }

  boolean startsScan(double value) {
    boolean within = value >= lower.get() && value <= upper.get();
    return switch (mode.get()) {
      case "UPP" -> value > upper.get();
      case "LOW" -> value < lower.get();
      case "WIND" -> within;
      default -> !within;
    };
  }
}
