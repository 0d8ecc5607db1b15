package thermotwin.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import thermotwin.analysis.method.Verdict;
import thermotwin.instruments.emulator.Pace;
import thermotwin.scenarios.bench.Bench;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Analysis;
import thermotwin.scenarios.survey.Connection;
import thermotwin.scenarios.survey.Survey;

class LibraryExampleTest {
  @Test
  void myClientReadsTheTwin() throws IOException {
    try (Bench bench = Bench.start(Scenario.load("oven-ams2750"), 1, Pace.onDemand())) {
      int port = bench.instruments().get("logger").listen("127.0.0.1", 0);
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
        socket.getOutputStream().write("*IDN?\n".getBytes(StandardCharsets.US_ASCII));
        var replies = new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII);
        assertThat(new BufferedReader(replies).readLine()).contains("2638A", "SIM");
      }
    }
  }

  @Test
  void theOvenPassesItsSurvey(@TempDir Path folder) {
    Scenario oven = Scenario.load("oven-ams2750");
    Analysis analysis = Survey.run(oven, Connection.ToTwin.seeded(7), folder);
    assertThat(analysis.result().verdict()).isEqualTo(Verdict.PASS);
    assertThat(folder.resolve("report.pdf")).exists();
  }
}
