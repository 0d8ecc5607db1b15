package thermotwin.analysis.method.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static thermotwin.analysis.method.MadeUp.assess;
import static thermotwin.analysis.method.MadeUp.codes;
import static thermotwin.analysis.method.MadeUp.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Meaning;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Unit;

/** Faults that resemble something harmless, each beside the harmless log. */
class DisguisedFaultsTest {
  private static final String ONE = "{setpoints: [495], tolerance: 5}";
  private static final Recording HELD = Rig.QUIET.log(150, 0, 20, 30, 495, 150, 495);

  private static Verdict verdict(String plan, Recording log) {
    return assess(plan, log).verdict();
  }

  @Test
  void aDoorFromWhichTheFurnaceRecoversIsNoCoolDown() {
    Recording off = Rig.QUIET.log(120, 0, 20, 30, 495, 100, 495, 102, 150, 120, 100);
    Recording door = Rig.QUIET.log(120, 0, 20, 30, 495, 100, 495, 102, 150, 120, 400);
    assertThat(verdict(ONE, off)).isEqualTo(Verdict.PASS);
    assertThat(faults(assess(ONE, door))).containsExactly("unexplained-departure");
  }

  @Test
  void overshootAfterComingDownFromAHotterSetpointFails() {
    String plan = "{setpoints: [600, 495], tolerance: 5}";
    for (double peak : new double[] {497, 505}) {
      Recording log =
          Rig.QUIET.log(
              220, 0, 20, 30, 600, 90, 600, 120, 480, 126, peak, 129, peak, 133, 495, 220, 495);
      assertThat(faults(assess(plan, log)))
          .isEqualTo(peak > 500 ? List.of("overshoot") : List.of());
    }
  }

  @Test
  void aDeclaredDepartureThatDidNotHappenHidesNothing() {
    String plan = "{setpoints: [{value: 495, left_at_s: 6000}], tolerance: 5}";
    Recording hot = Rig.altered(HELD, 3, (minute, c) -> minute > 110 && minute < 115 ? c + 9 : c);
    Recording cold = Rig.altered(HELD, 3, (minute, c) -> minute > 110 && minute < 115 ? c - 9 : c);
    Recording raised = Rig.QUIET.log(150, 0, 20, 30, 495, 115, 495, 150, 540);
    assertThat(faults(assess(plan, hot))).containsExactly("overshoot");
    assertThat(codes(assess(plan, cold))).contains("excursion-outside-hold");
    assertThat(verdict(plan, raised)).isEqualTo(Verdict.PASS);
  }

  @Test
  void aMinorityThatSinksThroughTheMedianIsNoCoolDown() {
    Recording log =
        MadeUp.log(
            9,
            6300,
            60,
            (sensor, s) ->
                20
                    + (18.2 - 0.3 * sensor) * Math.min(1, s / 1200)
                    - (sensor < 4 ? Math.max(0, s - 6000) / 40 : 0));
    assertThat(
            verdict(
                "{method: dkd-r-5-7, setpoints: [37], tolerance: 3, reference_channel: T8}", log))
        .isIn(Verdict.FAIL, Verdict.INCOMPLETE);
  }

  @Test
  void aStuckInputThatFlickersIsLeftBehindByAQuickCoolDown() {
    Recording off = Rig.QUIET.log(130, 0, 20, 30, 495, 100, 495, 105, 200, 130, 60);
    Recording stuck = Rig.altered(off, 5, (minute, c) -> minute < 60 ? c : 495 + minute % 2 / 10);
    assertThat(verdict(ONE, off)).isEqualTo(Verdict.PASS);
    assertThat(verdict(ONE, stuck)).isNotEqualTo(Verdict.PASS);
  }

