package thermotwin.analysis.method.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static thermotwin.analysis.method.MadeUp.assess;
import static thermotwin.analysis.method.MadeUp.codes;
import static thermotwin.analysis.method.MadeUp.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.Phase;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.internal.Departure.Rule;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Meaning;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Unit;

/** Each rule alone, after a hold at 495 ± 5 °C that ends at minute 100. */
class DeparturesTest {
  private static final String ONE = "{setpoints: [495], tolerance: 5}";
  private static final String TWO = "{setpoints: [495, 600], tolerance: 5}";

  private static Recording then(Rig rig, double minutes, double... corners) {
    return rig.log(
        minutes,
        DoubleStream.concat(DoubleStream.of(0, 20, 30, 495, 100, 495), DoubleStream.of(corners))
            .toArray());
  }

  private static Recording then(double minutes, double... corners) {
    return then(Rig.QUIET, minutes, corners);
  }

  private static Rule rule(String yaml, Recording log) {
    Plan plan = MadeUp.plan(yaml);
    Stage stage = Stages.split(plan, log.timesS(), Probes.read(plan, log), 1800).get(0);
    Course course =
        Course.of(
            stage,
            Soak.searchBand(plan, stage.setpoint()),
            Steadiness.of(plan, 30, 0.5),
            RuleBook.open(plan),
            log);
    return course.doubt().map(Course.Doubt::departure).or(course::departure).orElseThrow().rule();
  }

  private static Recording withSetpoint(Recording log, double... corners) {
    List<Channel> channels = new ArrayList<>(log.channels());
    channels.add(
        new Channel(
                "SP",
                Unit.CELSIUS,
                log.timesS().map(s -> Rig.through(corners).applyAsDouble(s / 60)))
            .withMeaning(
                new Meaning(
                    Meaning.Quantity.TEMPERATURE,
                    Meaning.Role.SET_POINT,
                    Meaning.Basis.GIVEN,
                    "",
                    "",
                    "")));
    return log.withChannels(channels);
  }

