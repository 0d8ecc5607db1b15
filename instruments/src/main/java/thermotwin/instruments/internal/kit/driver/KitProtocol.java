package thermotwin.instruments.internal.kit.driver;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import thermotwin.analysis.internal.Names;
import thermotwin.instruments.internal.driver.Contact;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.kit.PolledLogger;
import thermotwin.instruments.transport.internal.Link;

/** The language of a plug-in's logger. */
public record KitProtocol(PolledLogger logger) implements Protocol {
  @Override
  public String name() {
    return logger.model();
  }

  @Override
  public List<String> loggers() {
    return List.of(logger.model());
  }

  @Override
  public OptionalInt port() {
    return OptionalInt.of(logger.port());
  }

  @Override
  public boolean suits(Named named) {
    return Names.fold(named.model()).equals(Names.fold(logger.model()));
  }

  @Override
  public Contact contact(Link link, Named named, Consumer<String> warnings) {
    return new KitContact(logger, link);
  }
}