  @Test
  void aColumnThatIsFilledFromItsNeighbourHalfWayIsACopy() {
    Recording log = new Rig(1, 30, 0.01, 0.05, 0, 8).log(150, 0, 20, 30, 495, 150, 495);
    Channel neighbour = log.channels().get(2);
    double step = neighbour.values().get(180) - log.channels().get(8).values().get(180);
    Recording filled =
        Rig.altered(
            log,
            8,
            (minute, c) -> minute < 90 ? c : neighbour.values().get((int) (2 * minute)) - step);
    assertThat(codes(assess(ONE, log))).doesNotContain("copied-column");
    assertThat(codes(assess(ONE, filled))).contains("copied-column");
  }

  @Test
  void mostOfTheSensorsMayFreezeAtOnce() {
    Recording log = new Rig(1, 30, 0.01, 0.005, 0.5, 14).log(150, 0, 20, 30, 495, 150, 495);
    Recording frozen = log;
    for (int sensor = 3; sensor < 9; sensor++) {
      double held = log.channels().get(sensor).values().get(200);
      frozen = Rig.altered(frozen, sensor, (minute, c) -> minute < 100 ? c : held);
    }
    assertThat(verdict(ONE, log)).isEqualTo(Verdict.PASS);
    assertThat(codes(assess(ONE, frozen))).contains("frozen-sensor");
  }

  @Test
  void aCoolDownBackOverAStepIsNoPartOfTheHold() {
    Recording log = Rig.QUIET.log(130, 0, 20, 30, 492.5, 56, 492.5, 58, 497.5, 76, 497.5, 130, 440);
    assertThat(verdict(ONE, log)).isEqualTo(Verdict.INCOMPLETE);
    assertThat(assess(ONE, log).account().phases())
        .filteredOn(phase -> phase.kind().equals("hold"))
        .singleElement()
        .satisfies(hold -> assertThat(hold.toS()).isLessThanOrEqualTo(60 * 78));
  }

  @Test
  void aControllerThatWasSetElsewhereRulesOutAPass() {
    assertThat(verdict(ONE, withSetpoint(496))).isEqualTo(Verdict.PASS);
    assertThat(faults(assess(ONE, withSetpoint(510)))).containsExactly("setpoint-differs");
  }

  private static Recording withSetpoint(double value) {
    List<Channel> channels = new ArrayList<>(HELD.channels());
    channels.add(
        new Channel("SP", Unit.CELSIUS, HELD.timesS().map(any -> value))
            .withMeaning(
                new Meaning(
                    Meaning.Quantity.TEMPERATURE,
                    Meaning.Role.SET_POINT,
                    Meaning.Basis.GIVEN,
                    "",
                    "",
                    "")));
    return HELD.withChannels(channels);
  }

  @Test
  void aSystemThatIsAdjustedWhileTheLoggerRunsHasNotPassed() {
    String plan =
        "{method: ams2750-sat, setpoints: [%s], ams2750: {class: 2}, reference_channel: T0}";
    Recording adjusted = pair(minute -> minute < 135 ? 4 : 0);
    Recording settling = pair(minute -> 30 * Math.exp(-minute / 25));
    assertThat(faults(assess(plan.formatted("495"), adjusted)))
        .containsExactly("sat-differed-earlier");
    assertThat(faults(assess(plan.formatted("495"), settling))).isEmpty();
    assertThat(
            verdict(plan.formatted("{value: 495, hold_from_s: 8700, hold_to_s: 9000}"), adjusted))
        .isEqualTo(Verdict.PASS);
  }

  private static Recording pair(DoubleUnaryOperator testReadsLowBy) {
    Recording log =
        MadeUp.log(
            2,
            9000,
            60,
            (i, s) ->
                0.03 * Math.sin(s / 40 + i)
                    + (i == 0 ? 495.3 - testReadsLowBy.applyAsDouble(s / 60) : 495));
    return log.withChannels(
        List.of(
            new Channel("T0", Unit.CELSIUS, log.channels().get(0).values()),
            new Channel("Control", Unit.CELSIUS, log.channels().get(1).values())));
  }
}
