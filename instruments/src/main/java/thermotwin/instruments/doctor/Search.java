package thermotwin.instruments.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.internal.Drivers;
import thermotwin.instruments.internal.driver.Contact;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.Traffic;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.LinkException;
import thermotwin.instruments.transport.internal.SerialLine;
import thermotwin.instruments.transport.internal.Wire;

/**
 * Looks for a way to talk to whatever is at an address: other protocols, terminators and baud
 * rates. It asks only for an identity, and never tries another port or host.
 */
final class Search {
  /**
   * An answer, with the link still open. {@code change} is what the address lacked, if anything.
   */
  record Found(Link link, Protocol protocol, Contact contact, Identity identity, String change) {
    String language() {
      return link.address().protocol() == Address.Protocol.MODBUS_RTU
          ? protocol.name() + " RTU"
          : protocol.name();
    }
  }

  private record Attempt(Protocol protocol, String change) {}

  private static final List<Integer> BAUD_RATES =
      List.of(9600, 57_600, 19_200, 4800, 2400, 115_200, 38_400, 1200);
  private static final String PORTS =
      "the usual ports are 5025 (Keysight, DAQ6510, Watlow), 3490 (Fluke), 1394 (Keithley 2701), 34434 (Yokogawa), 8023 (Graphtec) and 502 (Modbus)";

  private final Address address;
  private final Named named;
  private final Wire.Opener opener;
  private final Consumer<Traffic> tap;
  private final Consumer<String> warnings;
  private final StringBuilder heard = new StringBuilder();
  private @Nullable LinkException firstFailure;

  Search(
      Address address,
      Named named,
      Wire.Opener opener,
      Consumer<Traffic> tap,
      Consumer<String> warnings) {
    this.address = address;
    this.named = named;
    this.opener = opener;
    this.tap = tap;
    this.warnings = warnings;
  }

  Optional<Found> find() {
    for (Attempt attempt : attempts()) {
      Address tried = attempt.change().isEmpty() ? address : address.with(attempt.change());
      var link = new Link("instrument", tried, opener, this::listen);
      Contact contact = attempt.protocol().contact(link, named, warnings);
      // A unit that answers at all names itself at once, so only the first try gets the full time.
      link.hurry(firstFailure != null);
      try {
        return Optional.of(
            new Found(link, attempt.protocol(), contact, contact.connect(), attempt.change()));
      } catch (LinkException e) {
        link.close();
        firstFailure = firstFailure == null ? e : firstFailure;
        if (e.kind() == LinkException.Kind.UNREACHABLE) {
          break;
        }
      } finally {
        link.hurry(false);
      }
    }
    return Optional.empty();
  }

  private void listen(Traffic traffic) {
    if (traffic.direction() != Traffic.Direction.SENT && heard.length() < 1000) {
      heard.append(traffic.text()).append('\n');
    }
    tap.accept(traffic);
  }

  private List<Attempt> attempts() {
    List<Protocol> all = Drivers.protocols(address, named);
    // A maker's own language comes last, unless the port is a sign of it.
    List<Protocol> protocols =
        all.stream().filter(each -> each.equals(all.get(0)) || !each.options().isEmpty()).toList();
    Optional<Protocol> scpi = chosenBy(Address.Protocol.SCPI, protocols);
    List<Attempt> attempts = new ArrayList<>();
    for (Protocol protocol : protocols) {
      attempts.add(new Attempt(protocol, ""));
    }
    if (scpi.isPresent() && !(address.endpoint() instanceof Address.Vxi11)) {
      for (String terminator :
          address.terminator() == null ? List.of("cr", "crlf") : List.of("lf", "cr", "crlf")) {
        attempts.add(new Attempt(scpi.get(), "terminator=" + terminator));
      }
    }
    if (address.endpoint() instanceof SerialLine serial) {
      for (int baud : BAUD_RATES) {
        for (Protocol protocol : baud == serial.baud() ? List.<Protocol>of() : protocols) {
          attempts.add(new Attempt(protocol, "baud=" + baud));
        }
      }
    } else if (address.protocol() != Address.Protocol.MODBUS_RTU) {
      chosenBy(Address.Protocol.MODBUS_RTU, protocols)
          .ifPresent(modbus -> attempts.add(new Attempt(modbus, "protocol=modbus-rtu")));
    }
    all.stream()
        .filter(each -> !protocols.contains(each))
        .forEach(each -> attempts.add(new Attempt(each, "")));
    return attempts;
  }

  private static Optional<Protocol> chosenBy(Address.Protocol option, List<Protocol> protocols) {
    return protocols.stream().filter(each -> each.options().contains(option)).findFirst();
  }

  /** Why nothing answered, and what to try. */
  String explanation() {
    LinkException failure = Objects.requireNonNull(firstFailure);
    return failure.getMessage() + advice(failure.kind());
  }

  private String advice(LinkException.Kind kind) {
    boolean serial = address.endpoint() instanceof SerialLine;
    String text = heard.toString().toLowerCase(Locale.ROOT);
    if (kind == LinkException.Kind.UNREACHABLE) {
      return serial ? "" : "; " + PORTS;
    } else if (text.contains("http/") || text.contains("<html")) {
      return "; this port is a web server; " + PORTS;
    } else if (!serial && (text.contains("welcome") || text.contains(">"))) {
      return "; this port is a console with a prompt, such as Keysight's 5024; " + PORTS;
    } else if (serial && !text.isEmpty()) {
      return "; bytes arrive but make no sense at any usual baud rate, so check parity and data bits (framing=8E1, 7E1) against the unit's menu";
    } else if (serial) {
      return "; nothing arrives at any usual baud rate, so check the cable (straight or null-modem), flow control, that the unit's remote interface is set to RS-232, and a Modbus unit number (unit=N)";
    } else if (kind == LinkException.Kind.CLOSED) {
      return "; many units take one client at a time, so close any other program that talks to it";
    }
    return "; the port is open, but no known protocol or terminator gets an identity: another client may hold the unit, or "
        + PORTS;
  }
}
