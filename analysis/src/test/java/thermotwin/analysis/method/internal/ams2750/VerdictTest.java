package thermotwin.analysis.method.internal.ams2750;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static thermotwin.analysis.method.MadeUp.codes;
import static thermotwin.analysis.method.internal.ams2750.Logs.BARE;
import static thermotwin.analysis.method.internal.ams2750.Logs.PLANNED;
import static thermotwin.analysis.method.internal.ams2750.Logs.assess;
import static thermotwin.analysis.method.internal.ams2750.Logs.clean;
import static thermotwin.analysis.method.internal.ams2750.Logs.log;
import static thermotwin.analysis.method.internal.ams2750.Logs.point;
import static thermotwin.analysis.method.internal.ams2750.Logs.profile;
import static thermotwin.analysis.method.internal.ams2750.Logs.with;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.point.UniformityPoint;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.recording.Recording;

class VerdictTest {
  private static Assessment expect(
      Verdict verdict, String code, String plan, int minutes, Logs.Trace trace) {
    Assessment assessment = assess(plan, log(9, minutes, trace));
    assertThat(assessment.verdict()).as(assessment.findings().toString()).isEqualTo(verdict);
    assertThat(codes(assessment)).contains(code);
    return assessment;
  }

  @Test
  void aCleanLogPassesWithoutAPlanAndSaysWhatWasNotChecked() {
    UniformityPoint point = point(expect(Verdict.PASS, "no-plan", BARE, 80, clean()));
    assertThat(point.holdStartS()).isEqualTo(20 * 60);
    assertThat(point.holdEndS()).isEqualTo(60 * 60);
    assertThat(point.uniformity()).isCloseTo(2, within(0.05));
  }

  @Test
  void aSlowApproachAndCoolDownAreNotPartOfTheHold() {
    UniformityPoint point =
        point(
            expect(
                Verdict.PASS, "no-plan", BARE, 130, profile(0, 470, 50, 495, 90, 495, 130, 475)));
    assertThat(point.holdStartS()).isBetween(49 * 60.0, 51 * 60.0);
    assertThat(point.holdEndS()).isBetween(89 * 60.0, 91 * 60.0);
  }

  @Test
  void recoveryAndLagFollowTheFirstAndLastSensor() {
    UniformityPoint point =
        point(assess(BARE, log(3, 70, (sensor, minute) -> minute < 10 + 4 * sensor ? 400 : 495)));
    assertThat(point.recoveryTimeS()).isEqualTo(18 * 60);
    assertThat(point.lagTimeS()).isEqualTo(8 * 60);
  }

  @Property(seed = "1", tries = 300)
  void oneReadingOutsideTheBandAnywhereInTheHoldFails(
      @ForAll @IntRange(max = 8) int sensor,
      @ForAll @IntRange(min = 21, max = 109) int minute,
      @ForAll @IntRange(min = 1, max = 9) int length,
      @ForAll boolean high,
      @ForAll @DoubleRange(min = 0.01, max = 50) double by) {
    Logs.Trace trace =
        with(
            profile(0, 20, 20, 495, 120, 495, 140, 200),
            sensor,
            minute,
            minute + length - 1,
            high ? 500 + by : 490 - by);
    UniformityPoint point = point(expect(Verdict.FAIL, "out-of-band", BARE, 140, trace));
    assertThat(minute * 60.0).isBetween(point.holdStartS(), point.holdEndS());
  }

  @Property(seed = "2", tries = 200)
  void noiseAndCyclingInsideTheBandPass(
      @ForAll long seed,
      @ForAll @DoubleRange(max = 0.4) double noise,
      @ForAll @DoubleRange(max = 1.5) double swing,
      @ForAll @DoubleRange(min = 2.5, max = 20) double periodMin) {
    Random random = new Random(seed);
    double phase = random.nextDouble() * 7;
    Logs.Trace base = profile(0, 20, 20, 495, 65, 495, 80, 200);
    expect(
        Verdict.PASS,
        "no-plan",
        BARE,
        80,
        (sensor, minute) ->
            base.at(sensor, minute)
                + swing * Math.sin(phase + 2 * Math.PI * minute / periodMin)
                + noise * random.nextGaussian());
  }

  @Property(seed = "3", tries = 300)
  void arbitraryReadingsNeverPassWithAReadingOutsideTheHoldsBand(
      @ForAll long seed, @ForAll @IntRange(max = 90) int minutes, @ForAll boolean several) {
    Random random = new Random(seed);
    double[] odd = {Double.NaN, 489, 501, 20, 550, 1e30, -1e30};
    double rate = Math.pow(random.nextDouble(), 6);
    Assessment assessment =
        assess(
            several ? "{setpoints: [495, 550], tolerance: 5}" : BARE,
            log(
                3,
                minutes,
                (sensor, minute) ->
                    random.nextDouble() < rate ? odd[random.nextInt(odd.length)] : 495));
    UniformityPoint point = point(assessment);
    assertThat(
            assessment.verdict() != Verdict.PASS
                || (point.min() >= 490
                    && point.furthest() <= 500
                    && point.holdEndS() - point.holdStartS() >= 1800))
        .isTrue();
  }

