package thermotwin.analysis.method.internal.dkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static thermotwin.analysis.method.MadeUp.assess;
import static thermotwin.analysis.method.MadeUp.codes;
import static thermotwin.analysis.method.MadeUp.faults;
import static thermotwin.analysis.method.MadeUp.log;
import static thermotwin.analysis.method.MadeUp.through;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.Json;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.MadeUp.Trace;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.point.DkdPoint;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Unit;

class DkdTest {
  private static final String BARE = "method: dkd-r-5-7\nsetpoints: [40]\nreference_channel: T8\n";
  private static final String PLANNED =
      "method: dkd-r-5-7\nsetpoints: [40]\ntolerance: 2\n" + MadeUp.cube(0.5);

  /**
   * T8 has a mean of 40.3 and alternates by ±0.1; T0 is 0.8 below it and swings ±0.2 against it.
   */
  private static final Trace STEADY =
      (sensor, timeS) -> {
        double sign = timeS % 120 == 0 ? 1 : -1;
        return sensor == 0 ? 39.5 - 0.2 * sign : (sensor == 7 ? 40.2 : 40.3) + 0.1 * sign;
      };

  private static final Recording LOG = log(9, 31 * 60, 60, STEADY);

  /**
   * Acta IMEKO 14(2), 2025; the 95 % half-widths come from convolving its budget's distributions in
   * SciPy.
   */
  @ParameterizedTest
  @CsvSource({
    "35, 34.855, 0.073, 0.029, 0.821, 0.524, 0.225, 0.183, 0.54, 23.170, 2.069, 1.12, 0.9965",
    "37, 36.554, 0.372, 0.033, 0.912, 0.483, 0.252, 0.223, 0.60, 22.431, 2.074, 1.24, 1.0936",
    "40, 39.577, 0.346, 0.030, 0.887, 0.515, 0.217, 0.217, 0.58, 22.552, 2.069, 1.20, 1.0657"
  })
  void reproducesThePublishedOven(
      int setpoint,
      double mean,
      double correction,
      double typeA,
      double instantaneous,
      double betweenMeans,
      double anyLocation,
      double atReference,
      double standard,
      double dof,
      double k,
      double expanded,
      double monteCarlo)
      throws IOException {
    DkdPoint point =
        point(
            assess(
                MadeUp.examplePlan("dkd-r-5-7/" + setpoint + "C.yaml"),
                MadeUp.exampleLog("dkd-r-5-7/" + setpoint + "C.csv")));
    assertThat(
            new double[] {
              point.mean(),
              point.correction(),
              point.repeatability(),
              point.inhomogeneityInstantaneous(),
              point.inhomogeneity(),
              point.instabilityAnyLocation(),
              point.instability(),
              point.k()
            })
        .containsExactly(
            new double[] {
              mean, correction, typeA, instantaneous, betweenMeans, anyLocation, atReference, k
            },
            within(0.0005));
    assertThat(point.standard()).isCloseTo(standard, within(0.005));
    assertThat(point.expanded()).isCloseTo(expanded, within(0.005));
    // The paper's 0.820 K for an inhomogeneity of 0.821 K alone moves this by 0.03.
    assertThat(point.dof()).isCloseTo(dof, within(0.05));
    // Three standard errors of a million trials.
    assertThat(point.monteCarloHalfWidth()).isCloseTo(monteCarlo, within(0.003));
  }

  @Test
  void thePublishedDriftIsTheOverallRange() {
    DkdPoint point =
        point(
            assess(
                "{method: dkd-r-5-7, setpoints: [40], reference_channel: Ch5}",
                MadeUp.exampleLog("dkd-r-5-7/drift-40C.csv")));
    assertThat(point.overallRange()).isCloseTo(0.313, within(1e-9));
    assertThat(point.drifts().get(0).range()).isCloseTo(39.587 - 39.323, within(1e-9));
    assertThat(point.drifts().get(8).range()).isCloseTo(39.636 - 39.502, within(1e-9));
  }

