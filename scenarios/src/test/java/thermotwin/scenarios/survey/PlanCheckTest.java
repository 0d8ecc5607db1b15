package thermotwin.scenarios.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.finding.Requirement.State;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.plan.MethodName;
import thermotwin.analysis.plan.Plan;
import thermotwin.scenarios.plan.Scenario;

class PlanCheckTest {
  /** That of the bundled twins. Their loggers' certificates run out in April. */
  private static final LocalDate DAY = LocalDate.of(2026, 3, 2);

  static List<String> bundled() {
    return Scenario.bundledNames();
  }

  private static List<String> faults(Plan plan, LocalDate day) {
    PlanCheck check = PlanCheck.of(plan, day);
    List<String> faults =
        check.account().findings().stream()
            .filter(finding -> finding.severity().rulesOutPass())
            .map(Finding::code)
            .distinct()
            .toList();
    assertThat(check.couldPass()).isEqualTo(faults.isEmpty());
    return faults;
  }

  @ParameterizedTest
  @MethodSource("bundled")
  void aBundledPlanIsReadyUntilItsCertificatesExpire(String name) {
    Scenario scenario = Scenario.load(name);
    Plan plan = scenario.plan();
    LocalDate day = scenario.twin().date();
    assertThat(faults(plan, day)).isEmpty();
    assertThat(PlanCheck.of(plan, day).account().findings())
        .extracting(Finding::code)
        .doesNotContain("unused-key");
    assertThat(PlanCheck.of(plan, day).account().requirements())
        .filteredOn(requirement -> requirement.criterion().needsReadings())
        .isNotEmpty()
        .allMatch(requirement -> requirement.state() == State.NOT_CHECKED);
    assertThat(faults(Records.with(plan, "date", day), day.plusYears(3)))
        .contains("certificate-expired");
  }

  @Test
  void anEmptyPlanIsNeverReady() {
    for (MethodName method : MethodName.values()) {
      assertThat(faults(Plan.of(method), DAY)).containsExactly("plan-refused");
    }
    Plan bare = RecordEditor.withYaml(Plan.of(MethodName.MAPPING), "setpoints", "[5]");
    assertThat(faults(bare, DAY)).containsExactly("no-channels");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "oven-ams2750 | interval_s | 300 | interval-too-long",
        "oven-ams2750 | setpoints | [1100] | plan-refused",
        "oven-ams2750 | ams2750.qualified_range | [100, 900] | range-not-covered",
        "oven-ams2750 | channels[0].uses | 7 | thermocouple-overused",
        "oven-ams2750 | ams2750.instrumentation | C | no-process-readings",
        "oven-sat | channels[0].position_m | [0.5, 0.5, 0.5] | sat-distance",
        "sterilizer-134 | interval_s | 60 | interval-too-long",
        "cold-room-mapping | hold_min | 86400 | certificate-expired"
      })
  void whatWouldRuleOutAPassIsFoundBeforehand(String name, String key, String yaml, String code) {
    assertThat(faults(RecordEditor.withYaml(Scenario.load(name).plan(), key, yaml), DAY))
        .containsExactly(code);
  }

  @ParameterizedTest
  @CsvSource({"oven-ams2750, 4", "oven-dkd, 4", "sterilizer-134, 1", "cold-room-mapping, 2"})
  void tooFewSensorsAreNeverReady(String name, int sensors) {
    Plan plan = RecordEditor.withYaml(Scenario.load(name).plan(), "steam", "{}");
    plan = RecordEditor.withYaml(plan, "mapping", "{}");
    plan =
        Records.with(
            Records.with(plan, "reference_channel", plan.channels().get(0).name()),
            "tolerance",
            null);
    assertThat(faults(Records.with(plan, "channels", plan.channels().subList(0, sensors)), DAY))
        .containsAnyOf("too-few-sensors", "placement");
  }
}
