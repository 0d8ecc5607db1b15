package thermotwin.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.instruments.store.RunFile;

/** Whole surveys of the bundled oven on recorders and mapped Modbus units. */
class RecorderSurveysTest {
  /** The example of the manual's page on register maps. */
  private static final Pattern EXAMPLE_MAP = Pattern.compile("(?s)```yaml\n(name: acme-9.*?)```");

  @TempDir Path folder;

  private Path run() {
    return folder.resolve("run");
  }

  /**
   * The oven with its two process sensors on a second logger, and a controller of the same kind.
   */
  private Path scenarioWith(String instrument) throws IOException {
    Path scenario = folder.resolve("scenario");
    Cli.run("scenarios", "oven-ams2750", "--copy", scenario);
    for (String name : List.of("plan.yaml", "twin.yaml")) {
      Path file = scenario.resolve(name);
      Files.writeString(
          file,
          Files.readString(file)
              .replace("channel: 114,", "channel: 1,")
              .replace("channel: 115,", "channel: 2,")
              .replace("role: process,", "role: process, logger: recorder,")
              .replace(
                  "controller: {model: watlow-f4t",
                  "recorder: {%1$s}\n  controller: {%1$s".formatted(instrument)));
    }
    return scenario;
  }

  private void assertPasses(Cli survey) throws IOException {
    assertThat(survey.status()).as(survey.toString()).isZero();
    JsonNode result = survey.json();
    assertThat(result.get("simulated").asBoolean()).isTrue();
    List<String> rows = Files.readAllLines(run().resolve("readings.csv"));
    // The control sensor is at the set-point of 495 °C, to within its own error.
    int column = List.of(rows.get(0).split(",", -1)).indexOf("Zone 1");
    assertThat(Double.parseDouble(rows.get(rows.size() - 1).split(",", -1)[column]))
        .isBetween(492.0, 498.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yokogawa-gm10", "graphtec-gl840"})
  void theOvenPassesOnARecorder(String model) throws IOException {
    assertPasses(
        Cli.run("survey", "oven-ams2750", "--twin", "--logger", model, "--json", "--out", run()));
  }

  @Test
  void aNanodacGivesTheProcessSensorsAndIsDriven() throws IOException {
    Path scenario = scenarioWith("model: eurotherm-nanodac");
    assertPasses(Cli.run("survey", scenario, "--twin", "--drive", "--json", "--out", run()));
  }

  @Test
  void aLabsOwnMapIsEmulatedDrivenAndKeptWithTheRun() throws IOException {
    Path scenario = scenarioWith("register_map: acme-9.yaml");
    Matcher example =
        EXAMPLE_MAP.matcher(Files.readString(Path.of("../docs/instruments/modbus.md")));
    assertThat(example.find()).isTrue();
    Path map = scenario.resolve("acme-9.yaml");

    Files.writeString(map, example.group(1).replace("float32", "float64"));
    assertThat(Cli.run("survey", scenario, "--twin", "--out", run()).err())
        .contains("instruments.", "register_map", "acme-9.yaml, line 9", "float32");

    Files.writeString(map, example.group(1));
    assertPasses(Cli.run("survey", scenario, "--twin", "--drive", "--json", "--out", run()));
    Files.delete(map);
    assertThat(RunFile.read(run()).plan()).contains("word_order: low-first");
    assertThat(Cli.run("analyze", run()).status()).isZero();
  }
}