  @Test
  void fifteenReadingsAreNotedAndNeverPass() {
    String plan = "method: dkd-r-5-7\nsetpoints: [37]\nreference_channel: ch5\n";
    Recording log = MadeUp.exampleLog("dkd-r-5-7/37C.csv");
    Assessment calibrated = assess(plan, log);
    assertThat(calibrated.verdict()).isEqualTo(Verdict.NOT_ASSESSED);
    assertThat(codes(calibrated)).contains("too-few-readings", "display-assumed");
    assertThat(faults(assess(plan + "tolerance: 2", log))).containsExactly("too-few-readings");
    assertThat(assess(plan + "tolerance: 0.5", log).verdict()).isEqualTo(Verdict.FAIL);
  }

  /** DKD-R 5-7 (2004), page 23, from readings that have the example's half-widths. */
  @Test
  void givesTheGuidelinesWorkedExample() {
    String plan =
        """
        method: dkd-r-5-7
        setpoints: [{value: 250, display: 250.4}]
        reference_channel: T8
        instruments: {controller: {resolution: 0.1}, logger: {resolution: 0.01}}
        dkd:
          method: B
          radiation: {procedure: S1}
          given: [{setpoint: 250, radiation_difference: 5, empty_reference: 253.02}]
        budget:
          change:
            sensor_cal: {expanded: 0.05, k: 2}
            sensor_drift: {half_width: 0.05}
            self_heating: {half_width: 0.05}
            repeatability: {standard: 0.024}
            display: {standard: 0.130}
        """;
    DkdPoint point =
        point(
            assess(
                plan,
                log(
                    9,
                    31 * 60,
                    60,
                    (s, t) -> 252.22 + (s == 3 ? 0.8 : 0) + (t % 120 == 0 ? 0.6 : -0.6))));
    assertThat(point.standard()).isCloseTo(0.834, within(0.0005));
    assertThat(point.uncertainty().reported()).hasToString("1.7");
    assertThat(point.correction()).isCloseTo(1.82, within(1e-9));
  }

  @Test
  void reportsBothDefinitionsAndBudgetsTheOneChosen() {
    DkdPoint point = point(assess(BARE, LOG));
    assertThat(
            new double[] {
              point.inhomogeneity(),
              point.inhomogeneityInstantaneous(),
              point.instability(),
              point.instabilityAnyLocation(),
              point.correction()
            })
        .containsExactly(new double[] {0.8, 1.1, 0.1, 0.2, 0.3}, within(1e-9));
    assertThat(point.standard())
        .isCloseTo(Math.sqrt((0.64 + 0.01 + 0.09) / 3 + 0.01 / 31), within(1e-9));
    assertThat(
            point(
                    assess(
                        BARE + "dkd: {inhomogeneity: instantaneous, instability: any-location}",
                        LOG))
                .standard())
        .isCloseTo(Math.sqrt((1.21 + 0.04 + 0.09) / 3 + 0.04 / 31), within(1e-9));
    assertThat(Json.line(point))
        .contains(
            "\"inhomogeneity_instantaneous\"",
            "\"instability_any_location\"",
            "\"monte_carlo_half_width\"")
        .doesNotContain("\"uncertainty\"");
  }

  @Test
  void correctsThePolledDisplayAtTheCentreSensor() {
    Assessment result = assess(PLANNED, MadeUp.with(LOG, Plan.CONTROLLER, Unit.CELSIUS, t -> 40.1));
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(point(result).referenceChannel()).isEqualTo("T8");
    assertThat(point(result).correction()).isCloseTo(0.2, within(1e-9));
  }

