package thermotwin.instruments.internal.driver;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;

/** A language in which a unit can be asked who it is. */
public interface Protocol {
  /** As {@code doctor} says it, such as SCPI. */
  String name();

  /** The supported loggers that speak it, for a message; empty if there are none. */
  List<String> loggers();

  default List<String> controllers() {
    return List.of();
  }

  /** The choices of an address's {@code protocol} option that mean this one. */
  default Set<Address.Protocol> options() {
    return Set.of();
  }

  /** The TCP port that is a sign of it. */
  default OptionalInt port() {
    return OptionalInt.empty();
  }

  /** Whether what a plan calls a unit is a sign of it. */
  default boolean suits(Named named) {
    return false;
  }

  /** Sends nothing yet. */
  Contact contact(Link link, Named named, Consumer<String> warnings);
}
