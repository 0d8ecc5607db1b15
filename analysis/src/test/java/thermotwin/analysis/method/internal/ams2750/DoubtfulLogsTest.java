package thermotwin.analysis.method.internal.ams2750;

import static org.assertj.core.api.Assertions.assertThat;
import static thermotwin.analysis.method.internal.ams2750.Logs.BARE;
import static thermotwin.analysis.method.internal.ams2750.Logs.assess;
import static thermotwin.analysis.method.internal.ams2750.Logs.log;
import static thermotwin.analysis.method.internal.ams2750.Logs.profile;
import static thermotwin.analysis.method.internal.ams2750.Logs.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.internal.ams2750.Logs.Trace;

/** Faults that resemble a cool-down or a steady hold, and steady holds that resemble a fault. */
class DoubtfulLogsTest {
  private static final Trace COOLS_AT_150 = profile(0, 20, 20, 495, 150, 495, 170, 200);
  private static final Trace STEADY = profile(0, 20, 20, 495, 999, 495);

  private static List<String> faults(int minutes, Trace trace) {
    return MadeUp.faults(assess(BARE, log(9, minutes, trace)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4, 8})
  void oneSensorFallingAwayIsNoCoolDownThoughItMovesTheMedian(int sensor) {
    Trace spread = (s, minute) -> COOLS_AT_150.at(s, minute) + 0.5 * (s - 4);
    assertThat(faults(170, with(spread, sensor, 70, 170, 150))).contains("out-of-band");
    assertThat(faults(70, with(spread, sensor, 70, 70, 480))).contains("out-of-band");
  }

  @Test
  void aSagThatLeavesSomeSensorsOutFailsThoughACoolDownFollows() {
    assertThat(faults(170, profile(0, 20, 20, 495, 70, 495, 71, 490.4, 150, 490.4, 170, 200)))
        .contains("out-of-band");
  }

  @Test
  void comingBackFailsThoughOneSensorStaysOut() {
    assertThat(faults(170, with(with(COOLS_AT_150, 0, 70, 150, 488), -1, 70, 75, 450)))
        .contains("out-of-band");
  }

  @Test
  void aDipOnASlowApproachIsNoHoveringIfItIsDeeperThanTheNoise() {
    Trace slow = profile(0, 470, 100, 495, 999, 495);
    assertThat(faults(160, with(slow, 0, 87, 87, 489.9))).isEmpty();
    assertThat(faults(160, with(slow, 0, 87, 87, 487))).containsExactly("out-of-band");
  }

  @Test
  void oneLastScanDoesNotShowANextSetpoint() {
    assertThat(faults(70, with(STEADY, -1, 70, 70, 540))).contains("overshoot");
    assertThat(faults(75, with(STEADY, -1, 70, 75, 540)))
        .containsExactly("next-setpoint-assumed", "unexplained-departure");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 40, 60})
  void slowCyclingIsNoDriftWhereverTheLogEnds(int periodMin) {
    Trace cycling =
        (s, minute) -> STEADY.at(s, minute) + 2 * Math.sin(2 * Math.PI * minute / periodMin);
    for (int end = 180; end < 180 + periodMin; end += 5) {
      assertThat(faults(end, cycling)).as("ending at minute %d", end).isEmpty();
    }
  }

  @Test
  void aDriftCountsAfterHoursOfSteadinessOrIfSlowButLastingOrInAWideBand() {
    assertThat(faults(300, profile(0, 20, 20, 495, 260, 495, 300, 496.5))).containsExactly("drift");
    assertThat(faults(140, profile(0, 20, 20, 494, 140, 495.6))).containsExactly("drift");
    assertThat(
            MadeUp.faults(
                assess(
                    "{setpoints: [495], tolerance: 28}",
                    log(9, 60, profile(0, 20, 20, 494, 60, 496)))))
        .containsExactly("drift");
  }

  @Test
  void aSensorThatFreezesIsDeadButACoarseOneThatIsQuietIsNot() {
    assertThat(faults(90, with(STEADY, 3, 40, 90, 495.123))).isNotEmpty();
    Trace coarse = (s, minute) -> Math.round(10 * STEADY.at(s, minute)) / 10.0;
    assertThat(faults(90, with(coarse, 3, 40, 90, 495.1))).isEmpty();
  }
}
