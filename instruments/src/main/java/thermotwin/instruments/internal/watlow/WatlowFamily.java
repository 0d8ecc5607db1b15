package thermotwin.instruments.internal.watlow;

import java.util.List;
import java.util.Locale;
import thermotwin.instruments.emulator.internal.EmulatedController;
import thermotwin.instruments.family.internal.Family;
import thermotwin.instruments.internal.driver.ScpiModels;
import thermotwin.instruments.internal.watlow.driver.WatlowDriver;
import thermotwin.instruments.internal.watlow.emulator.WatlowF4t;

/** The Watlow F4T, by SCPI. */
public final class WatlowFamily implements Family {
  @Override
  public String name() {
    return "watlow";
  }

  @Override
  public List<ScpiModels> scpiModels() {
    return List.of(
        new ScpiModels.Controllers(
            "Watlow F4T",
            identity -> identity.maker().toUpperCase(Locale.ROOT).contains("WATLOW"),
            WatlowDriver::new));
  }

  @Override
  public List<EmulatedController> controllers() {
    return List.of(new EmulatedController("watlow-f4t", 5025, WatlowF4t::create));
  }
}
