package thermotwin.instruments.internal.driver;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;

/** SCPI, which several families share: one {@code *IDN?} tells which of them is there. */
public record ScpiProtocol(List<ScpiModels> models) implements Protocol {
  @Override
  public String name() {
    return "SCPI";
  }

  @Override
  public List<String> loggers() {
    return only(ScpiModels.Loggers.class).map(ScpiModels::names).toList();
  }

  @Override
  public List<String> controllers() {
    return only(ScpiModels.Controllers.class).map(ScpiModels::names).toList();
  }

  @Override
  public Set<Address.Protocol> options() {
    return Set.of(Address.Protocol.SCPI);
  }

  @Override
  public Contact contact(Link link, Named named, Consumer<String> warnings) {
    Scpi scpi = new Scpi(link, warnings);
    return new Contact() {
      @Override
      public Identity connect() {
        return scpi.connect();
      }

      @Override
      public Optional<LoggerDriver> logger(Identity identity, ScanSetup setup) {
        return only(ScpiModels.Loggers.class)
            .filter(known -> identity.model().toUpperCase(Locale.ROOT).matches(known.models()))
            .findFirst()
            .map(known -> known.driver().apply(scpi, setup));
      }

      @Override
      public Optional<ControllerDriver> controller(Identity identity) {
        return only(ScpiModels.Controllers.class)
            .filter(known -> known.recognises().test(identity))
            .findFirst()
            .map(known -> known.driver().apply(scpi));
      }

      @Override
      public void forgetErrors() {
        scpi.send("*CLS");
      }
    };
  }

  private <M extends ScpiModels> Stream<M> only(Class<M> kind) {
    return models.stream().filter(kind::isInstance).map(kind::cast);
  }
}
