package thermotwin.instruments.internal.fluke.driver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import thermotwin.instruments.internal.driver.Contact;
import thermotwin.instruments.internal.driver.ControllerDriver;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;

/** The ASCII commands of Fluke/Hart baths. */
public record HartProtocol() implements Protocol {
  @Override
  public String name() {
    return "HART";
  }

  @Override
  public List<String> loggers() {
    return List.of();
  }

  @Override
  public List<String> controllers() {
    return List.of("Fluke/Hart baths");
  }

  @Override
  public Set<Address.Protocol> options() {
    return Set.of(Address.Protocol.HART);
  }

  @Override
  public boolean suits(Named named) {
    return named.mentions("hart", "bath", "fluke");
  }

  @Override
  public Contact contact(Link link, Named named, Consumer<String> warnings) {
    var driver = new BathDriver(link);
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