  private static Recording withdrawn(int sensors, double apartMin) {
    Recording log = then(160, 160, 495);
    for (int sensor = 0; sensor < sensors; sensor++) {
      double at = 100 + sensor * apartMin;
      log = Rig.altered(log, sensor, (m, v) -> m > at ? 22 + (v - 22) * Math.exp(at - m) : v);
    }
    return log;
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 100, 1000})
  void aRampOfAnySpeedGoesOnToTheNextSetpoint(double minutes) {
    assertThat(rule(TWO, then(160 + minutes, 100 + minutes, 600))).isEqualTo(Rule.NEXT_SETPOINT);
  }

  @Test
  void dwellingOrCreepingOnTheWayToTheNextSetpointIsAnOvershoot() {
    for (Recording log :
        List.of(then(200, 102, 504, 109, 504, 120, 600), then(240, 160, 505, 170, 600))) {
      assertThat(rule(TWO, log)).isEqualTo(Rule.UNEXPLAINED);
      assertThat(faults(assess(TWO, log))).contains("overshoot");
    }
  }

  @Test
  void aCoolDownKeepsItsPaceUntilItIsHalfWayToTheRoom() {
    assertThat(rule(ONE, then(160, 160, 465))).isEqualTo(Rule.COOL_DOWN);
    assertThat(rule(ONE, then(300, 160, 200))).isEqualTo(Rule.COOL_DOWN);
    assertThat(rule(ONE, then(300, 160, 400))).isEqualTo(Rule.UNEXPLAINED);
    assertThat(rule(ONE, then(400, 400, 470))).isEqualTo(Rule.UNEXPLAINED);
    assertThat(rule(ONE, then(130, 104, 460, 130, 452))).isEqualTo(Rule.UNEXPLAINED);
    assertThat(rule(ONE, then(108, 102, 460, 108, 480))).isEqualTo(Rule.UNEXPLAINED);
  }

  @Test
  void aLogMayEndInACoolDownBeforeAnySensorHasLeftTheBand() {
    assertThat(rule(ONE, then(106, 160, 465))).isEqualTo(Rule.COOL_DOWN);
  }

  @Test
  void cyclingDoesNotHideAPlateauAtALowTemperature() {
    Rig cycling = new Rig(1, 60, 0.1, 0.05, 1.4, 12);
    Recording log = cycling.log(125, 0, 20, 20, 80, 100, 80, 103, 70);
    assertThat(rule("{setpoints: [80], tolerance: 5}", log)).isEqualTo(Rule.UNEXPLAINED);
  }

  @Test
  void aFreezerCoolsDownUpwards() {
    String plan = "{setpoints: [-75], tolerance: 5}";
    assertThat(rule(plan, Rig.QUIET.log(220, 0, 20, 30, -75, 100, -75, 220, -50)))
        .isEqualTo(Rule.COOL_DOWN);
    assertThat(rule(plan, Rig.QUIET.log(130, 0, 20, 30, -75, 100, -75, 130, -100)))
        .isEqualTo(Rule.UNEXPLAINED);
  }

  @Test
  void aWithdrawalIsOfEverySensorWithinMinutes() {
    assertThat(rule(ONE, withdrawn(9, 1.5))).isEqualTo(Rule.WITHDRAWAL);
    assertThat(faults(assess(ONE, withdrawn(9, 4)))).contains("out-of-band");
    assertThat(faults(assess(ONE, withdrawn(8, 1)))).contains("out-of-band");
  }

  @Test
  void aLoggedSetpointExplainsAPlateauButOnlyFromWhenItChanges() {
    Recording log = then(160, 105, 487);
    assertThat(rule(ONE, withSetpoint(log, 0, 495, 100, 495, 101, 487))).isEqualTo(Rule.LOGGED);
    assertThat(rule(ONE, withSetpoint(log, 0, 495, 140, 495, 141, 487)))
        .isEqualTo(Rule.UNEXPLAINED);
    assertThat(rule(ONE, withSetpoint(log, 0, 495, 100, 495, 101, 492)))
        .isEqualTo(Rule.UNEXPLAINED);
  }

  @Test
  void aRampThatTheLoggedSetpointDidNotAskForIsNoTransition() {
    Recording log = withSetpoint(then(220, 150, 600), 0, 495, 130, 495, 131, 600);
    assertThat(faults(assess(TWO, log))).contains("overshoot");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ams2750", "dkd-r-5-7", "iec-60068-3-5"})
  void whatIsUnexplainedRulesOutAPassUntilItIsDeclared(String method) {
    String plan = "{method: " + method + ", reference_channel: T0, tolerance: 5, setpoints: [%s]}";
    Recording log = then(160, 103, 480);
    Assessment refused = assess(plan.formatted("495"), log);
    assertThat(faults(refused)).containsExactly("unexplained-departure");
    assertThat(refused.reason()).contains("left_at_s (here 6000)");
    Assessment declared = assess(plan.formatted("{value: 495, left_at_s: 6000}"), log);
    assertThat(declared.verdict()).isEqualTo(Verdict.PASS);
    assertThat(codes(declared)).contains("departure-declared");
    assertThat(faults(assess(plan.formatted("{value: 495, left_at_s: 8000}"), log)))
        .containsExactly("unexplained-departure");
  }

  @Test
  void aHoldSetByHandDeclaresItsEnd() {
    Assessment result =
        assess(
            "{setpoints: [{value: 495, hold_from_s: 3000, hold_to_s: 5400}], tolerance: 5}",
            then(160, 103, 480));
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(codes(result)).contains("departure-declared");
    assertThat(result.account().phases())
        .extracting(Phase::kind)
        .containsExactly("approach", "hold", "after-hold", "unexplained");
  }

  @Test
  void passingThroughTheBandNeitherStartsNorEndsAHold() {
    assertThat(faults(assess(TWO, then(360, 200, 100, 300, 600)))).isEmpty();
    Recording undershoots = Rig.QUIET.log(220, 0, 20, 30, 600, 100, 600, 150, 485, 160, 495);
    assertThat(faults(assess("{setpoints: [600, 495], tolerance: 5}", undershoots))).isEmpty();
  }
}
