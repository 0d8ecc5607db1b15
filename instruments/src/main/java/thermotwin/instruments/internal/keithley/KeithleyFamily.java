package thermotwin.instruments.internal.keithley;

import java.util.List;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.family.internal.Family;
import thermotwin.instruments.internal.driver.ScpiModels;
import thermotwin.instruments.internal.keithley.driver.RingBufferDriver;
import thermotwin.instruments.internal.keithley.emulator.Daq6510;
import thermotwin.instruments.internal.keithley.emulator.Keithley2700;

/** The Keithley 2700 series and the DAQ6510. */
public final class KeithleyFamily implements Family {
  @Override
  public String name() {
    return "keithley";
  }

  @Override
  public List<ScpiModels> scpiModels() {
    return List.of(
        new ScpiModels.Loggers(
            "Keithley 2700 and 2701", "MODEL 27(00|01|50)", RingBufferDriver::model2700),
        new ScpiModels.Loggers("Keithley DAQ6510", "MODEL DAQ6510", RingBufferDriver::daq6510));
  }

  @Override
  public List<EmulatedLogger> loggers() {
    return List.of(
        EmulatedLogger.scanning(
            "keithley-2700", 1394, false, Keithley2700.FRONT_END, Keithley2700::model2700),
        EmulatedLogger.scanning(
            "keithley-2701", 1394, false, Keithley2700.FRONT_END, Keithley2700::model2701),
        EmulatedLogger.scanning(
            "keithley-daq6510", 5025, true, Daq6510.FRONT_END, Daq6510::create));
  }
}