  @Test
  void overshootFailsWheneverItHappens() {
    expect(Verdict.FAIL, "overshoot", BARE, 80, with(clean(), 3, 19, 19, 500.2));
    expect(Verdict.FAIL, "overshoot", BARE, 80, with(clean(), 3, 70, 70, 503));
    expect(Verdict.FAIL, "overshoot", BARE, 80, profile(0, 520, 10, 495, 80, 495));
    expect(Verdict.FAIL, "overshoot", BARE, 90, profile(0, 20, 20, 495, 60, 495, 63, 520, 90, 300));
    expect(Verdict.FAIL, "overshoot", BARE, 80, profile(0, 20, 20, 495, 60, 495, 62, 502, 80, 502));
    expect(
        Verdict.FAIL, "overshoot", BARE, 120, profile(0, 20, 20, 520, 40, 520, 50, 495, 120, 495));
  }

  @Test
  void aFreezerOvershootsDownwardsAndMayWarmUpAfterwards() {
    String freezer = "{setpoints: [-23], tolerance: 5}";
    expect(Verdict.PASS, "no-plan", freezer, 90, profile(0, 20, 20, -23, 60, -23, 90, 10));
    expect(Verdict.FAIL, "overshoot", freezer, 90, profile(0, 20, 20, -29, 25, -23, 90, -23));
  }

  @Test
  void aSensorThatLeavesWhileTheFurnaceHoldsIsNoCoolDown() {
    expect(Verdict.FAIL, "out-of-band", BARE, 80, with(clean(), 2, 55, 60, 488));
    expect(Verdict.FAIL, "out-of-band", BARE, 60, with(clean(), 2, 60, 60, 488));
    expect(
        Verdict.FAIL,
        "out-of-band",
        BARE,
        90,
        profile(0, 20, 20, 495, 60, 495, 62, 489.8, 90, 489.8));
  }

  @Test
  void leavingAndComingBackFailsEvenAfterAFullHold() {
    expect(
        Verdict.FAIL,
        "out-of-band",
        BARE,
        90,
        profile(0, 20, 20, 495, 60, 495, 62, 470, 66, 492, 67, 492, 90, 300));
  }

  @Test
  void aSensorThatNeverArrivesFails() {
    Logs.Trace base = clean();
    expect(
        Verdict.FAIL,
        "out-of-band",
        BARE,
        80,
        (sensor, minute) -> base.at(sensor, minute) - (sensor == 0 ? 6 : 0));
  }

  @Test
  void noiseAtTheLimitOnTheWayInIsNoFailure() {
    Logs.Trace slow = profile(0, 480, 75, 495, 120, 495);
    expect(Verdict.PASS, "hovered-at-limit", BARE, 120, with(slow, 0, 58, 58, 489.9));
  }

  @Test
  void theNextSetpointMustBeInThePlan() {
    Logs.Trace two = profile(0, 20, 20, 495, 60, 495, 70, 550, 110, 550, 160, 400);
    expect(Verdict.INCOMPLETE, "next-setpoint-assumed", BARE, 160, two);
    expect(Verdict.FAIL, "overshoot", PLANNED, 160, two);
    Assessment both =
        expect(Verdict.PASS, "budget-assumed", PLANNED.replace("[495]", "[495, 550]"), 160, two);
    assertThat(both.points())
        .extracting(PointResult::holdStartS)
        .containsExactly(20 * 60.0, 70 * 60.0);
  }

  @Test
  void setpointsMayDescendAndTheirBandsMayOverlap() {
    expect(
        Verdict.PASS,
        "no-plan",
        "{setpoints: [550, 495], tolerance: 5}",
        120,
        profile(0, 20, 20, 550, 60, 550, 80, 495, 120, 495));
    expect(
        Verdict.PASS,
        "no-plan",
        "{setpoints: [495, 499], tolerance: 5}",
        110,
        profile(0, 20, 20, 495, 60, 495, 68, 499, 110, 499));
    expect(Verdict.INCOMPLETE, "no-hold", "{setpoints: [495, 600], tolerance: 5}", 80, clean());
  }

  @Test
  void thirtyMinutesPassAndTwentyNineDoNot() {
    expect(Verdict.PASS, "no-plan", BARE, 50, clean());
    expect(Verdict.INCOMPLETE, "hold-too-short", BARE, 49, clean());
    expect(Verdict.INCOMPLETE, "no-hold", BARE, 10, clean());
  }

