package thermotwin.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.scenarios.plan.Scenario;

/** Logs, certificate tables and plans as they reach the commands. */
class LogCommandsTest {
  private static final Path EXAMPLES = Path.of("../docs/examples");

  @TempDir Path folder;

  /** An hour at 180 °C, a row a minute. */
  private Path log(String name, String headings, IntFunction<String> cells, String footer)
      throws IOException {
    String rows =
        IntStream.rangeClosed(0, 60)
            .mapToObj(i -> 60 * i + "," + cells.apply(i) + "\n")
            .collect(Collectors.joining());
    return Files.writeString(folder.resolve(name), "Time (s)," + headings + "\n" + rows + footer);
  }

  private static String near180(int row) {
    return "180." + (1 + row % 2);
  }

  private JsonNode analyze(Path log) {
    return Cli.run(
            "analyze",
            log,
            "--setpoint",
            180,
            "--tolerance",
            5,
            "--json",
            "--out",
            folder.resolve("out"))
        .json();
  }

  @Test
  void inspectSaysWhatItUnderstood() {
    Path log = EXAMPLES.resolve("cold-room-door.csv");
    JsonNode json = Cli.run("inspect", log, "--json").json();

    assertThat(json.get("rows").asInt()).isEqualTo(24);
    assertThat(json.get("duration_s").asDouble()).isEqualTo(23 * 300);
    assertThat(json.get("channels"))
        .singleElement()
        .extracting(JsonNode::toString)
        .asString()
        .contains(
            "\"name\":\"Temp (°C)\"",
            "\"unit\":\"C\"",
            "\"min\":4.4",
            "\"max\":5.8",
            "\"invalid\":1");
    assertThat(Cli.run("inspect", log).out())
        .contains("day first", "2026-03-13 23:00:00", "300 s", "a dew point", "an alarm: Alarm");
  }

  @Test
  void inspectListsALogOfVoltsAsHavingNoTemperatures() throws IOException {
    Cli cli = Cli.run("inspect", log("volts.csv", "Ch 101 (VDC)", i -> "4.98", ""));

    assertThat(cli.status()).isZero();
    assertThat(cli.out()).contains("no temperatures", "Ch 101");
  }

  @Test
  void aFooterAndAHumidityColumnDoNotStandInTheWayOfAPass() throws IOException {
    Path log =
        log(
            "a.csv",
            "A,B,Humidity",
            i -> near180(i) + "," + near180(i + 1) + ",12.5",
            "Mean,180.15,180.15,12.5\n,180.15,180.15,12.5\n");

    assertThat(analyze(log).get("verdict").asText()).isEqualTo("pass");
  }

  @Test
  void aColumnThatMayBeASensorOrARowThatMayBeAScanRulesOutAPass() throws IOException {
    JsonNode column =
        analyze(
            log(
                "a.csv",
                "A (°C),B (°C),left",
                i -> near180(i) + "," + near180(i + 1) + ",189.5",
                ""));
    JsonNode row =
        analyze(
            log(
                "b.csv",
                "A (°C),B (°C)",
                i -> near180(i) + "," + near180(i + 1),
                "3660 189.5,180.1\n"));

    assertThat(column.get("verdict").asText()).isEqualTo("incomplete");
    assertThat(column.get("findings").findValuesAsText("code")).contains("columns-not-surveyed");
    assertThat(row.get("verdict").asText()).isEqualTo("incomplete");
    assertThat(row.get("findings").findValuesAsText("code")).contains("rows-not-read");
  }

  @Test
  void aPlanNamesMergedLoggersByTheirFilesAndCorrectsThemFromATable() throws IOException {
    Path left = log("left.csv", "Temp (°C)", LogCommandsTest::near180, "");
    Path right = log("right.csv", "Temp (°C)", LogCommandsTest::near180, "");
    Files.writeString(
        folder.resolve("left.txt"),
        "TEMPERATURE (°F)\tERROR (°F)\r\n212\t−1,8\r\n392\t−1,8\r\n",
        StandardCharsets.UTF_16);
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            """
            setpoints: [180]
            tolerance: 5
            channels: [{name: LEFT, certificate: wire}, {name: Right, corrected: true}]
            certificates: {wire: {file: left.txt}}
            """);
    JsonNode channels =
        Cli.run("analyze", left, right, "--plan", plan, "--json", "--out", folder.resolve("out"))
            .json()
            .at("/points/0/channels");

    assertThat(channels.at("/0/max").asDouble()).isCloseTo(181.2, within(1e-9));
    assertThat(channels.at("/1/max").asDouble()).isEqualTo(180.2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void aPlanMayBeTypedAndSavedAnyhow(String encoding) throws IOException {
    String text =
        "Title: Kühlraum 2 °C\r\nMETHOD:\u00a0AMS2750\r\nsetpoints:\r\n\t- –20\r\ntolerance:\t1,5\r\n";
    Path file = Files.writeString(folder.resolve("plan.yaml"), text, Charset.forName(encoding));
    Path clean =
        Files.writeString(
            folder.resolve("clean.yaml"),
            "\ufefftitle: Kühlraum 2 °C\nsetpoints: [-20]\ntolerance: 1.5\n");

    assertThat(Scenario.load(file.toString()).plan())
        .isEqualTo(Scenario.load(clean.toString()).plan());
  }

  @Test
  void inspectGivesEachColumnsQuantityRoleAndRule() throws IOException {
    Path log =
        log(
            "a.csv",
            "A (°C),Room (°C),RH (%RH)",
            i -> (i == 9 ? ">200" : near180(i)) + ",22.5,40.5",
            "End\n");
    JsonNode json = Cli.run("inspect", log, "--json", "--column", "A=process").json();

    assertThat(json.findValuesAsText("role")).containsExactly("process", "test", "test");
    assertThat(json.at("/channels/0/rule").asText()).isEqualTo("given");
    assertThat(json.at("/channels/0/beyond_range").asInt()).isEqualTo(1);
    assertThat(json.at("/other_channels/0/quantity").asText()).isEqualTo("humidity");
    assertThat(json.at("/passed_over/0/first_line").asInt()).isEqualTo(63);
    assertThat(Cli.run("inspect", log, "--column", "A=oven").err())
        .contains("--column", "set-point");
  }

  @Test
  void aResultKeepsHowItsLogWasRead() throws IOException {
    Path log = log("a.csv", "T1,T2,T3", i -> near180(i) + "," + near180(i + 1) + ",90.5", "");
    Path out = folder.resolve("out");
    JsonNode first =
        Cli.run(
                "analyze",
                log,
                "--setpoint",
                180,
                "--tolerance",
                5,
                "--column",
                "T3=ignore",
                "--json",
                "--out",
                out)
            .json();
    JsonNode again = Cli.run("analyze", out, "--json", "--out", folder.resolve("again")).json();

    assertThat(first.get("verdict").asText()).isEqualTo("pass");
    assertThat(again.get("findings").findValuesAsText("code")).contains("unit-assumed");
    assertThat(again.get("document_id")).isEqualTo(first.get("document_id"));
  }
}
