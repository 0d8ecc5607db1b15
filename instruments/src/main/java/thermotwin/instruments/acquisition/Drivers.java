package thermotwin.instruments.acquisition;

import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.driver.ControllerDriver;
import thermotwin.instruments.driver.Identity;
import thermotwin.instruments.driver.LoggerDriver;
import thermotwin.instruments.driver.ScanSetup;
import thermotwin.instruments.driver.Scpi;
import thermotwin.instruments.keysight.driver.KeysightDriver;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.Link;
import thermotwin.instruments.watlow.driver.WatlowDriver;

/** Chooses a driver by what an instrument says it is. */
final class Drivers {
  record Connected(ControllerDriver driver, Identity identity) {}

  private Drivers() {}

  static LoggerDriver logger(Identity identity, Scpi scpi, ScanSetup setup) {
    if (identity.model().toUpperCase(Locale.ROOT).matches("3497[02]A|DAQ97[03]A")) {
      return new KeysightDriver(scpi, setup);
    }
    throw new InstrumentException(
        scpi.link()
            + " is a "
            + identity.maker()
            + " "
            + identity.model()
            + ", which is not a supported logger");
  }

  static Connected controller(Link link, @Nullable String model, Consumer<String> warnings) {
    var driver = new WatlowDriver(new Scpi(link, warnings));
    Identity identity = driver.connect();
    if (!identity.maker().toUpperCase(Locale.ROOT).contains("WATLOW")) {
      throw new InstrumentException(
          link
              + " is a "
              + identity.maker()
              + " "
              + identity.model()
              + ", not a "
              + (model == null ? "supported controller" : model));
    }
    return new Connected(driver, identity);
  }
}
