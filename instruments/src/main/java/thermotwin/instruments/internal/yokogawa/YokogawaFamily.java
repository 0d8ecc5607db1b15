package thermotwin.instruments.internal.yokogawa;

import java.util.List;
import java.util.Optional;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.family.internal.Family;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.internal.yokogawa.driver.YokogawaProtocol;
import thermotwin.instruments.internal.yokogawa.emulator.Gm10;

/** Yokogawa SMARTDAC+ recorders: GM10, GP10, GP20, GX10 and GX20. */
public final class YokogawaFamily implements Family {
  @Override
  public String name() {
    return "yokogawa";
  }

  @Override
  public Optional<Protocol> protocol() {
    return Optional.of(new YokogawaProtocol());
  }

  @Override
  public List<EmulatedLogger> loggers() {
    return List.of(
        new EmulatedLogger(
            "yokogawa-gm10", YokogawaProtocol.PORT, false, Gm10.FRONT_END, Gm10::new));
  }
}
