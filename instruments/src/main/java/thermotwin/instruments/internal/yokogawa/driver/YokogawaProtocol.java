package thermotwin.instruments.internal.yokogawa.driver;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import thermotwin.instruments.internal.driver.Contact;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.transport.internal.Link;

/** The commands of Yokogawa SMARTDAC+ recorders: GM10, GP10, GP20, GX10 and GX20. */
public record YokogawaProtocol() implements Protocol {
  public static final int PORT = 34_434;

  @Override
  public String name() {
    return "SMARTDAC+";
  }

  @Override
  public List<String> loggers() {
    return List.of("Yokogawa GM10, GP10, GP20, GX10 and GX20");
  }

  @Override
  public OptionalInt port() {
    return OptionalInt.of(PORT);
  }

  @Override
  public boolean suits(Named named) {
    return named.mentions("yokogawa", "smartdac");
  }

  @Override
  public Contact contact(Link link, Named named, Consumer<String> warnings) {
    return new YokogawaContact(link, text -> warnings.accept(link + ": " + text));
  }
}