  @Test
  void aFahrenheitPlanScalesEveryDifference() {
    DkdPoint celsius = point(assess(BARE, LOG));
    DkdPoint fahrenheit = point(assess(BARE.replace("[40]", "[104]") + "unit: F", LOG));
    assertThat(fahrenheit.expanded()).isCloseTo(1.8 * celsius.expanded(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"S1, 0.8", "S2, 4", "S3, 0.4"})
  void aRadiationThermometerIsNoLocation(String procedure, double halfWidth) {
    Assessment result =
        assess(
            BARE + "tolerance: 2\ndkd: {radiation: {procedure: " + procedure + ", channel: Wall}}",
            MadeUp.with(LOG, "Wall", Unit.CELSIUS, t -> 44.3));
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(point(result).radiation()).isCloseTo(halfWidth, within(1e-9));
    assertThat(point(result).inhomogeneity()).isCloseTo(0.8, within(1e-9));
  }

  @Test
  void methodCGivesAResultAtEachLocation() {
    String plan =
        PLANNED
            + "dkd: {method: C, pairs: [{location: T1, companion: T0}, {location: T2, companion: T3}]}";
    Assessment result = assess(plan, LOG);
    assertThat(
            point(result).locations().stream()
                .mapToDouble(DkdPoint.Location::inhomogeneity)
                .toArray())
        .containsExactly(new double[] {0.8, 0}, within(1e-9));
    assertThat(faults(result)).containsOnly("placement"); // They are 50 cm apart.
  }

  @Test
  void whatIsMissingOrDoubtfulNeverPasses() {
    Recording hour = log(9, 3540, 60, STEADY);
    assertThat(faults(assess(PLANNED, log(9, 3540, 60, STEADY.with(2, 600, 1200, Double.NaN)))))
        .containsExactly("dead-sensor");
    assertThat(faults(assess(PLANNED, MadeUp.without(hour, 600, 900)))).containsExactly("gap");
    assertThat(faults(assess(PLANNED, log(9, 1500, 30, STEADY)))).containsExactly("hold-too-short");
    assertThat(
            faults(
                assess(
                    PLANNED, log(9, 3540, 60, through(0, 39, 3540, 41).plus((s, t) -> 0.01 * s)))))
        .containsExactly("drift");
    assertThat(faults(assess(PLANNED, log(9, 3540, 60, STEADY.with(2, 600, 600, 42.1)))))
        .containsExactly("out-of-band");
    assertThat(faults(assess(PLANNED + "dkd: {fan: false}", hour)))
        .containsExactly("hold-too-short");
    assertThat(faults(assess(PLANNED + "dkd: {ambient: 5}", hour)))
        .containsExactly("radiation-undetermined");
    assertThat(faults(assess(PLANNED + "dkd: {method: B}", hour)))
        .containsExactly("loading-undetermined");
    assertThat(faults(assess(PLANNED + "dkd: {load: {power_w: 101, chamber_power_w: 1000}}", hour)))
        .containsExactly("load-power");
    assertThat(faults(assess(PLANNED.replace("[0.5, 0.5, 0.0]", "[0.3, 0.5, 0.0]"), hour)))
        .containsExactly("placement");
    assertThat(faults(assess(PLANNED.replace(MadeUp.cube(0.5), MadeUp.cube(1.5)), hour)))
        .containsExactly("too-few-sensors");
  }

  @Test
  void theGuardBandIsTheUncertaintyOfAReading() {
    String guarded = BARE + "tolerance: 1\ndecision: {rule: guard-band}\n";
    assertThat(faults(assess(guarded, LOG))).containsExactly("budget-incomplete");
    // The lowest reading is 0.3 K inside the limit, and U of the correction is about 1 K.
    assertThat(assess(guarded + "budget: {change: {sensor_cal: {standard: 0.14}}}", LOG).verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(faults(assess(guarded + "budget: {change: {sensor_cal: {standard: 0.16}}}", LOG)))
        .containsExactly("guard-band");
  }

  @Test
  void closeSetpointsAreToldApartAndTheirStepsLeftOut() {
    Trace steps =
        through(0, 22, 600, 35.4, 1500, 35, 6000, 35, 6300, 37, 12_000, 37, 12_300, 40, 20_000, 40);
    String plan = BARE.replace("[40]", "[35, 37, 40]");
    Assessment result =
        assess(
            plan,
            MadeUp.surveyed(
                plan, log(9, 20_000, 60, steps.plus((s, t) -> 0.3 + 0.02 * Math.sin(t + s)))));
    assertThat(result.verdict()).isEqualTo(Verdict.NOT_ASSESSED);
    assertThat(result.points())
        .hasSize(3)
        .allSatisfy(
            point -> {
              assertThat(((DkdPoint) point).correction()).isCloseTo(0.3, within(0.01));
              assertThat(((DkdPoint) point).instability()).isLessThan(0.03);
            });
  }

  @Test
  void theReferenceLocationIsNeverGuessed() {
    assertThatThrownBy(() -> assess("{method: dkd-r-5-7, setpoints: [40]}", LOG))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--reference-channel");
    assertThatThrownBy(() -> assess(BARE.replace("T8", "T88"), LOG))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("T88");
  }

  private static DkdPoint point(Assessment assessment) {
    return (DkdPoint) assessment.points().get(0);
  }
}
