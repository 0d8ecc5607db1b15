package thermotwin.instruments.internal.modbus.driver;

import java.util.Optional;
import java.util.function.Consumer;
import thermotwin.instruments.internal.driver.ControllerDriver;
import thermotwin.instruments.registermap.internal.BundledMaps;
import thermotwin.instruments.registermap.internal.RegisterMap;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.internal.Link;

/** Drivers for transcripts that begin after the unit was identified. */
public final class MappedDrivers {
  private MappedDrivers() {}

  public static ControllerDriver eurotherm2400(Link link, Consumer<String> warnings) {
    RegisterMap map = BundledMaps.named("eurotherm-2400");
    var values = new MappedValues(link, new ModbusMaster(link), map, warnings);
    return new MappedController(
        link,
        map,
        values,
        () -> new Identity("Eurotherm", "2480", "", "0304"),
        Optional.empty(),
        false,
        warnings);
  }
}
