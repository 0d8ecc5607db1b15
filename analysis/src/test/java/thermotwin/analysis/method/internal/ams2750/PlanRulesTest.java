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
import org.jspecify.annotations.Nullable;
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
        "class: 2 | class: 2 | PASS | budget-assumed",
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
        "class: 2 | class: 2, qualified_range: [300, 600] | PASS | unconfirmed-rules",
        "class: 2 | class: 2, qualified_range: [100, 600] | INCOMPLETE | range-not-covered",
        "class: 2 | class: 2, survey: initial, qualified_range: [300, 495] | INCOMPLETE | range-not-covered",
        "class: 2 | class: 2, modification_offset: {as_found: 3.1, as_left: 3.1} | FAIL | offset-too-large",
        "class: 2 | class: 2, modification_offset: {as_found: 0, as_left: 1, changed_at_s: 1500} | INCOMPLETE | offset-changed",
        "class: 2 | class: 2, modification_offset: {as_found: 0, as_left: 1, changed_at_s: 0} | PASS | offset-changed",
        "class: 2 | class: 2, modification_offset: {as_found: 0, as_left: 0, changed_at_s: 1500} | INCOMPLETE | offset-changed",
        "uses: 0 | first_used: 2026-02-10 | INCOMPLETE | first-used-later",
        "uses: 0 | first_used: 2026-01-10 | PASS | uses-unchecked",
        "uses: 0 | uses: 9, expendable: false | INCOMPLETE | recalibration-unknown",
        "uses: 0 | first_used: 2025-10-30, expendable: false | INCOMPLETE | recalibration-overdue",
        "position_m: [0.5, 0.5, 0.5] | position_m: [0, 0, 0] | INCOMPLETE | too-few-sensors"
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

  /** With a process sensor of each of these purposes, from T9 on. */
  private static String typed(String type, String... purposes) {
    return PLANNED.replace("class: 2", "class: 2, instrumentation: " + type)
        + IntStream.range(0, purposes.length)
            .mapToObj(
                i -> "  - {name: T%d, role: process, purpose: %s}\n".formatted(9 + i, purposes[i]))
            .collect(Collectors.joining());
  }

  @Test
  void theNextSurveyFallsOnTheMonthsLastDayAndIsExtendedByPasses() {
    String plan = typed("b", "control");
    assertThat(assess(plan, log(10, 80, clean())).findings().toString())
        .contains("due on 2026-02-28");
    assertThat(
            assess(plan.replace("class: 2", "class: 2, passes: 3"), log(10, 80, clean()))
                .findings()
                .toString())
        .contains("due on 2026-04-30");
  }

  @ParameterizedTest
  @CsvSource({
    "A, control hot cold load, PASS",
    "A, control hot load, INCOMPLETE",
    "B, load, INCOMPLETE",
    "C, control, INCOMPLETE",
    "D+, control, INCOMPLETE",
    "D+, control control, PASS",
    "D, control, PASS"
  })
  void eachInstrumentationTypeClaimsItsSensors(String type, String purposes, Verdict verdict) {
    Assessment assessment = assess(typed(type, purposes.split(" ")), log(13, 80, clean()));
    assertThat(assessment.verdict()).as(assessment.reason()).isEqualTo(verdict);
  }

  /** Base metal is good for 3 months and noble metal for 6; the survey is on 31 January 2026. */
  @ParameterizedTest
  @CsvSource({
    "N, 2025-10-31, , PASS",
    "N, 2025-10-30, , INCOMPLETE",
    "N, 2025-01-01, 2025-11-01, PASS",
    "N, 2025-12-01, 2024-01-01, PASS",
    "K, 2025-12-01, 2024-01-01, INCOMPLETE",
    "S, 2025-07-31, , PASS",
    "S, 2025-07-30, , INCOMPLETE"
  })
  void aSheathedSensorServesUntilItsRecalibration(
      String type, String calibrated, @Nullable String firstUsed, Verdict verdict) {
    String plan =
        PLANNED
            .replace("reel: {", "reel: {date: " + calibrated + ", ")
            .replace("sensor: K", "sensor: " + type)
            .replace(
                "uses: 0",
                "uses: 40, expendable: false"
                    + (firstUsed == null ? "" : ", first_used: " + firstUsed));
    Assessment assessment = assess(plan, log(9, 80, clean()));
    assertThat(assessment.verdict()).as(assessment.reason()).isEqualTo(verdict);
  }

  @Test
  void aStatedWorkZoneCountsTheSensorsOfALogWithoutAChannelList() {
    String plan = "{setpoints: [495], tolerance: 5, equipment: {work_zone: {size_m: [1, 1, 1]}}}";
    assertThat(MadeUp.faults(assess(plan, log(8, 80, clean())))).containsExactly("too-few-sensors");
    assertThat(assess(plan, log(9, 80, clean())).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void hotAndColdRelocationAreJudgedSeparately() {
    // ±6 K with results of about −1 and +4 K: only the cold side is within half the tolerance.
    Logs.Trace base = clean();
    Assessment assessment =
        assess(
            typed("c", "control", "hot", "cold"),
            log(
                12,
                80,
                (sensor, minute) ->
                    base.at(sensor, minute) + (sensor == 7 || sensor == 11 ? 3 : 0)));
    assertThat(assessment.findings().toString())
        .contains(
            "Move the hot recording sensor to position T7", "The cold recording sensor may stay")
        .doesNotContain("Move the cold");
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
    String plan = typed("d", "control");
    Logs.Trace base = clean();
    Assessment assessment = assess(plan, log(10, 80, base));
    assertThat(point(assessment).channels())
        .filteredOn(channel -> channel.role() == Role.PROCESS)
        .hasSize(1);
    Assessment dipped = assess(plan, log(10, 80, with(base, 9, 40, 40, 480)));
    assertThat(dipped.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(point(dipped).conformity()).as("of the reading that fails").isLessThan(1e-6);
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
    SensorLayout.check(placed, count, RuleBook.open(placed), findings);
    assertThat(findings.list()).isEmpty();
  }
}
