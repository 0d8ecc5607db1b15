package thermotwin.analysis.method.internal.steam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static thermotwin.analysis.method.MadeUp.assess;
import static thermotwin.analysis.method.MadeUp.codes;
import static thermotwin.analysis.method.MadeUp.faults;
import static thermotwin.analysis.method.MadeUp.through;
import static thermotwin.analysis.method.internal.steam.Loads.log;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.MadeUp.Trace;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.point.SteamPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;

class SteamTest {
  private static final String PLAN = "method: steam\nsetpoints: [134]\nreference_channel: T0\n";
  private static final String PRESSURE = PLAN + "steam: {pressure: {channel: P, unit: kPa}}";

  /** At 134 °C or more from 100 s to 311 s, after one air-removal pulse. */
  private static final Trace CYCLE =
      through(0, 60, 10, 131, 20, 60, 60, 114, 100, 134, 102, 135, 310, 135, 370, 75);

  /** Steam tables: 135 °C boils at 313.2 kPa, and the pressure falls by 3 % a kelvin. */
  private static double kpa(double timeS) {
    return 313.2 * Math.exp(0.0293 * (CYCLE.at(0, timeS) - 135));
  }

  @Test
  void formulasMatchTheirCheckValues() {
    SteamRules rules = SteamRules.of(MadeUp.plan(PLAN));
    assertThat(rules.f0Min(Series.of(0, 900), Series.of(121, 121), 900))
        .isCloseTo(14.66, within(0.005));
    assertThat(rules.f0Min(Series.of(0, 180), Series.of(134, 134), 900))
        .isCloseTo(58.5, within(0.05));
    assertThat(rules.saturation().applyAsDouble(205.0)).isCloseTo(121.01, within(0.005));
    assertThat(rules.saturation().applyAsDouble(304.2)).isCloseTo(134.01, within(0.005));
    // Water boils at 99.97 °C under one atmosphere.
    assertThat(rules.saturation().applyAsDouble(101.325)).isCloseTo(99.97, within(0.05));
  }

