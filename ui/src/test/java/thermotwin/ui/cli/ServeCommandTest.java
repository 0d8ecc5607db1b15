package thermotwin.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.ui.InTurn;

@ExtendWith(InTurn.Ports.class)
class ServeCommandTest {
  @Test
  void aSurveyPassesOverVxi11AndModbusWithRepliesInPieces(@TempDir Path folder) throws Exception {
    String serve =
        "serve oven-ams2750 --port 0 --json --logger keithley-daq6510 --controller eurotherm-2400 --speed max --link-faults split=0.1";
    Process server =
        Cli.process(Main.class, (Object[]) serve.split(" "))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader out = server.inputReader(UTF_8)) {
      JsonNode instruments = new Cli(0, out.readLine(), "").json().get("instruments");
      assertThat(instruments.findValuesAsText("model"))
          .containsExactly("keithley-daq6510", "eurotherm-2400");
      assertThat(instruments.at("/0/vxi11").asText()).endsWith("::inst0::INSTR");

      Cli survey =
          Cli.run(
              "survey",
              "oven-ams2750",
              "--connect",
              "logger=" + instruments.at("/0/vxi11").asText(),
              "--connect",
              "controller=" + instruments.at("/1/address").asText() + "?protocol=modbus",
              "--out",
              folder,
              "--json");

      assertThat(survey.json().get("verdict").asText()).as(survey.err()).isEqualTo("pass");
      assertThat(survey.json().get("simulated").asBoolean()).isTrue();
    } finally {
      server.destroyForcibly().waitFor();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--controller, eurotherm, eurotherm-2400",
    "--serial, oven=COM3, 'the roles are logger, controller'",
    "--serial, no-such-port, no-such-port",
    "--link-faults, noise=0.1, garbage"
  })
  void aBadOptionIsExplained(String option, String value, String advice) {
    Cli serve = Cli.run("serve", "oven-ams2750", "--port", "0", "--no-vxi11", option, value);
    assertThat(serve.status()).isEqualTo(2);
    assertThat(serve.err()).contains(advice);
  }
}
