package thermotwin.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.report.Block.Finding;
import thermotwin.analysis.report.Block.Severity;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Analysis;

class SurveyCommandTest {
  @TempDir static Path shared;
  private static Cli demo;

  @TempDir Path folder;

  @BeforeAll
  static void runTheDemo() {
    demo = Cli.run("demo", "--json", "--out", shared.resolve("demo"));
  }

  private static String readings(Path run) throws IOException {
    return Files.readString(run.resolve("readings.csv"));
  }

  /** A copy of the demo's scenario, with one piece of its plan replaced. */
  private Path edited(String from, String to) throws IOException {
    Path scenario = folder.resolve("scenario");
    assertThat(Cli.run("scenarios", "oven-ams2750", "--copy", scenario).status()).isZero();
    String plan = Files.readString(scenario.resolve("plan.yaml"));
    assertThat(plan).contains(from);
    Files.writeString(scenario.resolve("plan.yaml"), plan.replace(from, to));
    return scenario;
  }

  private static void assertOneError(Cli run, int status, String... words) {
    assertThat(run.status()).as(run.toString()).isEqualTo(status);
    assertThat(run.err().lines().filter(line -> line.startsWith("error: ")))
        .singleElement()
        .asString()
        .contains(words);
    assertThat(run.err()).doesNotContain("\tat ", "Exception");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theDemoPassesAndWritesTheRunFolder() throws IOException {
    JsonNode result = demo.json();
    assertThat(demo.status()).isZero();
    assertThat(List.of("method", "unit", "simulated", "verdict"))
        .map(field -> result.get(field).asText())
        .containsExactly("ams2750", "C", "true", "pass");
    JsonNode point = result.at("/points/0");
    assertThat(point.fieldNames())
        .toIterable()
        .contains(
            "setpoint",
            "min",
            "max",
            "stability",
            "uniformity",
            "expanded_stability",
            "expanded_uniformity",
            "recovery_time_s",
            "lag_time_s");
    assertThat(point.get("channels").findValuesAsText("role"))
        .filteredOn("test"::equals)
        .hasSize(13);
    Path run = shared.resolve("demo");
    assertThat(
            List.of(
                "run.db",
                "readings.csv",
                "corrected.csv",
                "result.json",
                "review.html",
                "report.xlsx",
                "report.html",
                "report.pdf"))
        .allSatisfy(name -> assertThat(run.resolve(name)).isNotEmptyFile());
    assertThat(Files.readString(run.resolve("report.html"))).containsIgnoringCase("simulated");

    // The result can be worked out again from corrected.csv alone.
    DoubleSummaryStatistics hold =
        Files.readAllLines(run.resolve("corrected.csv")).stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .filter(
                row ->
                    row[0] >= point.get("hold_start_s").asDouble()
                        && row[0] <= point.get("hold_end_s").asDouble())
            .flatMapToDouble(row -> Arrays.stream(row, 1, 14))
            .summaryStatistics();
    assertThat(hold.getCount()).isGreaterThanOrEqualTo(31 * 13);
    assertThat(List.of(hold.getMin(), hold.getMax()))
        .containsExactly(point.get("min").asDouble(), point.get("max").asDouble());
  }

  @Test
  void aSeedGivesTheSameReadingsAtAnySpeedAndAnotherSeedOthers() throws IOException {
    Cli.run(
        "survey",
        "oven-ams2750",
        "--twin",
        "--seed",
        1,
        "--speed",
        5000,
        "--out",
        folder.resolve("paced"));
    Cli.run("survey", "oven-ams2750", "--twin", "--seed", 2, "--out", folder.resolve("other"));
    assertThat(readings(folder.resolve("paced")))
        .isEqualTo(readings(shared.resolve("demo")))
        .isNotEqualTo(readings(folder.resolve("other")));
  }

  @Test
  void aServedTwinGivesTheSameLoggerReadingsToASurveyInAnotherProcess() throws Exception {
    Process server =
        Cli.process(Main.class, "serve", "oven-ams2750", "--port", "0", "--speed", "3000", "--json")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader out = server.inputReader(StandardCharsets.UTF_8)) {
      JsonNode instruments = new Cli(0, out.readLine(), "").json().get("instruments");
      assertThat(instruments.findValuesAsText("role")).containsExactly("logger", "controller");
      assertThat(instruments.findValuesAsText("address"))
          .allMatch(address -> address.matches("TCPIP0::127\\.0\\.0\\.1::\\d+::SOCKET"));
      Cli survey =
          Cli.run(
              "survey",
              "oven-ams2750",
              "--connect",
              "logger=" + instruments.at("/0/address").asText(),
              "--connect",
              "controller=" + instruments.at("/1/address").asText(),
              "--out",
              folder,
              "--json");
      assertThat(survey.json().get("verdict").asText()).isEqualTo("pass");
      assertThat(survey.json().get("simulated").asBoolean()).isTrue();
      assertThat(loggerColumns(folder)).isEqualTo(loggerColumns(shared.resolve("demo")));
    } finally {
      server.destroyForcibly();
    }
  }

  private static List<List<String>> loggerColumns(Path run) throws IOException {
    return readings(run).lines().map(line -> List.of(line.split(",")).subList(0, 16)).toList();
  }

