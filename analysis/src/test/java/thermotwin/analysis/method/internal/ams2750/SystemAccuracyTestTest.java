package thermotwin.analysis.method.internal.ams2750;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.point.AccuracyPoint;

class SystemAccuracyTestTest {
  private static final String PLAN =
      """
      method: ams2750-sat
      date: 2026-01-05
      setpoints: [400]
      ams2750: {class: 2, instrumentation: b}
      instruments: {logger: {certificate: logger}}
      certificates:
        wire: {due: 2026-06-01, corrections: [[400, 0.4]]}
        process: {due: 2026-06-01, corrections: [[400, -5]]}
        logger: {due: 2026-06-01, corrections: [[400, 0.1]]}
      channels:
        - {name: T0, certificate: wire, position_m: [0, 0, 0]}
        - {name: T1, role: process, certificate: process, position_m: [0, 0, 0.05]}
      """;

  private static Assessment assess(String plan, double process) {
    return Logs.assess(
        plan, Logs.log(2, 20, (sensor, minute) -> minute < 5 ? 20 : sensor == 0 ? 400 : process));
  }

  private static AccuracyPoint.Comparison comparison(Assessment assessment) {
    return ((AccuracyPoint) assessment.points().get(0)).comparisons().get(0);
  }

  @Test
  void theProcessReadingIsTakenAsProductionSeesIt() {
    // (402 + 0.1) − (400 + 0.4 + 0.1); the process sensor's own certificate stays out.
    Assessment assessment = assess(PLAN, 402);
    assertThat(comparison(assessment).difference()).isCloseTo(1.6, within(1e-9));
    assertThat(comparison(assessment).expanded())
        .isCloseTo(2 * Math.sqrt((1.5 * 1.5 + 0.7 * 0.7 + 0.01) / 3 + 0.09), within(1e-9));
    assertThat(assessment.verdict()).isEqualTo(Verdict.PASS);
    assertThat(assessment.findings().toString()).contains("due on 2026-01-12");
  }

  @Test
  void failsBeyondTheClassLimitOnEitherSide() {
    assertThat(assess(PLAN, 402.2).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(assess(PLAN, 398.6).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(assess(PLAN, 425).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aSurveysToleranceLeftInThePlanDoesNotWidenTheClassLimit() {
    assertThat(MadeUp.faults(assess(PLAN + "tolerance: 5", 404)))
        .containsExactly("tolerance-wider-than-class");
    assertThat(assess(PLAN + "tolerance: 1.7", 401).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aProcessSensorInNoPairIsNamed() {
    String plan =
        PLAN.replace("[400]\n", "[{value: 400, display: 400}]\n")
            + "sat: {pairs: [{process: controller, test: T0, distance_mm: 30}]}";
    assertThat(MadeUp.codes(assess(plan, 425))).contains("sat-unpaired");
    assertThat(assess(plan, 400).verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(assess(plan.replace(", instrumentation: b", ""), 400).verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aTypedDisplayIsComparedThoughNoPairNamesIt() {
    String plan = PLAN.replace("[400]\n", "[{value: 400, display: 405}]\n");
    assertThat(assess(plan, 400).reason()).startsWith("controller differs from T0 by +4.50 K");
    assertThat(assess(plan.replace("405", "401"), 400).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void anInstrumentationTypeClaimsATestOfTheControlSensor() {
    assertThat(
            MadeUp.faults(
                assess(PLAN.replace("role: process", "role: process, purpose: load"), 400)))
        .containsExactly("control-untested");
  }

  @Test
  void theLoggerMustBeWithinItsOwnLimit() {
    assertThat(MadeUp.faults(assess(PLAN.replace("[400, 0.1]", "[400, 0.7]"), 400)))
        .containsExactly("logger-out-of-tolerance");
  }

  @Test
  void aMeanWithinTheLimitDoesNotHideAJumpBeyondIt() {
    Assessment jump =
        Logs.assess(PLAN, Logs.log(2, 20, Logs.with((sensor, minute) -> 400, 1, 18, 18, 404)));
    assertThat(jump.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(MadeUp.codes(jump)).contains("sat-unsteady");
  }

  @Test
  void thePercentageAppliesWhereItIsLarger() {
    Assessment hot =
        Logs.assess(
            PLAN.replace("400", "1000"), Logs.log(2, 20, (sensor, minute) -> 1000 + 3 * sensor));
    assertThat(comparison(hot).limits().high()).isCloseTo(0.003 * 1000.5, within(1e-9));
    assertThat(hot.verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void tipsTooFarApartOrAMovingFurnaceAreIncomplete() {
    assertThat(assess(PLAN.replace("0.05]", "0.08]"), 400).reason()).contains("80 mm apart");
    assertThat(
            Logs.assess(PLAN, Logs.log(2, 15, (sensor, minute) -> 393 + 0.5 * minute + 3 * sensor))
                .verdict())
        .isEqualTo(Verdict.INCOMPLETE);
  }

  @Test
  void aModificationOffsetIsTakenOutOfTheDisplay() {
    String plan =
        PLAN.replace("[400]\n", "[{value: 400, display: 403}]\n")
                .replace("class: 2", "class: 2, modification_offset: {as_found: 2, as_left: 2}")
            + "sat: {pairs: [{process: controller, test: T0, distance_mm: 30}]}";
    assertThat(comparison(assess(plan, 400)).difference()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void withoutAPlanTheReferenceChannelIsTheTestSensor() {
    assertThat(
            comparison(
                    assess(
                        "{method: ams2750-sat, setpoints: [400], tolerance: 1, reference_channel: t1}",
                        400.5))
                .difference())
        .isEqualTo(-0.5);
  }
}
