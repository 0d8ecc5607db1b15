package thermotwin.instruments.internal.keysight.emulator;

import thermotwin.instruments.emulator.internal.ChannelSettings;
import thermotwin.instruments.emulator.internal.Channels;
import thermotwin.instruments.emulator.internal.Reading;
import thermotwin.instruments.internal.scpi.Register;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.Syntax;

/** Each channel's alarm limits, which set the alarm field of its readings. */
final class AlarmLimits {
  private static final int FIRST_ALARM = 1;

  private final Channels channels;
  private final Register register;

  AlarmLimits(ScpiDevice device, Channels channels) {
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
      register.signal(FIRST_ALARM);
    }
    return alarm;
  }
}
