package thermotwin.analysis.method.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static thermotwin.analysis.method.MadeUp.assess;
import static thermotwin.analysis.method.MadeUp.codes;
import static thermotwin.analysis.method.MadeUp.faults;
import static thermotwin.analysis.method.MadeUp.log;
import static thermotwin.analysis.method.MadeUp.through;
import static thermotwin.analysis.method.internal.mapping.Stores.HOUR;
import static thermotwin.analysis.method.internal.mapping.Stores.noisy;
import static thermotwin.analysis.method.internal.mapping.Stores.point;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.finding.Requirement;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.MadeUp.Trace;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.internal.Humidity;
import thermotwin.analysis.method.point.MappingPoint;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Meaning;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.Reports;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;

class HumidityTest {
  private static final String CHAMBER = "method: mapping\nsetpoints: [25]\ntolerance: 2\n";
  private static final String LIMITS = "area: cold-room, humidity: {setpoints: [60], tolerance: 5";
  private static final String CERTIFIED =
      ", channels: [{name: H0, certificate: c}, {name: H1, certificate: c}, {name: H2, certificate: c}]"
          + ", certificates: {c: {due: 2026-06-30, expanded: 1.6, errors: [[40, -1], [80, -3]]}}";
  private static final Trace STEADY = noisy((s, t) -> 60 + 0.5 * s);

