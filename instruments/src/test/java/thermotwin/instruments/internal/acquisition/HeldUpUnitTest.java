package thermotwin.instruments.internal.acquisition;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import thermotwin.instruments.emulator.Quirk;
import thermotwin.instruments.internal.driver.Scpi;
import thermotwin.instruments.rack.Emulator;
import thermotwin.instruments.store.StoredRun;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.Replay;
import thermotwin.instruments.transport.internal.Wire;

/** An earlier program has gone, and left the logger waiting for it. */
class HeldUpUnitTest {
  private static final String ABANDONED = "ROUT:SCAN (@101);:TRIG:COUN INF;:INIT;:FETC?\n";

  @TempDir Path folder;

  @Test
  void aVxi11UnitThatWaitsInAFetchIsCleared() {
    try (var lab = new Lab()) {
      Emulator logger = lab.logger("keysight-34972a");
      logger.adopt(Quirk.WAITS_FOR_ABSENT_CLIENT);
      String address = "TCPIP::127.0.0.1," + logger.listenVxi11("127.0.0.1", 0) + "::INSTR";
      try (Wire earlier = Wire.opener(Lab.VERTX).open(Address.parse(address))) {
        earlier.write(ABANDONED.getBytes(ISO_8859_1));
      }

      StoredRun run = Lab.run(Lab.request(folder, address + "?timeout=0.5"), Lab.until(30));

      assertThat(Lab.warnings(run)).anyMatch(text -> text.contains("after being cleared"));
      lab.assertSound(run);
    }
  }

  @Test
  void aKeithleysDeadSocketIsDropped() {
    try (var lab = new Lab()) {
      Emulator logger = lab.logger("keithley-2701");
      int port = logger.listenDeadSocket("127.0.0.1", 0);
      try (var dead =
          new Link(
              "earlier", Address.parse(logger.address()), Wire.opener(Lab.VERTX), traffic -> {})) {
        new Scpi(dead, warning -> {}).connect();
        assertThatThrownBy(
                () -> Lab.run(Lab.request(folder, logger.address() + "?timeout=0.5"), Lab.until(0)))
            .hasMessageContaining("cannot reach");

        StoredRun run =
            Lab.run(Lab.request(folder, logger.address() + "?deadsocket=" + port), Lab.until(30));

        assertThat(run.recording().scans()).isEqualTo(4);
      }
    }
  }

  @Test
  void aSerialUnitIsSentControlCOnlyIfItHasNeverAnswered() {
    var wire =
        new Replay(
            """
            >
            > *IDN?
            > \\x03
            >
            > *IDN?
            < HEWLETT-PACKARD,34970A,0,13-2-2
            >
            > *IDN?
            """);
    List<String> sent = new ArrayList<>();
    var scpi =
        new Scpi(
            new Link(
                "logger", Address.parse("COM3"), to -> wire, traffic -> sent.add(traffic.text())),
            warning -> {});

    assertThat(scpi.connect().model()).isEqualTo("34970A");
    assertThatThrownBy(scpi::connect).hasMessage("no reply to *IDN?");
    assertThat(sent).containsOnlyOnce("\\x03");
    assertThat(wire.remaining()).isEmpty();
  }
}
