package thermotwin.instruments.rack;

import java.util.List;
import thermotwin.instruments.device.Device;
import thermotwin.instruments.emulator.ChannelSetup;
import thermotwin.instruments.emulator.FrontEnd;
import thermotwin.instruments.emulator.Sweep;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.keysight.emulator.KeysightLogger;

/** The loggers that can be emulated. */
public enum LoggerModel {
  KEYSIGHT_34972A(5025),
  /** Has no LAN port; on TCP it stands behind a gateway. */
  KEYSIGHT_34970A(5025);

  private final int defaultPort;

  LoggerModel(int defaultPort) {
    this.defaultPort = defaultPort;
  }

  /** The model with an id such as {@code keysight-34972a}. */
  public static LoggerModel named(String id) {
    return ModelNames.find("logger", values(), id);
  }

  public String id() {
    return ModelNames.id(this);
  }

  /** The TCP port on which the real unit listens. */
  public int defaultPort() {
    return defaultPort;
  }

  /** Reads these channels, in this order, exactly as the emulator would, with no socket. */
  public Sweep sweep(List<ChannelSetup> channels) {
    FrontEnd frontEnd =
        switch (this) {
          case KEYSIGHT_34972A, KEYSIGHT_34970A -> KeysightLogger.FRONT_END;
        };
    return new Sweep(frontEnd, channels);
  }

  Device create(BenchClock clock, Terminals terminals) {
    return switch (this) {
      case KEYSIGHT_34972A -> KeysightLogger.model34972A(clock, terminals);
      case KEYSIGHT_34970A -> KeysightLogger.model34970A(clock, terminals);
    };
  }
}
