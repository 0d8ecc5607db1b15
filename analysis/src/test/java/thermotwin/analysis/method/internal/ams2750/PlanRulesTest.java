package thermotwin.analysis.method.internal.ams2750;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static thermotwin.analysis.method.MadeUp.codes;
import static thermotwin.analysis.method.internal.ams2750.Logs.PLANNED;
import static thermotwin.analysis.method.internal.ams2750.Logs.assess;
import static thermotwin.analysis.method.internal.ams2750.Logs.clean;
import static thermotwin.analysis.method.internal.ams2750.Logs.log;
import static thermotwin.analysis.method.internal.ams2750.Logs.point;
import static thermotwin.analysis.method.internal.ams2750.Logs.with;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.plan.MethodName;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.RuleFile;
import thermotwin.analysis.thermometry.TemperatureUnit;

class PlanRulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "class: 2 | class: 2 | PASS | next-due",
        "date: 2026-01-31 | date: 2026-06-02 | INCOMPLETE | certificate-expired",
        "uses: 0 | uses: 5 | INCOMPLETE | thermocouple-overused",
        "uses: 0 | uses: 4 | PASS | unconfirmed-rules",
        "uses: 0 | first_used: 2025-10-30 | INCOMPLETE | thermocouple-too-old",
        "certificate: reel, | '' | INCOMPLETE | sensor-uncalibrated",
        "reel: { | reel: {other_end: [[400, -0.7], [500, 0], [600, 0]], | INCOMPLETE | reel-end-to-end",
        "reel: { | reel: {length_m: 700, | INCOMPLETE | reel-too-long",
        "size_m: [1, 1, 1] | size_m: [2, 2, 2] | INCOMPLETE | too-few-sensors",
        "position_m: [0, 0, 0] | position_m: [0.3, 0, 0] | INCOMPLETE | sensor-placement",
        "work_zone: {size_m: [1, 1, 1]} | '' | INCOMPLETE | layout-unchecked",
        "setpoints: [495] | setpoints: [{value: 495, tolerance: 8}] | INCOMPLETE | tolerance-wider-than-class",
        "setpoints: [495] | setpoints: [{value: 495, tolerance: {below: 3, above: 9}}] | PASS | tolerance-off-centre",
        "class: 2 | class: 2, qualified_range: [300, 600] | PASS | next-due",
        "class: 2 | class: 2, qualified_range: [100, 600] | INCOMPLETE | range-not-covered",
        "class: 2 | class: 2, survey: initial, qualified_range: [300, 495] | INCOMPLETE | range-not-covered",
        "class: 2 | class: 2, modification_offset: {as_found: 3.1, as_left: 3.1} | FAIL | offset-too-large",
        "class: 2 | class: 2, modification_offset: {as_found: 0, as_left: 1, changed_at_s: 1500} | INCOMPLETE | offset-changed",
        "class: 2 | class: 2, modification_offset: {as_found: 0, as_left: 1, changed_at_s: 0} | PASS | offset-changed",
        "instrumentation: b | instrumentation: a | PASS | relocation-not-needed"
      })
  void eachRuleHasItsFinding(String from, String to, Verdict verdict, String code) {
    assertThat(PLANNED).contains(from);
    Assessment assessment = assess(PLANNED.replace(from, to), log(9, 80, clean()));
    assertThat(assessment.verdict()).as(assessment.reason()).isEqualTo(verdict);
    assertThat(codes(assessment)).contains(code);
  }

  @Test
  void correctionsAreAddedErrorsSubtractedAndReelEndsAveraged() {
    String plan =
        PLANNED.replace(
            "corrections: [[400, 0.5], [500, 0.5], [600, 0.5]]",
            "corrections: [[400, 0], [500, 1]], other_end: [[400, 0.4], [500, 1.4]]");
    // Mean of the ends 0.2 → 1.2, 95 % of the way: 1.15. The logger's error of 0.5 is a correction
    // of −0.5.
    assertThat(point(assess(plan, log(9, 60, (sensor, minute) -> minute < 5 ? 20 : 495))).max())
        .isCloseTo(495.65, within(1e-9));
    assertThat(
            point(
                    assess(
                        "lookup: nearest\n" + plan,
                        log(9, 60, (sensor, minute) -> minute < 5 ? 20 : 495)))
                .max())
        .isCloseTo(495.7, within(1e-9));
    assertThatThrownBy(
            () -> new UniformitySurvey().check(MadeUp.plan(plan.replace("[495]", "[501]"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("reel covers 400 to 500")
        .hasMessageContaining("never extrapolated");
  }

  @Test
  void theNextSurveyFallsOnTheMonthsLastDayAndIsExtendedByPasses() {
    assertThat(assess(PLANNED, log(9, 80, clean())).findings().toString())
        .contains("due on 2026-02-28");
    assertThat(
            assess(PLANNED.replace("class: 2", "class: 2, passes: 3"), log(9, 80, clean()))
                .findings()
                .toString())
        .contains("due on 2026-04-30");
  }

  @Test
  void oneOfTenMayFailButNotAtACorner() {
    String ten =
        PLANNED + "  - {name: T9, sensor: K, certificate: reel, position_m: [0.5, 0.5, 1]}\n";
    assertThat(assess(ten, log(10, 80, with(clean(), 9, 30, 80, Double.NaN))).verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(assess(ten, log(10, 80, with(clean(), 0, 30, 80, Double.NaN))).reason())
        .contains("corner");
    assertThat(
            assess(
                    ten,
                    log(10, 80, with(with(clean(), 8, 30, 80, Double.NaN), 9, 30, 80, Double.NaN)))
                .reason())
        .contains("only 1 may fail");
  }

  @Test
  void aProcessSensorIsHeldToTheBandButNotCountedInTheUniformity() {
    String plan =
        PLANNED.replace("instrumentation: b", "instrumentation: c")
            + "  - {name: T9, role: process, purpose: hot, corrected: true}\n";
    Logs.Trace base = clean();
    Logs.Trace hotCorner = (sensor, minute) -> base.at(sensor, minute) + (sensor == 7 ? 3 : 0);
    Assessment assessment = assess(plan, log(10, 80, hotCorner));
    assertThat(assessment.findings().toString())
        .contains("Move the hot recording sensor to position T7");
    assertThat(point(assessment).channels())
        .filteredOn(channel -> channel.role() == Role.PROCESS)
        .hasSize(1);
    assertThat(assess(plan, log(10, 80, with(base, 9, 40, 40, 480))).verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aPlannedSurveyThatStartsInTheBandIsIncomplete() {
    assertThat(assess(PLANNED, log(9, 60, Logs.profile(0, 495, 60, 495))).reason())
        .contains("Logging began after", "Log again from");
  }

  @Test
  void aLabsOwnRuleFileReplacesTheBundledOne() {
    RuleFile own =
        YamlFile.parse(
            "rules",
            Methods.ruleFile(MethodName.AMS2750)
                .orElseThrow()
                .replace("value: 30", "value: 45")
                .replace("confirmed: false", "confirmed: true"),
            RuleFile.class);
    Assessment assessment =
        new UniformitySurvey()
            .assess(Records.with(MadeUp.plan(PLANNED), "rules", own), log(9, 80, clean()));
    assertThat(codes(assessment)).contains("hold-too-short").doesNotContain("unconfirmed-rules");
  }

  @ParameterizedTest
  @CsvSource({
    "box, 0.4, 2, 5",
    "box, 1, 2, 9",
    "box, 2.783, 2, 21",
    "box, 2.783, 3, 15",
    "box, 6, 1, 53",
    "vertical-cylinder, 0.4, 2, 5",
    "vertical-cylinder, 1, 2, 9",
    "horizontal-cylinder, 1, 2, 9"
  })
  void aProposedLayoutHasTheTablesCountAndMeetsTheRules(
      String shape, double sideM, int furnaceClass, int count) {
    // 6³ m³ is 7628 ft³: 9 + ½·√(7628 − 225) = 52.02.
    String plan =
        "ams2750: {class: "
            + furnaceClass
            + "}\nequipment: {work_zone: {shape: "
            + shape
            + ", size_m: "
            + List.of(sideM, sideM, sideM)
            + "}}\n";
    List<Position> positions = SensorLayout.propose(MadeUp.plan(plan));
    assertThat(positions).hasSize(count).doesNotHaveDuplicates();
    Plan placed =
        MadeUp.plan(
            plan
                + "channels:\n"
                + IntStream.range(0, count)
                    .mapToObj(
                        i ->
                            "  - {name: T"
                                + i
                                + ", position_m: "
                                + List.of(
                                    positions.get(i).x(),
                                    positions.get(i).y(),
                                    positions.get(i).z())
                                + "}\n")
                    .collect(Collectors.joining()));
    Findings findings = new Findings(TemperatureUnit.C);
    SensorLayout.check(placed, RuleBook.open(placed), findings);
    assertThat(findings.list()).isEmpty();
  }
}
