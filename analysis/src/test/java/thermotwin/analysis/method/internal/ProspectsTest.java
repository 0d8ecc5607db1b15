package thermotwin.analysis.method.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** Plans that no readings could pass, each beside one that differs only in that. */
class ProspectsTest {
  private static final String PLAN =
      """
      {method: %s, tolerance: 2, reference_channel: T, %s,
       channels: [{name: T, certificate: wire}, {name: Black, certificate: wire}],
       certificates: {wire: {due: 2026-02-03, expanded: 0.4, corrections: [[0, 0], [200, 0]]}}}""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ams2750       | display-out-of-band    | setpoints: [{value: 40, display: %s}] | 43 | 41
          iec-60068-3-5 | display-out-of-band    | setpoints: [{value: 40, display: %s}] | 43 | 41
          ams2750       | hold-too-short         | setpoints: [{value: 40, left_at_s: %s}] | 600 | 6000
          dkd-r-5-7     | hold-too-short         | setpoints: [{value: 40, hold_from_s: 600, hold_to_s: %s}] | 2000 | 2400
          mapping       | hold-too-short         | setpoints: [{value: 5, hold_from_s: 0, hold_to_s: %s}] | 80000 | 86400
          ams2750       | guard-band-too-wide    | setpoints: [40], decision: {rule: guard-band, guard_band: %s} | 6 | 1
          mapping       | guard-band-too-wide    | setpoints: [5], decision: {rule: guard-band, guard_band: %s} | 6 | 1
          mapping       | certificate-expired    | setpoints: [%s] | 20 | 5
          steam         | guard-band-too-wide    | setpoints: [134], decision: {rule: guard-band, guard_band: %s} | 6 | 1
          dkd-r-5-7     | loading-undetermined   | setpoints: [40], dkd: {method: %s} | B | A
          dkd-r-5-7     | radiation-undetermined | setpoints: [150], dkd: {radiation: {procedure: %s}} | S4 | S1, channel: Black
          """)
  void whatThePlanRulesOutIsFoundBeforehand(
      String method, String code, String keys, String hopeless, String sound) {
    assertThat(obstacles(method, keys.formatted(hopeless))).contains(code);
    assertThat(obstacles(method, keys.formatted(sound))).doesNotContain(code, "plan-refused");
  }

  private static List<String> obstacles(String method, String keys) {
    Findings findings = new Findings(TemperatureUnit.C);
    Beforehand.judge(
        MadeUp.plan(PLAN.formatted(method, keys)), LocalDate.of(2026, 1, 31), false, findings);
    return findings.list().stream()
        .filter(finding -> finding.severity().rulesOutPass())
        .map(Finding::code)
        .toList();
  }
}