  @Test
  void severalSetpointsAreDrivenInOneRun() throws IOException {
    JsonNode result =
        Cli.run(
                "survey",
                edited("setpoints: [495]", "setpoints: [480, 500]"),
                "--twin",
                "--drive",
                "--json",
                "--out",
                folder.resolve("run"))
            .json();
    assertThat(result.get("points"))
        .hasSize(2)
        .allSatisfy(
            point -> {
              assertThat(point.get("hold_end_s").asDouble() - point.get("hold_start_s").asDouble())
                  .isGreaterThan(1799.9);
              assertThat(point.get("min").asDouble())
                  .isCloseTo(point.get("setpoint").asDouble(), within(5.0));
            });
  }

  @Test
  void aRunIsAnalysedAgainToTheSameResultAndNeverOverwritten() {
    Path run = shared.resolve("demo");
    assertThat(Cli.run("analyze", run, "--json", "--out", folder.resolve("again")).json())
        .isEqualTo(demo.json());
    JsonNode fromCsv =
        Cli.run(
                "analyze",
                run.resolve("readings.csv"),
                "--plan",
                "oven-ams2750",
                "--json",
                "--out",
                folder.resolve("csv"))
            .json();
    assertThat(fromCsv.get("points")).isEqualTo(demo.json().get("points"));
    assertThat(fromCsv.get("simulated").asBoolean()).isTrue();
    assertThat(Cli.run("analyze", run, "--tolerance", 1, "--out", folder.resolve("tight")).status())
        .isEqualTo(1);
    assertOneError(Cli.run("demo", "--out", run), 2, "never overwritten");
    assertOneError(
        Cli.run("analyze", run.resolve("readings.csv"), "--plan", "oven-ams2750", "--out", run),
        2,
        "holds a run");
    assertOneError(
        Cli.run(
            "analyze",
            run.resolve("corrected.csv"),
            "--plan",
            "oven-ams2750",
            "--out",
            folder.resolve("twice")),
        2,
        "corrected already");
  }

  @Test
  void aRunAssessedByOtherLimitsSaysSoBesideItsVerdict() {
    Path run = shared.resolve("demo");
    Cli wider = Cli.run("analyze", run, "--tolerance", 6, "--out", folder.resolve("wider"));
    assertThat(wider.status()).isZero();
    assertThat(wider.out()).containsPattern("warning: Assessed afterwards .* in: tolerance\\.");
    assertThat(folder.resolve("wider/result.json")).content().contains("plan-changed");
    Path revised = folder.resolve("wider");
    assertThat(Cli.run("analyze", revised, "--tolerance", 7, "--out", revised).out())
        .contains("Assessed afterwards");
    assertThat(revised.resolve("revisions/1/resolved-plan.yaml"))
        .content()
        .contains("tolerance: 6");

    assertThat(Analysis.ofRun(run, kept -> Records.with(kept, "title", "Oven")).result().findings())
        .filteredOn(finding -> finding.code().equals("plan-changed"))
        .extracting(Finding::severity)
        .containsExactly(Severity.NOTE);
    assertThat(
            Analysis.ofRun(run, kept -> Scenario.load("oven-ams2750").plan()).result().findings())
        .noneMatch(finding -> finding.code().equals("plan-changed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "interval_s: | intervall_s: | did you mean 'interval_s'",
        "setpoints: [495] | setpoints: [49S] | is a temperature",
        "setpoints: [495] | setpoints: [1495] | never extrapolated",
        "tc_hom: | tc_homm: | did you mean 'tc_hom'",
        "model: watlow-f4t | model: watlow-f4tt | watlow-f4t"
      })
  void aTypoInThePlanIsNamedWithItsLine(String from, String to, String words) throws IOException {
    assertOneError(
        Cli.run("survey", edited(from, to), "--twin", "--out", folder.resolve("run")),
        2,
        "plan.yaml, line ",
        words);
    assertThat(folder.resolve("run")).doesNotExist();
  }

  @Test
  void anErrorPassesNoEscapeSequenceToTheTerminal() throws IOException {
    Cli refused = Cli.run("survey", edited("name: T1,", "\"\\e[2Jname\": T1,"), "--twin");
    assertOneError(refused, 2, "unknown key '?[2Jname'");
  }

  @Test
  void aRefusedConnectionAndAnUnwritableFolderAreFaults() throws IOException {
    int port;
    try (ServerSocket closed = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = closed.getLocalPort();
    }
    assertOneError(
        Cli.run(
            "survey",
            "oven-ams2750",
            "--connect",
            "logger=127.0.0.1:" + port,
            "--out",
            folder.resolve("run")),
        3,
        "refused",
        Integer.toString(port));
    Path blocked = Files.createFile(folder.resolve("file")).resolve("run");
    assertOneError(Cli.run("demo", "--out", blocked), 3, blocked.toString());
    assertOneError(
        Cli.run("analyze", shared.resolve("demo"), "--out", blocked), 3, blocked.toString());
    assertOneError(Cli.run("survey", "oven-ams2705", "--twin"), 2, "did you mean 'oven-ams2750'");
  }

  @Test
  void hostileNamesStayText() throws IOException {
    Path scenario = edited("name: T1,", "name: '=cmd()',");
    Files.writeString(
        scenario.resolve("plan.yaml"),
        Files.readString(scenario.resolve("plan.yaml"))
            .replace("name: T2,", "name: \"<script>x</script>';--\","));
    assertThat(Cli.run("survey", scenario, "--twin", "--out", folder.resolve("run")).status())
        .isZero();
    assertThat(Files.readString(folder.resolve("run/report.html")))
        .doesNotContain("<script")
        .contains("&lt;script&gt;");
    assertThat(readings(folder.resolve("run")))
        .doesNotContain(",=cmd", ",\"=cmd")
        .contains("=cmd()");
  }
}
