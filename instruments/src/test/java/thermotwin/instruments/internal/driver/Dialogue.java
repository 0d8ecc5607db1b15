package thermotwin.instruments.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.Replay;

/** A link that plays a transcript, and fails on closing if any of it is left over. */
final class Dialogue implements AutoCloseable {
  final List<String> warnings = new ArrayList<>();
  final Link link;
  final Scpi scpi;
  private final Replay wire;

  Dialogue(String transcript) {
    this("replay:1", transcript);
  }

  /** A line {@code = X} is short for the setting X and a check that finds no error. */
  Dialogue(String address, String transcript) {
    wire =
        new Replay(transcript.replaceAll("(?m)^= (.*)$", "> $1\n> SYST:ERR?\n< +0,\"No error\""));
    link = new Link("logger", Address.parse(address), to -> wire, traffic -> {});
    link.open();
    scpi = new Scpi(link, warnings::add);
  }

  static ScanSetup thermocouples(double intervalS, int... numbers) {
    return new ScanSetup(
        Arrays.stream(numbers)
            .mapToObj(n -> new ScanSetup.Input(n, new ChannelFunction.Tc(Thermocouple.K)))
            .toList(),
        intervalS,
        1);
  }

  @Override
  public void close() {
    assertThat(wire.remaining()).isEmpty();
  }
}
