package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import thermotwin.instruments.doctor.Diagnosis;
import thermotwin.instruments.doctor.Doctor;
import thermotwin.instruments.store.StoredRun;

class DoctorTest {
  private static final String FAMILIES = "thermotwin.instruments.internal.acquisition.Lab#families";

  private static Diagnosis examine(String address) {
    return Doctor.examine(new Doctor.Visit(address, 101, false), check -> {});
  }

  private static Diagnosis examine(BiConsumer<NetSocket, String> unit) {
    NetServer server =
        Lab.VERTX
            .createNetServer()
            .connectHandler(
                socket -> socket.handler(bytes -> unit.accept(socket, bytes.toString())))
            .listen(0, "127.0.0.1")
            .await();
    try {
      return examine("127.0.0.1:" + server.actualPort() + "?protocol=scpi&timeout=300");
    } finally {
      server.close().await();
    }
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void anIdleLoggerPassesATrialScanAndItsTranscriptReplays(String model) {
    try (var lab = new Lab()) {
      String address = lab.logger(model).address();
      Diagnosis diagnosis = examine(address);
      assertThat(diagnosis.checks())
          .allMatch(check -> check.result() == Diagnosis.Result.OK)
          .anyMatch(check -> check.detail().contains("channel 101 reads 21.29 °C"));
      assertThat(Doctor.replay("saved", diagnosis.transcript(), check -> {})).isEqualTo(diagnosis);
      assertThat(
              Doctor.replay(
                      "saved", diagnosis.transcript().replace("> INIT\n", "> READ?\n"), check -> {})
                  .healthy())
          .isFalse();
      assertThat(examine(address).checks())
          .as("left idle")
          .allMatch(check -> check.result() == Diagnosis.Result.OK);
    }
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void aRunningScanIsOnlyAskedAbout(String model, @TempDir Path folder) {
    try (var lab = new Lab()) {
      String address = lab.logger(model).address();
      Request request = Lab.request(folder, address);
      RecoveryTest.stopAtScan(request, 3);
      Diagnosis visit = examine(address);
      StoredRun run = Lab.run(request.withResume(true), Lab.until(100));
      assertThat(visit.checks())
          .last()
          .extracting(Diagnosis.Check::result)
          .isEqualTo(Diagnosis.Result.SKIPPED);
      assertThat(visit.transcript().lines().filter(line -> line.startsWith(">")))
          .allMatch(line -> line.contains("?"));
      assertThat(run.recording().scans()).isEqualTo(11);
      assertThat(run.recording().gaps()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "watlow-f4t, scpi",
    "fluke-7341, hart",
    "eurotherm-2400, modbus",
    "eurotherm-3500, modbus",
    "watlow-f4, modbus-rtu",
    "eurotherm-3200, modbus-rtu"
  })
  void aControllerIsOnlyRead(String model, String protocol) {
    try (var lab = new Lab()) {
      Diagnosis diagnosis =
          examine(lab.controller(model).address() + "?timeout=60&protocol=" + protocol);
      assertThat(diagnosis.checks())
          .allMatch(check -> check.result() == Diagnosis.Result.OK)
          .anyMatch(check -> check.detail().contains("set-point 20.00 °C"));
      assertThat(lab.world.writes).isZero();
      assertThat(Doctor.replay("saved", diagnosis.transcript(), check -> {}).checks())
          .isEqualTo(diagnosis.checks());
    }
  }

  @Test
  void aUnitThatWantsAnotherTerminator() {
    Diagnosis diagnosis =
        examine(
            (socket, text) ->
                socket.end(Buffer.buffer(text.equals("*IDN?\r") ? "ACME,T1,1,1\r" : "")));
    assertThat(diagnosis.healthy()).isFalse();
    assertThat(diagnosis.address()).endsWith("&terminator=cr");
    assertThat(diagnosis.checks())
        .last()
        .extracting(Diagnosis.Check::detail)
        .isEqualTo("there is no driver for this model");
  }

  @Test
  void aWebServersPort() {
    Diagnosis diagnosis =
        examine(
            (socket, text) ->
                socket
                    .write("HTTP/1.1 400 Bad Request\r\n\r\n")
                    .onComplete(sent -> socket.close()));
    assertThat(diagnosis.checks().get(0).detail()).contains("web server", "5025", "3490", "1394");
  }

  @Test
  void aDaq6510InTspMode() {
    Diagnosis diagnosis =
        examine(
            (socket, text) ->
                socket.write(
                    text.startsWith("*IDN?")
                        ? "KEITHLEY INSTRUMENTS,MODEL DAQ6510,04591126,1.7.12b\n"
                        : "TSP\n"));
    assertThat(diagnosis.checks())
        .last()
        .extracting(Diagnosis.Check::detail)
        .asString()
        .contains("TSP command set; choose SCPI");
  }

  @Test
  void aUnitThatDoesNotSpeakScpi() {
    String transcript =
        "# thermotwin doctor --channel 101 unit:1\n> *IDN?\n> *ver\n< ver.7341,1.00\n";
    assertThat(Doctor.replay("saved", transcript, check -> {}).checks().get(0).detail())
        .isEqualTo("answers in HART");
  }

  @Test
  void aWrongBaudRate() {
    String transcript =
        """
        # thermotwin doctor --channel 101 COM3?protocol=hart
        >
        > *ver
        ! \\xfe\\x80\\xf8
        """
            + ">\n> *ver\n".repeat(3)
            + ">\n> *ver\n< ver.7341,1.00\n";
    assertThat(Doctor.replay("saved", transcript, check -> {}).checks().get(0).detail())
        .isEqualTo("it answers only with baud=2400: use the address COM3?protocol=hart&baud=2400");
  }
}
