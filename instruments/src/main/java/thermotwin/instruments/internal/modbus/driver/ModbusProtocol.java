package thermotwin.instruments.internal.modbus.driver;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import thermotwin.instruments.internal.driver.Contact;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.registermap.internal.BundledMaps;
import thermotwin.instruments.registermap.internal.RegisterMap;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;

/** Modbus, over TCP or as RTU. */
public record ModbusProtocol() implements Protocol {
  public static final int PORT = 502;

  @Override
  public String name() {
    return "MODBUS";
  }

  @Override
  public List<String> loggers() {
    return names(map -> !map.channels().isEmpty());
  }

  @Override
  public List<String> controllers() {
    return names(map -> map.loop() != null);
  }

  private static List<String> names(Predicate<RegisterMap> wanted) {
    return List.of(
        BundledMaps.all().stream()
            .filter(wanted)
            .map(RegisterMap::name)
            .collect(Collectors.joining(", ")));
  }

  @Override
  public Set<Address.Protocol> options() {
    return Set.of(Address.Protocol.MODBUS, Address.Protocol.MODBUS_RTU);
  }

  @Override
  public OptionalInt port() {
    return OptionalInt.of(PORT);
  }

  @Override
  public boolean suits(Named named) {
    return named.registerMap() != null
        || named.mentions("eurotherm")
        || BundledMaps.all().stream().anyMatch(map -> map.isCalled(named.model()));
  }

  @Override
  public Contact contact(Link link, Named named, Consumer<String> warnings) {
    return new ModbusContact(link, named, warnings);
  }
}
