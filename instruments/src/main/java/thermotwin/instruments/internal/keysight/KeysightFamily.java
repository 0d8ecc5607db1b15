package thermotwin.instruments.internal.keysight;

import java.util.List;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.family.internal.Family;
import thermotwin.instruments.internal.driver.ScpiModels;
import thermotwin.instruments.internal.keysight.driver.KeysightDriver;
import thermotwin.instruments.internal.keysight.emulator.KeysightLogger;

/** The Keysight 34970A and its successors. */
public final class KeysightFamily implements Family {
  @Override
  public String name() {
    return "keysight";
  }

  @Override
  public List<ScpiModels> scpiModels() {
    return List.of(
        new ScpiModels.Loggers(
            "Keysight 34970A, 34972A and DAQ970A", "3497[02]A|DAQ97[03]A", KeysightDriver::new));
  }

  @Override
  public List<EmulatedLogger> loggers() {
    return List.of(
        EmulatedLogger.scanning(
            "keysight-34972a", 5025, true, KeysightLogger.FRONT_END, KeysightLogger::model34972A),
        EmulatedLogger.scanning(
            "keysight-34970a", 5025, false, KeysightLogger.FRONT_END, KeysightLogger::model34970A));
  }
}
