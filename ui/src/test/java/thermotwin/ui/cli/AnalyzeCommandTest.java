package thermotwin.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeCommandTest {
  private static final Path SHARED = Path.of("../../shared");

  @TempDir Path folder;

  /** Two sensors, 1 degree either side of a temperature, from minute 5 to 50. */
  private Path log(String unit, double temperature) throws IOException {
    return Files.writeString(
        folder.resolve("log.csv"),
        "Time (min),A ("
            + unit
            + "),B ("
            + unit
            + ")\n"
            + IntStream.rangeClosed(0, 55)
                .mapToObj(
                    minute ->
                        minute
                            + (minute < 5 || minute > 50
                                ? ",70,70\n"
                                : "," + (temperature - 1) + "," + (temperature + 1) + "\n"))
                .collect(Collectors.joining()));
  }

  private Cli analyze(Object... args) {
    return Cli.run(
        Stream.concat(
                Stream.of("analyze", "--json", "--out", folder.resolve("out")), Stream.of(args))
            .toArray());
  }

  @Test
  void aFahrenheitLogIsJudgedInFahrenheit() throws IOException {
    JsonNode result = analyze(log("°F", 900), "--setpoint", 900, "--class", 1).json();
    assertThat(result.get("unit").asText()).isEqualTo("F");
    assertThat(result.get("verdict").asText()).isEqualTo("pass");
    assertThat(result.at("/points/0/band/high").asDouble()).isEqualTo(905);
  }

  @Test
  void theHoldMayBeSetByHand() throws IOException {
    JsonNode result =
        analyze(log("°C", 200), "--setpoint", 200, "--tolerance", "2,5", "--hold", 600, "0:45:00")
            .json();
    assertThat(result.at("/points/0/hold_end_s").asDouble()).isEqualTo(2700);
    assertThat(result.get("findings").findValuesAsText("code")).contains("hold-set-by-hand");
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("set by hand");
  }

  @ParameterizedTest
  @CsvSource({
    "--tolerance 2, --setpoint",
    "--setpoint 200, --tolerance or --class",
    "--setpoint 200 --class 7, from 1 to 6",
    "--setpoint 200 --tolerance -1, positive",
    "--setpoint NaN --class 1, number",
    "--setpoint 200 --class 1 --method ams275, ams2750",
    "--setpoint 200 --class 1 --hold 9 3, later"
  })
  void badOptionsAreBadInput(String options, String words) throws IOException {
    Cli run =
        analyze(
            Stream.concat(Stream.of(log("°C", 200)), Stream.of(options.split(" ", -1))).toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }

  @Test
  void givesTheFirstPapersStatisticsOnPublishedReadings() {
    assumeTrue(Files.isDirectory(SHARED));
    Cli run =
        analyze(
            SHARED.resolve("reference/oven-calibration/35C.csv"),
            "--method",
            "ams2750",
            "--setpoint",
            35,
            "--tolerance",
            2);
    JsonNode point = run.json().at("/points/0");
    // Worked out from the file's 15 × 9 readings with NumPy.
    assertThat(point.get("min").asDouble()).isEqualTo(34.303);
    assertThat(point.get("max").asDouble()).isEqualTo(35.195);
    assertThat(point.get("stability").asDouble()).isCloseTo(0.381000, within(1e-6));
    assertThat(point.get("uniformity").asDouble()).isCloseTo(0.524333, within(1e-6));
    assertThat(point.get("s_n").asDouble()).isCloseTo(0.111020, within(1e-6));
    assertThat(point.get("s_t").asDouble()).isCloseTo(0.239075, within(1e-6));
    assertThat(run.json().get("findings").findValuesAsText("code")).contains("interval-too-long");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aThermalShockLogIsReadAndDoesNotPass() {
    assumeTrue(Files.isDirectory(SHARED));
    for (int setpoint : new int[] {-40, 100}) {
      Cli run =
          analyze(
              SHARED.resolve("logger-files/agilent-34972a-usb.csv"),
              "--setpoint",
              setpoint,
              "--tolerance",
              10);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.json().at("/points/0/channels")).hasSize(12);
    }
  }
}
