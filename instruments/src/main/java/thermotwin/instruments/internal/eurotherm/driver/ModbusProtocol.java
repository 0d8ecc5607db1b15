package thermotwin.instruments.internal.eurotherm.driver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import thermotwin.instruments.internal.driver.Contact;
import thermotwin.instruments.internal.driver.ControllerDriver;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;

/** Modbus, over TCP or as RTU. */
public record ModbusProtocol() implements Protocol {
  @Override
  public String name() {
    return "MODBUS";
  }

  @Override
  public List<String> loggers() {
    return List.of();
  }

  @Override
  public List<String> controllers() {
    return List.of("Eurotherm 2400 and 3200");
  }

  @Override
  public Set<Address.Protocol> options() {
    return Set.of(Address.Protocol.MODBUS, Address.Protocol.MODBUS_RTU);
  }

  @Override
  public OptionalInt port() {
    return OptionalInt.of(502);
  }

  @Override
  public boolean suits(Named named) {
    return named.mentions("eurotherm");
  }

  @Override
  public Contact contact(Link link, Named named, Consumer<String> warnings) {
    var driver = new EurothermDriver(link, warnings);
    return new Contact() {
      @Override
      public Identity connect() {
        return driver.connect();
      }

      @Override
      public Optional<ControllerDriver> controller(Identity identity) {
        return Optional.of(driver);
      }
    };
  }
}
