package thermotwin.analysis.method.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.Plan;

/** What the reader could not make sure of gives no pass, in any method. */
class DoubtfulSourcesTest {
  @TempDir Path folder;

  private Assessment assess(String yaml, String csv) throws IOException {
    Plan plan = YamlFile.parse("plan.yaml", yaml, Plan.class);
    Path log = Files.writeString(folder.resolve("log.csv"), csv);
    return Methods.of(plan).assess(plan, LogFile.read(log, plan.logOptions()).recording());
  }

  private static List<String> codes(Assessment assessment) {
    return assessment.account().findings().stream().map(Finding::code).toList();
  }

  /** Three sensors that hold 25 °C for over a week, and a further column. */
  private static String store(String headings, IntFunction<String> last) {
    return IntStream.range(0, 2100)
        .mapToObj(
            i ->
                300 * i
                    + ",25."
                    + i % 3
                    + ",25."
                    + i % 4
                    + ",25."
                    + i % 5
                    + ","
                    + last.apply(i)
                    + "\n")
        .collect(Collectors.joining("", "Time (s)," + headings + "\n", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ams2750", "ams2750-sat", "dkd-r-5-7", "iec-60068-3-5", "mapping", "steam"})
  void oneCellBeyondTheRangeOrNotUnderstoodCostsThePass(String method) throws IOException {
    Family family =
        Family.all().stream()
            .filter(each -> each.good() && each.methods().contains(method))
            .findFirst()
            .orElseThrow();
    MadeLog log = family.make(family.methods().indexOf(method));
    String plan = log.plan.toString();
    assertThat(assess(plan, log.csv()).verdict()).isEqualTo(Verdict.PASS);

    for (String cell : List.of("+OVER", "1O0.5", "Mimo rozsah")) {
      // In the first scan, where a missing reading would do no harm.
      Assessment result = assess(plan, log.csv().replaceFirst("\n0.0,[^,]*", "\n0.0," + cell));

      assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
      assertThat(codes(result)).containsAnyOf("beyond-range", "unreadable-cells");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ambient (°C)|15.|''|PASS|room-not-judged",
        "Ambient (°C)|28.|''|INCOMPLETE|column-in-doubt",
        "Ambient (°C)|28.|log: {columns: {Ambient: room}}|PASS|room-not-judged",
        "Ambient (°C)|28.|log: {columns: {Ambient: test}}|FAIL|''",
        "Setpoint (°C)|40.|''|PASS|set-point-column",
        "Control (°C)|25.|''|PASS|process-column",
        "CH4|80.|''|FAIL|column-taken-for-sensor",
        "Tray|28.|''|INCOMPLETE|columns-not-surveyed"
      })
  void aGuessThatBearsOnTheVerdictIsAskedAboutOrNamed(
      String heading, String whole, String log, Verdict verdict, String code) throws IOException {
    Assessment result =
        assess(
            "method: mapping\nsetpoints: [25]\ntolerance: 2\n" + log,
            store("A (°C),B (°C),D (°C)," + heading, i -> whole + i % 7));

    assertThat(result.verdict()).as(result.reason()).isEqualTo(verdict);
    assertThat(code.isEmpty() || codes(result).contains(code))
        .as(codes(result).toString())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "D Avg (°C),D Max (°C)|''",
        "D Avg (°C),D Max (°C)|channels: [{name: A}, {name: B}, {name: D}]",
        "D (°C),Maximum (°C)|''",
        "D (°C),Battery shelf|''"
      })
  void anExcursionInAColumnThatWasSetAsideIsAskedAbout(String headings, String channels)
      throws IOException {
    String plan = "method: mapping\nsetpoints: [25]\ntolerance: 2\n" + channels;
    String all = "A (°C),B (°C)," + headings;

    assertThat(codes(assess(plan, store(all, i -> "25." + i % 7))))
        .doesNotContain("column-in-doubt");
    Assessment result = assess(plan, store(all, i -> i == 900 ? "31.5" : "25." + i % 7));
    assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(codes(result)).contains("column-in-doubt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"OVER", "> 70.0"})
  void aColumnThatIsOverRangeThroughoutIsAskedAbout(String cell) throws IOException {
    Assessment result =
        assess(
            "{method: mapping, setpoints: [25], tolerance: 2}",
            store("A (°C),B (°C),D (°C),Tray", i -> cell));

    assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(codes(result)).contains("columns-not-surveyed");
  }

  @Test
  void aPlanMakesASensorOfAColumnThatLacksOnlyAName() throws IOException {
    Assessment result =
        assess(
            "{method: mapping, setpoints: [25], tolerance: 2, channels: [{name: T1}, {name: Tray}]}",
            store("T1,T2,T3,Tray", i -> "28." + i % 7));

    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(result.reason()).contains("Tray");
  }

  @Test
  void onlyTheUserPutsACellOutsideTheSurvey() throws IOException {
    String log = store("A (°C),B (°C),D (°C),E (°C)", i -> i == 2099 ? "+OVER" : "25." + i % 7);
    String plan = "{tolerance: 2, interval_s: 300, method: mapping, setpoints: [%s]}";

    assertThat(assess(plan.formatted("25"), log).verdict()).isEqualTo(Verdict.INCOMPLETE);
    Assessment held = assess(plan.formatted("{value: 25, hold_from_s: 0, hold_to_s: 620000}"), log);
    assertThat(held.verdict()).isEqualTo(Verdict.PASS);
    assertThat(codes(held)).contains("beyond-range");
  }

  @Test
  void theTwoExtremesOfASensorDoNotMakeUpTheNumberOfSensors() throws IOException {
    Assessment result =
        assess(
            "{setpoints: [25], tolerance: 2, ams2750: {required_sensors: 4}}",
            store("A Min (°C),A Max (°C),B Min (°C),B Max (°C)", i -> "25." + i % 7));

    assertThat(codes(result)).contains("extremes-counted");
  }
}
