package thermotwin.analysis.method.internal.ams2750;

import static org.assertj.core.api.Assertions.assertThat;
import static thermotwin.analysis.method.MadeUp.faults;
import static thermotwin.analysis.method.internal.ams2750.Logs.PLANNED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** Each limit from just inside and just outside. */
class CalibrationAccuracyTest {
  private static List<String> found(
      String unit, double setpoint, String sensor, String reel, String logger) {
    Plan plan =
        MadeUp.plan(
            """
        unit: %s
        setpoints: [%s]
        instruments: {logger: {certificate: logger}}
        certificates: {reel: {%s}, logger: {%s}}
        channels: [{name: T0, sensor: %s, certificate: reel}]
        """
                .formatted(unit, setpoint, reel, logger, sensor));
    Findings findings = new Findings(TemperatureUnit.C);
    CalibrationAccuracy.check(plan, RuleBook.open(plan), findings);
    return findings.list().stream().map(Finding::code).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "C, 100, K, 1.1",
    "C, 1000, N, 4",
    "C, 100, null, 1.1",
    "F, 200, J, 2",
    "F, 1000, K, 4",
    "K, 1273.15, K, 4",
    "C, 400, S, 0.6",
    "C, 1000, R, 1",
    "C, 1000, B, 2.5",
    "C, -40, E, 1.7",
    "C, -40, T, 1",
    "C, -100, T, 1.5",
    "C, 20, T, 1.1",
    "F, 14, T, 1.8"
  })
  void wireIsHeldToItsTypesLimit(String unit, double at, String type, double limit) {
    assertThat(found(unit, at, type, "errors: [[%s, %s]]".formatted(at, limit), "")).isEmpty();
    assertThat(found(unit, at, type, "corrections: [[%s, %s]]".formatted(at, -limit - 0.01), ""))
        .containsExactly("wire-out-of-tolerance");
  }

  @ParameterizedTest
  @CsvSource({"C, 100, 0.6", "C, 1000, 1", "F, 500, 1", "F, 2000, 2"})
  void theLoggerIsHeldToAFieldTestInstrumentsLimit(String unit, double at, double limit) {
    assertThat(found(unit, at, "K", "", "errors: [[%s, %s]]".formatted(at, -limit))).isEmpty();
    assertThat(found(unit, at, "K", "", "errors: [[%s, %s]]".formatted(at, limit + 0.01)))
        .containsExactly("logger-out-of-tolerance");
  }

  @Test
  void eachEndCountsAtThePointsEitherSideOfASetpoint() {
    String points =
        "corrections: [[100, 0.9], [200, 0], [300, 0]], other_end: [[100, 1.2], [200, 0], [300, 0]]";
    assertThat(found("C", 190, "K", points, "")).containsExactly("wire-out-of-tolerance");
    assertThat(found("C", 200, "K", points, "")).isEmpty();
    assertThat(found("C", 250, "K", points, "")).isEmpty();
  }

  @Test
  void aSurveyOnSuchWireDoesNotPassThoughItIsCorrectedFor() {
    assertThat(
            faults(
                Logs.assess(
                    PLANNED.replace("[500, 0.5]", "[500, 2.1]"), Logs.log(9, 80, Logs.clean()))))
        .containsExactly("wire-out-of-tolerance");
  }
}
