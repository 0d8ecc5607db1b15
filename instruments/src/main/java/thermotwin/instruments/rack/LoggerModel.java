package thermotwin.instruments.rack;

import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.family.internal.Families;
import thermotwin.instruments.internal.Choices;

/** Some loggers that can be emulated; {@link Models} names them all. */
public enum LoggerModel {
  KEYSIGHT_34972A,
  /** Has no LAN port; on TCP it stands behind a gateway. */
  KEYSIGHT_34970A,
  FLUKE_2638A,
  /** Has no LAN port; on TCP it stands behind a gateway. */
  KEITHLEY_2700,
  KEITHLEY_2701,
  KEITHLEY_DAQ6510;

  /** The model with an id such as {@code keysight-34972a}. */
  public static LoggerModel named(String id) {
    return Choices.named("logger model", values(), id);
  }

  public String id() {
    return Choices.id(this);
  }

  /** The TCP port on which the real unit listens. */
  public int defaultPort() {
    return emulated().defaultPort();
  }

  /** Whether the real unit serves VXI-11, so that scripts expect {@code TCPIP::host::INSTR}. */
  public boolean hasVxi11() {
    return emulated().vxi11();
  }

  EmulatedLogger emulated() {
    return Families.logger(id());
  }
}