  @Test
  void aContinuingDriftIsNeverAPass() {
    expect(Verdict.INCOMPLETE, "drift", BARE, 80, profile(0, 20, 20, 493, 80, 496));
    expect(Verdict.INCOMPLETE, "drift", BARE, 80, profile(0, 20, 20, 495, 60, 495, 80, 497));
    Logs.Trace base = profile(0, 20, 20, 495, 80, 495);
    expect(
        Verdict.INCOMPLETE,
        "drift",
        BARE,
        80,
        (sensor, minute) -> base.at(sensor, minute) + (sensor == 4 ? 0.03 * minute : 0));
  }

  @Test
  void aGapOrADeadSensorIsNeverAPass() {
    expect(Verdict.INCOMPLETE, "gap", BARE, 80, with(clean(), -1, 30, 33, Double.NaN));
    expect(Verdict.INCOMPLETE, "gap", BARE, 80, with(clean(), -1, 15, 19, Double.NaN));
    expect(Verdict.INCOMPLETE, "dead-sensor", BARE, 80, with(clean(), 5, 40, 80, Double.NaN));
    expect(Verdict.INCOMPLETE, "dead-sensor", BARE, 80, with(clean(), 5, 0, 80, 495));
    expect(Verdict.PASS, "dropout", BARE, 80, with(clean(), 5, 40, 40, Double.NaN));
  }

  @Test
  void aHoldSetByHandIsReportedAndCannotHideAnOvershoot() {
    String byHand = "{setpoints: [{value: 495, hold_from_s: 1680, hold_to_s: 3600}], tolerance: 5}";
    Assessment dodged =
        expect(Verdict.PASS, "hold-set-by-hand", byHand, 80, with(clean(), 1, 24, 24, 489));
    assertThat(codes(dodged)).contains("excursion-outside-hold");
    assertThat(point(dodged).holdStartS()).isEqualTo(1680);
    expect(Verdict.FAIL, "overshoot", byHand, 80, with(clean(), 1, 24, 24, 501));
  }

  @Test
  void aReadingOnTheLimitIsInsideAndRoundingIsThePlansChoice() {
    expect(Verdict.PASS, "no-plan", BARE, 80, with(clean(), 1, 40, 40, 500));
    expect(Verdict.FAIL, "overshoot", BARE, 80, with(clean(), 1, 40, 40, 500.04));
    String rounded = "{setpoints: [495], tolerance: 5, ams2750: {comparison: rounded}}";
    expect(Verdict.PASS, "no-plan", rounded, 80, with(clean(), 1, 40, 40, 500.05));
    expect(Verdict.FAIL, "overshoot", rounded, 80, with(clean(), 1, 40, 40, 500.06));
    expect(
        Verdict.FAIL,
        "overshoot",
        rounded.replace("tolerance: 5", "tolerance: 5.1"),
        80,
        with(clean(), 1, 40, 40, 500.15));
  }

  @Test
  void classLimitsAreNotConvertedBetweenUnits() {
    // Class 4 is ±20 °F or ±10 °C, though 20 °F is 11.1 K.
    Logs.Trace hot = with(clean(), 1, 40, 40, 506);
    expect(Verdict.FAIL, "overshoot", "{setpoints: [495], ams2750: {class: 4}}", 80, hot);
    assertThat(
            point(
                    expect(
                        Verdict.PASS,
                        "no-plan",
                        "{unit: F, setpoints: [923], ams2750: {class: 4}}",
                        80,
                        hot))
                .band())
        .isEqualTo(new Band(903, 943));
    expect(
        Verdict.FAIL,
        "out-of-band",
        "{setpoints: [495], tolerance: {below: 0.5, above: 8}}",
        80,
        clean());
  }

  @Test
  void aGuardBandUsesTheUncertaintyOfAReading() {
    // 2·√((1.5² + 0.7² + 0.1²)/3 + 0.3²) = 2.007 K, where the uniformity's U is 2.4 K.
    String guarded = "{setpoints: [495], tolerance: 5, decision: {rule: guard-band}}";
    assertThat(
            point(expect(Verdict.PASS, "no-plan", guarded, 80, with(clean(), 8, 40, 40, 497.9)))
                .expandedReading())
        .isCloseTo(2.007, within(0.001));
    expect(Verdict.FAIL, "guard-band", guarded, 80, with(clean(), 8, 40, 40, 498.1));
  }

  @Property(seed = "4", tries = 40)
  void aLiveSurveyStopsAsSoonAsItWouldPass(
      @ForAll @DoubleRange(min = 1, max = 25) double lagMin, @ForAll long seed) {
    Random random = new Random(seed);
    Recording whole =
        log(
            9,
            400,
            (sensor, minute) ->
                495
                    + 0.2 * sensor
                    - 475 * Math.exp(-minute / lagMin)
                    + 0.1 * random.nextGaussian());
    Assessment assessment = assess(PLANNED, MadeUp.surveyed(PLANNED, whole));
    assertThat(assessment.verdict()).as(assessment.reason()).isEqualTo(Verdict.PASS);
    assertThat(point(assessment).holdEndS() - point(assessment).holdStartS())
        .isBetween(1800.0, 3000.0);
  }
}
