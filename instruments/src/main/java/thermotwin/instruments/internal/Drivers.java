package thermotwin.instruments.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.plugin.Plugin;
import thermotwin.instruments.family.internal.Families;
import thermotwin.instruments.internal.driver.Contact;
import thermotwin.instruments.internal.driver.ControllerDriver;
import thermotwin.instruments.internal.driver.LoggerDriver;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.LinkException;

/** Finds out what is at an address, and has its family give the driver. */
public final class Drivers {
  /** A controller that has answered. */
  public record Connected(ControllerDriver driver, Identity identity) {}

  /**
   * A logger that has answered.
   *
   * @param plugin where the driver came from; null if it is part of the product
   */
  public record Logger(
      LoggerDriver driver, Identity identity, Contact contact, @Nullable Plugin plugin) {}

  private record Attempt(Protocol protocol, boolean brisk) {}

  private record Answer(Protocol protocol, Contact contact, Identity identity) {}

  private Drivers() {}

  /** The protocols worth trying at an address, likeliest first. A model's name is only a hint. */
  public static List<Protocol> protocols(Address address, Named named) {
    Address.Protocol chosen =
        address.protocol() == null && address.endpoint() instanceof Address.Vxi11
            ? Address.Protocol.SCPI
            : address.protocol();
    return Families.protocols().stream()
        .filter(protocol -> chosen == null || protocol.options().contains(chosen))
        .sorted(
            Comparator.comparing((Protocol protocol) -> !isItsPort(protocol, address))
                .thenComparing(protocol -> !protocol.suits(named))
                .thenComparing(protocol -> protocol.options().isEmpty()))
        .toList();
  }

  private static boolean isItsPort(Protocol protocol, Address address) {
    return address.endpoint() instanceof Address.Socket socket
        && protocol.port().equals(OptionalInt.of(socket.port()));
  }

  /**
   * The likeliest protocol gets its full time and a second chance before any other is tried: the
   * logger may be in the middle of a scan, and should not be sent nonsense because of noise.
   */
  public static Logger logger(Link link, Named named, ScanSetup setup, Consumer<String> warnings) {
    List<Protocol> protocols = having(Protocol::loggers, link, named);
    List<Attempt> attempts = new ArrayList<>(List.of(new Attempt(protocols.get(0), false)));
    if (protocols.size() > 1) {
      protocols.forEach(protocol -> attempts.add(new Attempt(protocol, true)));
    }
    Answer answer = firstAnswer(attempts, link, named, warnings);
    return new Logger(
        answer
            .contact()
            .logger(answer.identity(), setup)
            .orElseThrow(() -> unsupported(link, answer, "loggers", Protocol::loggers)),
        answer.identity(),
        answer.contact(),
        Families.pluginOf(answer.protocol()));
  }

  /** Tries each protocol briskly, and then the likeliest with all the time that it is allowed. */
  public static Connected controller(Link link, Named named, Consumer<String> warnings) {
    List<Protocol> protocols = having(Protocol::controllers, link, named);
    List<Attempt> attempts = new ArrayList<>();
    protocols.forEach(protocol -> attempts.add(new Attempt(protocol, true)));
    attempts.add(new Attempt(protocols.get(0), false));
    Answer answer = firstAnswer(attempts, link, named, warnings);
    ControllerDriver driver =
        answer
            .contact()
            .controller(answer.identity())
            .orElseThrow(() -> unsupported(link, answer, "controllers", Protocol::controllers));
    driver.configure();
    return new Connected(driver, answer.identity());
  }

  /** Those that have such models; a protocol that the address insists on is tried regardless. */
  private static List<Protocol> having(
      Function<Protocol, List<String>> models, Link link, Named named) {
    List<Protocol> all = protocols(link.address(), named);
    return all.stream().filter(each -> all.size() == 1 || !models.apply(each).isEmpty()).toList();
  }

  /** If none answers, the fault is that of the attempt that had its full time. */
  private static Answer firstAnswer(
      List<Attempt> attempts, Link link, Named named, Consumer<String> warnings) {
    Map<String, Contact> contacts = new HashMap<>();
    LinkException failure = null;
    for (Attempt attempt : attempts) {
      Protocol protocol = attempt.protocol();
      Contact contact =
          contacts.computeIfAbsent(
              protocol.name(), name -> protocol.contact(link, named, warnings));
      link.hurry(attempt.brisk());
      try {
        return new Answer(protocol, contact, contact.connect());
      } catch (LinkException e) {
        if (e.kind() == LinkException.Kind.UNREACHABLE) {
          throw e;
        }
        failure = attempt.brisk() ? failure : e;
      } finally {
        link.hurry(false);
      }
    }
    throw Objects.requireNonNull(failure);
  }

  private static InstrumentException unsupported(
      Link link, Answer answer, String kind, Function<Protocol, List<String>> models) {
    String advice = answer.contact().advice();
    return new InstrumentException(
        link
            + " says it is a "
            + answer.identity().maker()
            + " "
            + answer.identity().model()
            + "; the supported "
            + kind
            + " are: "
            + Families.protocols().stream()
                .flatMap(protocol -> models.apply(protocol).stream())
                .collect(Collectors.joining("; "))
            + (advice.isEmpty() ? "" : ". " + advice));
  }
}
