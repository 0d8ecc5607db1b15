package thermotwin.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.method.Verdict;
import thermotwin.instruments.emulator.Pace;
import thermotwin.scenarios.bench.Bench;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Connection;
import thermotwin.scenarios.survey.Observer;
import thermotwin.scenarios.survey.Result;
import thermotwin.scenarios.survey.Survey;

class InstrumentCommandsTest {
  private final Scenario oven = Scenario.load("oven-ams2750");
  @TempDir Path folder;

  @Test
  void onePlanGivesOneResultOnAllFiveLoggers() {
    PointResult first = null;
    for (String model :
        List.of(
            "fluke-2638a",
            "keysight-34972a",
            "keysight-34970a",
            "keithley-2700",
            "keithley-daq6510")) {
      Scenario scenario = oven.withPlan(oven.plan().withModel("logger", model));
      Result result =
          Survey.start(
                  scenario,
                  Connection.ToTwin.seeded(1),
                  false,
                  folder.resolve(model),
                  Observer.NONE)
              .await()
              .result();
      assertThat(result.verdict()).as(model).isEqualTo(Verdict.PASS);
      PointResult point = result.points().get(0);
      first = first == null ? point : first;
      for (int i = 0; i < point.channels().size(); i++) {
        // The loggers differ in resolution and in the moment at which they reach each channel.
        assertThat(point.channels().get(i).mean())
            .as(model)
            .isCloseTo(first.channels().get(i).mean(), within(0.1));
      }
    }
  }

  @Test
  void doctorSavesATranscriptThatReplaysWithTheInstrumentGone() {
    JsonNode visit;
    try (Bench bench = Bench.start(oven, 1, Pace.onDemand())) {
      bench.listen();
      visit =
          Cli.run("doctor", bench.instruments().get("logger").address(), "--out", folder, "--json")
              .json();
    }
    assertThat(visit.get("healthy").asBoolean()).isTrue();
    assertThat(visit.at("/identity/model").asText()).isEqualTo("2638A");

    Cli replay = Cli.run("doctor", "--replay", visit.get("transcript").asText(), "--json");
    assertThat(replay.status()).isZero();
    assertThat(replay.json().get("checks")).isEqualTo(visit.get("checks"));
  }

  @Test
  void mistakesGetTheirStatus() {
    assertThat(Cli.run("doctor", "nonsense").status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(Cli.run("verify", folder).status()).isEqualTo(Exit.BAD_INPUT);
    Cli absent = Cli.run("doctor", "ASRL" + folder.resolve("no-port") + "::INSTR");
    assertThat(absent.status()).isEqualTo(Exit.FAULT);
    assertThat(absent.out()).contains("serial port");
  }
}
