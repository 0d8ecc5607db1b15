package thermotwin.instruments.internal.graphtec.driver;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import thermotwin.instruments.internal.driver.Contact;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.transport.internal.Link;

/** The commands of the Graphtec GL840 and GL820. */
public record GraphtecProtocol() implements Protocol {
  public static final int PORT = 8023;

  @Override
  public String name() {
    return "GRAPHTEC";
  }

  @Override
  public List<String> loggers() {
    return List.of("Graphtec GL840 and GL820");
  }

  @Override
  public OptionalInt port() {
    return OptionalInt.of(PORT);
  }

  @Override
  public boolean suits(Named named) {
    return named.mentions("graphtec", "gl840", "gl820");
  }

  @Override
  public Contact contact(Link link, Named named, Consumer<String> warnings) {
    return new GraphtecContact(link, text -> warnings.accept(link + ": " + text));
  }
}
