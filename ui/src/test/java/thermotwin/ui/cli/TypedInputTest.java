package thermotwin.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import thermotwin.analysis.method.internal.Corrections;
import thermotwin.analysis.plan.Plan;
import thermotwin.scenarios.plan.PlanReference;
import thermotwin.scenarios.plan.Scenario;

/** Plans and the files that they name, from the command line. */
class TypedInputTest {
  private static final String PLAN =
      """
      unit: F
      setpoints: [1100]
      tolerance: ±10
      instruments: {logger: {certificate: logger}}
      channels:
        - {name: TC1, channel: 101, certificate: reel}
        - {name: TC2, channel: 102, certificate: reel}
      certificates:
        reel: {file: reel.csv}
        logger: {file: logger.csv}
      """;

  @TempDir Path folder;

  private Path plan(String loggerTable) throws IOException {
    Files.writeString(
        folder.resolve("reel.csv"), "All values in °C\nTemperature,Correction\n500,-1\n700,-1\n");
    Files.writeString(folder.resolve("logger.csv"), loggerTable);
    return Files.writeString(folder.resolve("plan.yaml"), PLAN);
  }

  @Test
  void eachChannelIsCorrectedByItsOwnTableAndTheFilesAreListed() throws IOException {
    Scenario scenario =
        Scenario.load(
            plan("Channel,Temperature,Correction\n101,1100,-0.3\n102,1100,0.4\n").toString());
    Plan plan = scenario.plan();

    // The reel's −1 K is −1.8 °F.
    assertThat(Corrections.sum(plan, plan.channels().get(0), 1100)).isCloseTo(-2.1, within(1e-9));
    assertThat(Corrections.sum(plan, plan.channels().get(1), 1100)).isCloseTo(-1.4, within(1e-9));
    assertThat(scenario.files())
        .isEqualTo(
            List.of(
                new PlanReference("certificates.reel.file", folder.resolve("reel.csv")),
                new PlanReference("certificates.logger.file", folder.resolve("logger.csv"))));
  }

  @Test
  void aChannelThatTheCertificateLacksIsRefusedAtItsLine() throws IOException {
    Cli refused =
        Cli.run(
            "analyze",
            "log.csv",
            "--plan",
            plan("Channel,Temperature,Correction\n101,1100,0\n103,1100,0\n"));

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err())
        .contains("plan.yaml, line 7: channels[1]", "no table for TC2 (channel 102)");
  }

  @Test
  void aSurveyWithAHoldByTheClockIsJudgedByThePlanThatItKeeps() throws IOException {
    Path scenario = folder.resolve("oven");
    Scenario.copy("oven-ams2750", scenario);
    Path plan = scenario.resolve("plan.yaml");
    // The twin starts at 08:00.
    Files.writeString(
        plan,
        Files.readString(plan)
            .replace("[495]", "[{value: 923 °F, hold_from_s: 11:00, hold_to_s: 11:35}]"));

    JsonNode result =
        Cli.run("survey", scenario, "--twin", "--out", folder.resolve("run"), "--json").json();

    assertThat(result.at("/points/0/hold_start_s").asDouble()).isEqualTo(3 * 3600);
    assertThat(result.get("findings").findValuesAsText("code"))
        .contains("clock-times")
        .doesNotContain("plan-changed");
  }

  @Test
  void underJsonAnErrorIsADocumentWithItsPlacesAndValues() throws IOException {
    Path plan = plan("Temperature,Correction\n1000,0.1\n1200,0.l\n");

    Cli refused = Cli.run("analyze", "log.csv", "--plan", plan, "--json");

    JsonNode error = refused.json().get("error");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).isEqualToIgnoringNewLines("error: " + error.get("message").asText());
    assertThat(List.of("/code", "/file", "/line", "/key", "/within/0/line", "/values/cell"))
        .map(pointer -> error.at(pointer).asText())
        .containsExactly(
            "not-a-number", plan.toString(), "10", "certificates.logger.file", "3", "\"0.l\"");
    assertThat(Cli.run("analyze", "--json").json().at("/error/code").asText()).isEqualTo("usage");
  }
}
