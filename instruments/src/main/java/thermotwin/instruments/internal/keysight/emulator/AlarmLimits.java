package thermotwin.instruments.internal.keysight.emulator;

import java.util.Map;
import java.util.TreeMap;
import thermotwin.instruments.emulator.internal.ChannelSettings;
import thermotwin.instruments.emulator.internal.MultiplexerChannels;
import thermotwin.instruments.emulator.internal.Reading;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Register;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.Syntax;

/** Each channel's alarm limits, which set the alarm field of its readings. */
final class AlarmLimits {
  private static final int ALARMS = 4;

  private final MultiplexerChannels channels;
  private final Register register;
  private final Map<Integer, Integer> alarmByChannel = new TreeMap<>();

  AlarmLimits(ScpiDevice device, MultiplexerChannels channels) {
    this.channels = channels;
    register = device.status().addRegister("ALARm", 2);
    Syntax<Double> limit = Syntax.number(-1e15, 1e15, 0, KeysightLogger::number);
    String root = "CALCulate:LIMit:";
    channels.setting(root + "LOWer", limit, c -> c.lowLimit, (c, value) -> c.lowLimit = value);
    channels.setting(root + "UPPer", limit, c -> c.highLimit, (c, value) -> c.highLimit = value);
    channels.setting(
        root + "LOWer:STATe", Syntax.flag(), c -> c.lowAlarm, (c, on) -> c.lowAlarm = on);
    channels.setting(
        root + "UPPer:STATe", Syntax.flag(), c -> c.highAlarm, (c, on) -> c.highAlarm = on);
    addOutputs(device.commands());
  }

  /** A channel reports on alarm 1 until it is given to another. The output lines go nowhere. */
  private void addOutputs(CommandTable commands) {
    commands.onReset(alarmByChannel::clear);
    commands.action(
        "OUTPut:ALARm#:SOURce (@)",
        call ->
            channels.listed(call).forEach(each -> alarmByChannel.put(each, call.suffix(ALARMS))));
    commands.query(
        "OUTPut:ALARm#:SOURce?",
        call ->
            Replies.block(
                Replies.channelList(
                    alarmByChannel.keySet().stream()
                        .filter(each -> alarmOf(each) == call.suffix(ALARMS))
                        .toList())));
    commands.action("OUTPut:ALARm#:CLEar[:ALL]", call -> call.suffix(ALARMS));
    commands.stored("OUTPut:ALARm:MODE", Syntax.choice("LATCh", "TRACk"), "LATC");
    commands.stored("OUTPut:ALARm:SLOPe", Syntax.choice("NEGative", "POSitive"), "NEG");
  }

  private int alarmOf(int channel) {
    return alarmByChannel.getOrDefault(channel, 1);
  }

  /** 0 for no alarm, 1 for low and 2 for high. */
  int check(Reading reading) {
    ChannelSettings channel = channels.get(reading.channel());
    int alarm = 0;
    if (channel.lowAlarm && reading.value() < channel.lowLimit) {
      alarm = 1;
    } else if (channel.highAlarm && reading.value() > channel.highLimit) {
      alarm = 2;
    }
    if (alarm != 0) {
      register.signal(1 << (alarmOf(reading.channel()) - 1));
    }
    return alarm;
  }
}