  @Test
  void aCleanCyclePassesWithTheClosedFormsF0() {
    Assessment result = assess(PLAN, log(3, 370, 1, CYCLE.with(-1, 0, 59, 60)));
    SteamPoint point = point(result);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(new double[] {point.holdStartS(), point.holdEndS(), point.equilibrationTimeS()})
        .containsExactly(100, 311, 0);
    // A ramp of r K/s to a rate L earns L·z/(r·ln 10) seconds, less what it starts from.
    double rate = Math.pow(10, 1.39);
    double seconds =
        208 * rate + (rate - Math.pow(10, -0.71)) * 20 / Math.log(10) + rate * 10 / Math.log(10);
    assertThat(point.f0Min()).isCloseTo(seconds / 60, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({
    "14, 300, PASS",
    "15, 300, INCOMPLETE",
    "16, 300, FAIL",
    "25, 900, PASS",
    "31, 900, FAIL",
    "25, , INCOMPLETE"
  })
  void equilibrationIsJudgedByTheChambersSize(double lagS, String litres, Verdict verdict) {
    Recording log = log(3, 370, 1, (s, t) -> CYCLE.at(s, s == 2 && t < 200 ? t - lagS : t));
    Assessment result =
        assess(PLAN + (litres == null ? "" : "steam: {chamber_litres: " + litres + "}"), log);
    assertThat(point(result).equilibrationTimeS()).isEqualTo(lagS);
    assertThat(result.verdict()).isEqualTo(verdict);
  }

  @Test
  void aBareToleranceNeverReachesBelowTheSterilisationTemperature() {
    assertThat(assess(PLAN + "tolerance: 3", log(3, 370, 1, CYCLE)).verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(failures(PLAN + "tolerance: 3", CYCLE.with(1, 150, 160, 133.5)))
        .containsExactly("out-of-band");
    assertThat(
            assess(PLAN.replace("134", "135.5") + "tolerance: 1.5", log(3, 370, 1, CYCLE))
                .verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void faultsOfTheCycleFail() {
    assertThat(failures(PLAN, CYCLE.with(1, 120, 121, 133.9))).containsExactly("out-of-band");
    assertThat(failures(PLAN, CYCLE.with(1, 290, 311, 133.5))).containsExactly("out-of-band");
    assertThat(failures(PLAN, CYCLE.with(-1, 200, 200, 137.1))).containsExactly("out-of-band");
    assertThat(failures(PLAN, CYCLE.with(1, 200, 210, 134.2).with(2, 200, 210, 136.3)))
        .containsExactly("spread");
    assertThat(failures(PLAN, CYCLE.with(-1, 279, 370, 80))).containsExactly("hold-too-short");
    assertThat(failures(PLAN, CYCLE.with(2, 95, 315, 133))).containsExactly("not-reached");
    assertThat(failures(PLAN, CYCLE.plus((s, t) -> -3))).containsExactly("not-reached");
    assertThat(failures(PLAN + "steam: {min_f0_min: 100}", CYCLE)).containsExactly("f0");
    assertThat(failures(PLAN + "steam: {max_fluctuation: 0.4}", CYCLE))
        .containsExactly("fluctuation");
  }

  @Test
  void whatIsMissingNeverPasses() {
    Recording log = log(3, 370, 1, CYCLE);
    assertThat(incomplete(PLAN, MadeUp.without(log, 150, 160))).containsExactly("gap");
    assertThat(incomplete(PLAN, log(3, 200, 1, CYCLE))).containsExactly("hold-too-short");
    assertThat(incomplete(PLAN, log(3, 270, 1, (s, t) -> CYCLE.at(s, t + 105))))
        .containsExactly("started-late");
    assertThat(incomplete(PLAN, log(3, 370, 1, CYCLE.with(2, 150, 160, Double.NaN))))
        .containsExactly("dead-sensor");
    assertThat(incomplete(PLAN, log(1, 370, 1, CYCLE))).containsExactly("too-few-sensors");
    assertThat(
            incomplete(
                PRESSURE, MadeUp.with(log, "P", Unit.OTHER, t -> t > 200 ? Double.NaN : kpa(t))))
        .containsExactly("dead-sensor");
  }

  @Test
  void thePressureMustImplySaturatedSteam() {
    Recording log = log(3, 370, 1, CYCLE);
    Recording gauge = MadeUp.with(log, "P", Unit.OTHER, t -> (kpa(t) - 101.325) / 100);
    assertThat(assess(PRESSURE, MadeUp.with(log, "P", Unit.OTHER, SteamTest::kpa)).verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(assess(PRESSURE.replace("kPa", "bar, gauge: true"), gauge).verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(assess(PRESSURE.replace("kPa", "bar"), gauge).reason()).contains("gauge pressure");
    assertThat(assess(PRESSURE, MadeUp.with(log, "P", Unit.OTHER, t -> kpa(t) + 25)).reason())
        .contains("air in the steam");
    assertThat(assess(PRESSURE, MadeUp.with(log, "P", Unit.OTHER, t -> kpa(t) - 15)).reason())
        .contains("superheated");
  }

  @Test
  void theLoadsLagAtTheExhaustIsNoFailure() {
    Recording log = log(3, 370, 1, (s, t) -> CYCLE.at(s, t > 200 ? t - 6 : t));
    Assessment result = assess(PRESSURE, MadeUp.with(log, "P", Unit.OTHER, SteamTest::kpa));
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(point(result).holdEndS()).isBetween(310.0, 311.0);
  }

  @Test
  void theSensorAboveThePackMayBeHotterForAMinute() {
    String plan = PLAN + "steam: {above_pack: T2}";
    assertThat(assess(plan, log(3, 370, 1, CYCLE.with(2, 102, 160, 139.5))).verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(failures(plan, CYCLE.with(2, 102, 161, 139.5))).containsExactly("above-pack");
  }

  @Test
  void everyCycleInALogIsJudged() {
    Trace three = (s, t) -> CYCLE.at(s, t % 400);
    assertThat(assess(PLAN, log(3, 1190, 1, three)).points()).hasSize(3);
    assertThat(assess(PLAN, log(3, 1190, 1, three.with(1, 1000, 1001, 133))).reason())
        .startsWith("Cycle 3: ");
  }

  @Test
  void eachSetpointHasItsOwnCycleAndHold() {
    Trace slow = through(400, 60, 500, 122, 1450, 122, 1500, 70);
    String plan = PLAN.replace("[134]", "[134, 121]");
    Recording surveyed =
        MadeUp.surveyed(plan, log(3, 2000, 1, (s, t) -> t < 400 ? CYCLE.at(s, t) : slow.at(s, t)));
    Assessment result = assess(plan, surveyed);
    assertThat(surveyed.durationS()).isBetween(1450.0, 1500.0);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(((SteamPoint) result.points().get(1)).requiredHoldS()).isEqualTo(900);
  }

  @Test
  void aGuardBandTimesTheHoldFromTheAcceptanceLimit() {
    String guarded =
        PLAN + "decision: {rule: guard-band}\nbudget: {change: {sensor_cal: {k: 2, expanded: ";
    Assessment result = assess(guarded + "0.4}}}", log(3, 370, 1, CYCLE));
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(point(result).holdStartS()).isEqualTo(101);
    assertThat(failures(guarded + "1.1}}}", CYCLE)).containsExactly("guard-band");
    assertThat(
            failures(guarded + "0.4}}}", CYCLE.with(1, 105, 105, 133.5).with(1, 120, 120, 133.9)))
        .contains("out-of-band");
  }

  @Test
  void aTemperatureOutsideTheTableNeedsAnAgreedHold() {
    assertThatThrownBy(() -> assess(PLAN.replace("134", "115"), log(3, 370, 1, CYCLE)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("agreed_hold_min");
  }

  @Test
  void theExamplesPassAndFail() {
    String plan = "{method: steam, setpoints: [134]}";
    Assessment passed = assess(plan, MadeUp.exampleLog("steam/pass.csv"));
    assertThat(passed.verdict()).isEqualTo(Verdict.PASS);
    assertThat(codes(passed)).contains("pressure-assumed").doesNotContain("reference-assumed");
    assertThat(assess(plan, MadeUp.exampleLog("steam/air-in-pack.csv")).reason())
        .contains("Air may be left");
  }

  private static List<String> failures(String plan, Trace trace) {
    Assessment result = assess(plan, log(3, 370, 1, trace));
    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    return faults(result);
  }

  private static List<String> incomplete(String plan, Recording log) {
    Assessment result = assess(plan, log);
    assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
    return faults(result);
  }

  private static SteamPoint point(Assessment assessment) {
    return (SteamPoint) assessment.points().get(0);
  }
}