  @Test
  void withoutLimitsItIsShownAndNamedAsNotJudged() {
    Assessment result = assess(CHAMBER, Stores.sample("humidity.csv"));
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(codes(result)).contains("humidity-not-judged");
    assertThat(result.reason()).endsWith("The humidity was not judged.");
    assertThat(result.account().requirements())
        .filteredOn(one -> one.criterion().code().equals("humidity"))
        .extracting(Requirement::state)
        .containsExactly(Requirement.State.NOT_CHECKED);
    assertThat(result.corrected().measuring(Meaning.Quantity.HUMIDITY))
        .extracting(Channel::name)
        .containsExactly("RH1", "RH2", "RH3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CH6 (%)", "Moisture (%)", "RH2 (% rel)"})
  void aColumnInPerCentThatIsNotJudgedIsNamedBesideTheVerdict(String heading, @TempDir Path folder)
      throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            "Time (s),T1 (°C),RH1 (%RH),"
                + heading
                + "\n0,25.1,60.2,78.1\n60,25.0,60.4,78.3\n120,25.2,60.1,78.0\n");
    Assessment result =
        assess(
            CHAMBER + "mapping: {" + LIMITS + "}}",
            LogFile.readAll(List.of(log), LogOptions.DEFAULT));
    assertThat(result.findings())
        .filteredOn(one -> one.code().equals("humidity-not-in-plan"))
        .singleElement()
        .asString()
        .contains(heading.substring(0, 3));
  }

  @Test
  void withLimitsTheSameLogFails() {
    Assessment result =
        assess(CHAMBER + "mapping: {" + LIMITS + "}}", Stores.sample("humidity.csv"));
    assertThat(faults(result)).containsExactly("humidity-out-of-band");
    assertThat(humidity(result).max()).isBetween(77.0, 80.0);
    assertThat(Reports.html(MadeUp.report(result)))
        .contains("Excursions of humidity")
        .doesNotContain("neither corrected");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ams2750", "dkd-r-5-7", "iec-60068-3-5", "mapping"})
  void everyReportChartsAndTablesIt(String method) {
    Assessment result =
        assess(
            CHAMBER.replace("mapping", method) + "reference_channel: T0",
            chamber(STEADY).slice(0, 30));
    assertThat(codes(result)).contains("humidity-not-judged");
    assertThat(MadeUp.report(result).sections())
        .filteredOn(section -> section.title().equals("Humidity"))
        .flatExtracting(Section::blocks)
        .hasAtLeastOneElementOfType(LineChart.class)
        .hasAtLeastOneElementOfType(Table.class);
  }

  @Test
  void itsOwnCertificateCorrectsIt() {
    // Errors of −1 at 40 and −3 at 80 %RH: add 2 at 60.
    Assessment result = run(CERTIFIED, "date: 2026-03-01", STEADY);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(humidity(result).channels().get(0).mean()).isCloseTo(62, within(0.02));
    assertThat(humidity(result).expanded()).isCloseTo(1.6, within(1e-9));
    assertThat(faults(run(CERTIFIED, "", STEADY.with(0, 9000, 9000, 63.5))))
        .containsExactly("humidity-out-of-band");
    assertThat(faults(run(CERTIFIED, "date: 2026-06-30", STEADY)))
        .containsExactly("humidity-certificate-invalid");
    assertThat(faults(run(", channels: [{name: H0}]", "", STEADY)))
        .containsExactly("humidity-uncalibrated");
    assertThatThrownBy(() -> run(CERTIFIED.replace("80", "50"), "", STEADY))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("mapping.humidity.certificates.c");
  }

  @Test
  void theDecisionRuleUsesItsOwnUncertainty() {
    String guarded =
        "decision: {rule: guard-band}\nbudget: {change: {sensor_cal: {standard: 0.1}}}";
    assertThat(faults(run(CERTIFIED, guarded, STEADY))).isEmpty();
    // 64.2 %RH is one standard uncertainty inside the limit: Φ(1).
    Assessment near = run(CERTIFIED, guarded, STEADY.with(0, 9000, 9000, 62.2));
    assertThat(faults(near)).containsExactly("humidity-guard-band");
    assertThat(humidity(near).conformity()).isCloseTo(0.8413, within(1e-4));
    assertThat(faults(run("", guarded, STEADY))).containsExactly("humidity-budget-incomplete");
  }

  @Test
  void whatIsMissingNeverPasses() {
    assertThat(faults(run("", "", STEADY.with(1, 9000, 12_000, Double.NaN))))
        .containsExactly("humidity-dead-sensor");
    assertThat(faults(run("", "", STEADY.with(1, 9000, 99 * HOUR, 60))))
        .containsExactly("humidity-dead-sensor");
    assertThat(
            faults(
                assess(
                    CHAMBER + "mapping: {" + LIMITS + "}}",
                    log(3, 30 * HOUR, 300, noisy((s, t) -> 25)))))
        .containsExactly("no-humidity");
  }

  @Test
  void itMayFollowTheTemperatureInButNotArriveAlone() {
    Trace rising = noisy(through(0, 35, 2 * HOUR, 60));
    Recording started = with(log(3, 30 * HOUR, 300, noisy(through(0, 21, HOUR, 25))), rising);
    String plan = CHAMBER + "mapping: {" + LIMITS + "}}";
    assertThat(faults(assess(plan, started))).isEmpty();
    assertThat(faults(assess(plan, started.slice(0, 300)))).containsExactly("humidity-too-short");
    assertThat(assess(plan, MadeUp.surveyed(plan, started)).verdict()).isEqualTo(Verdict.PASS);
    assertThat(faults(run("", "", rising))).containsExactly("humidity-out-of-band");
  }

  @Test
  void aDoorExcusesEitherSideAndAnUpperLimitMayStandAlone() {
    String door =
        CHAMBER + "mapping: {door_openings: [{from_s: 9000, to_s: 9060}], " + LIMITS + "}}";
    assertThat(faults(assess(door, chamber(STEADY.with(-1, 9000, 9300, 45))))).isEmpty();
    String dry = CHAMBER + "mapping: {area: cold-room, humidity: {max: 65}}";
    assertThat(faults(assess(dry, chamber(STEADY.with(0, 9000, 9300, 20))))).isEmpty();
    assertThat(faults(assess(dry, chamber(STEADY.with(0, 9000, 9300, 66)))))
        .containsExactly("humidity-out-of-band");
  }

  private static Assessment run(String humidityKeys, String planKeys, Trace humidity) {
    return assess(
        CHAMBER + "mapping: {" + LIMITS + humidityKeys + "}}\n" + planKeys, chamber(humidity));
  }

  private static Recording chamber(Trace humidity) {
    return with(log(3, 30 * HOUR, 300, noisy((s, t) -> 25)), humidity);
  }

  private static Recording with(Recording log, Trace humidity) {
    return Humidity.with(
        log,
        IntStream.range(0, 3)
            .mapToObj(s -> Humidity.channel("H" + s, log.timesS().map(t -> humidity.at(s, t))))
            .toList());
  }

  private static MappingPoint.HumidityResult humidity(Assessment result) {
    return Objects.requireNonNull(point(result).humidity());
  }
}
