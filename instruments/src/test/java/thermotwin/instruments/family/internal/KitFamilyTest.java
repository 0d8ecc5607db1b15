package thermotwin.instruments.family.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.instruments.internal.driver.ChannelFunction;
import thermotwin.instruments.internal.driver.Contact;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.kit.driver.KitProtocol;
import thermotwin.instruments.kit.PolledLogger;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.LinkException;
import thermotwin.instruments.transport.internal.Replay;

/** What is not taken on trust from a plug-in's logger. */
class KitFamilyTest {
  /** Answers {@code WHO} with its firmware, and {@code GET} with a number for each channel. */
  private record Plain(String firmware) implements PolledLogger {
    @Override
    public String model() {
      return "plain";
    }

    @Override
    public int port() {
      return 7000;
    }

    @Override
    public Optional<Identity> identify(Line line) {
      return Optional.of(new Identity("Acme", "P1", "", line.ask("WHO")));
    }

    @Override
    public double[] readCelsius(Line line, List<Integer> channels) {
      return Stream.of(line.ask("GET").split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    @Override
    public Responder emulator(IntToDoubleFunction celsiusOf) {
      return command -> Optional.of(firmware);
    }
  }

  private static Series latest(String reply) {
    var wire = new Replay("> WHO\n< 1.0\n> GET\n< " + reply);
    var link = new Link("logger", Address.parse("replay:1"), to -> wire, traffic -> {});
    Contact contact = new KitProtocol(new Plain("")).contact(link, Named.NOTHING, warning -> {});
    List<ScanSetup.Input> inputs =
        Stream.of(1, 2)
            .map(number -> new ScanSetup.Input(number, new ChannelFunction.Tc(Thermocouple.K)))
            .toList();
    return contact
        .logger(contact.connect(), new ScanSetup(inputs, 10, 1))
        .orElseThrow()
        .latest()
        .orElseThrow();
  }

  @Test
  void anEmulatorThatWouldPassForHardwareIsRefused() {
    new KitFamily(new Plain("1.0-SIM")).check();
    assertThatThrownBy(new KitFamily(new Plain("1.0"))::check).hasMessageContaining("SIM");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "-9999", "9.9E37"})
  void whatCannotBeATemperatureIsNoReading(String value) {
    assertThat(latest("21.5 " + value).map(RawSweep::measured))
        .isEqualTo(Series.of(21.5, Double.NaN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"21.5", "21.5 x", "1 2 3"})
  void aReplyThatDoesNotParseIsAFaultOfTheLink(String reply) {
    assertThatThrownBy(() -> latest(reply)).isInstanceOf(LinkException.class);
  }
}
