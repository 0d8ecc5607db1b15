package thermotwin.instruments.internal.eurotherm;

import java.util.List;
import java.util.Optional;
import thermotwin.instruments.emulator.internal.EmulatedController;
import thermotwin.instruments.family.internal.Family;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.internal.eurotherm.driver.ModbusProtocol;
import thermotwin.instruments.internal.eurotherm.emulator.Eurotherm;

/** The Eurotherm 2400 and 3200. */
public final class EurothermFamily implements Family {
  @Override
  public String name() {
    return "eurotherm";
  }

  @Override
  public Optional<Protocol> protocol() {
    return Optional.of(new ModbusProtocol());
  }

  @Override
  public List<EmulatedController> controllers() {
    return List.of(
        new EmulatedController("eurotherm-2400", 502, Eurotherm::model2400),
        new EmulatedController("eurotherm-3200", 502, Eurotherm::model3200));
  }
}
