package thermotwin.analysis.method.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static thermotwin.analysis.method.MadeUp.assess;
import static thermotwin.analysis.method.MadeUp.codes;
import static thermotwin.analysis.method.MadeUp.faults;
import static thermotwin.analysis.method.MadeUp.log;
import static thermotwin.analysis.method.MadeUp.through;
import static thermotwin.analysis.method.internal.mapping.Stores.HOUR;
import static thermotwin.analysis.method.internal.mapping.Stores.PLAN;
import static thermotwin.analysis.method.internal.mapping.Stores.kinds;
import static thermotwin.analysis.method.internal.mapping.Stores.noisy;
import static thermotwin.analysis.method.internal.mapping.Stores.point;
import static thermotwin.analysis.method.internal.mapping.Stores.towards;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp.Trace;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.point.MappingPoint;
import thermotwin.analysis.recording.Recording;

/** What may be left out of a study, and what may be excused in it. */
class StudyTest {
  private static final Trace STEADY = (s, t) -> 5;

  @Test
  void loggersMayWaitInTheRoomAndGoInOneByOne() {
    Trace placed = (s, t) -> towards((a, b) -> 22, HOUR + 600 * s, 5, 400).at(s, t);
    Assessment result = run(PLAN, placed);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(kinds(result)).containsExactly("approach", "hold");
  }

  @Test
  void anApproachThatDwellsOrTurnsBackIsAnExcursion() {
    Assessment stalled = run(PLAN, through(0, 22, HOUR, 11, 4 * HOUR, 11, 5 * HOUR, 5));
    assertThat(faults(stalled)).containsExactly("out-of-band");
    assertThat(kinds(stalled)).containsExactly("approach", "unexplained", "hold");
    assertThat(stalled.reason()).contains("--hold");
    assertThat(faults(run(PLAN, STEADY.with(-1, 0, HOUR, 11)))).containsExactly("out-of-band");
    assertThat(faults(run(PLAN, STEADY.with(1, 0, 3000, 9)))).containsExactly("out-of-band");
    assertThat(faults(run(PLAN, through(0, 9, 600, 12, 1200, 5)))).containsExactly("out-of-band");
    assertThat(faults(run(PLAN, through(0, 12, 1200, 5)))).isEmpty();
  }

  @Test
  void aSensorMayHoverAtTheLimitOnlyAsItArrives() {
    assertThat(faults(run(PLAN, through(0, 22, 3000, 7.8, 3600, 8.2, 4200, 7.5, 6000, 5))))
        .isEmpty();
    assertThat(faults(run(PLAN, through(0, 22, 3000, 7, 3600, 8.2, 4200, 7.5, 6000, 5))))
        .containsExactly("out-of-band");
  }

  @Test
  void aLateLoggerHidesNothingThatTheOthersRead() {
    Trace late = STEADY.with(2, 0, 3000, 22);
    assertThat(faults(run(PLAN, late))).isEmpty();
    assertThat(faults(run(PLAN, late.with(0, 1200, 1500, 9)))).containsExactly("out-of-band");
    assertThat(faults(run(PLAN, STEADY.with(2, 0, 5 * HOUR, 22)))).containsExactly("out-of-band");
    assertThat(faults(run(PLAN, STEADY.with(2, 0, 2 * HOUR, Double.NaN))))
        .containsExactly("dead-sensor");
  }

  @Test
  void theEndOfAnApproachIsNotHeldToTheGuardBand() {
    String guarded =
        PLAN + "decision: {rule: guard-band}\nbudget: {change: {sensor_cal: {standard: 0.2}}}";
    Assessment result = run(guarded, through(0, 22, 4 * HOUR, 5));
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(point(result).conformity()).isGreaterThan(0.999);
  }

  @Test
  void loggersThatAreCarriedOutEndTheStudy() {
    Trace out = (s, t) -> towards(STEADY, 28 * HOUR + 600 * s, 21, 400).at(s, t);
    Assessment result = run(PLAN, out);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(kinds(result)).containsExactly("hold", "withdrawal");
    assertThat(point(result).max()).isLessThan(5.2);
    assertThat(faults(run(PLAN, out.with(2, 28.2 * HOUR, 99 * HOUR, Double.NaN)))).isEmpty();
    assertThat(faults(run(PLAN, towards(STEADY, 20 * HOUR, 21, 400))))
        .containsExactly("hold-too-short");
  }

  @Test
  void anAreaThatWarmsAtTheEndIsNoWithdrawal() {
    Trace out = towards(STEADY, 27 * HOUR, 21, 400);
    for (Trace failing :
        List.of(
            towards(STEADY, 26 * HOUR, 21, HOUR),
            towards(STEADY, 27 * HOUR, 15, 300),
            towards(STEADY, 27 * HOUR, 45, 300),
            (Trace) (s, t) -> s == 0 ? 5 : out.at(s, t),
            (Trace) (s, t) -> out.at(s, s == 0 ? t + 2 * HOUR : t))) {
      Assessment result = run(PLAN, failing);
      assertThat(faults(result)).containsExactly("out-of-band");
      assertThat(kinds(result)).containsExactly("hold", "unexplained");
    }
    assertThat(faults(run(PLAN, out.with(-1, 26 * HOUR, 28 * HOUR, Double.NaN))))
        .contains("out-of-band");
    String monitored =
        PLAN
            + "channels: [{name: T0, corrected: true}, {name: T1, corrected: true}, {name: T2, role: process}]";
    assertThat(faults(run(monitored, out))).containsExactly("out-of-band");
    assertThat(faults(run(monitored, (s, t) -> s == 2 ? 5 : out.at(s, t)))).isEmpty();
  }

  @Test
  void aTransitionMustNotDwell() {
    String plan = PLAN.replace("[5]", "[5, -20]");
    Assessment direct =
        assess(plan, log(3, 60 * HOUR, 600, noisy(through(26 * HOUR, 5, 30 * HOUR, -20))));
    assertThat(direct.verdict()).isEqualTo(Verdict.PASS);
    assertThat(kinds(direct)).containsExactly("hold", "transition", "hold");
    for (double dwellsAt : new double[] {-1, 11}) {
      Trace dwells =
          through(26 * HOUR, 5, 27 * HOUR, dwellsAt, 30 * HOUR, dwellsAt, 33 * HOUR, -20);
      assertThat(faults(assess(plan, log(3, 60 * HOUR, 600, noisy(dwells)))))
          .containsExactly("out-of-band");
    }
  }

  @Test
  void aDoorsAllowanceIsSpentOnce() {
    String door = PLAN + "mapping: {door_openings: [{from_s: 7200, to_s: 90000}]}";
    Trace first = STEADY.with(1, 7200, 8400, 10);
    assertThat(kinds(run(door.replace("90000", "7500"), first)))
        .containsExactly("hold", "door-opening", "hold");
    assertThat(faults(run(door, first))).isEmpty();
    assertThat(faults(run(door, first.with(1, 9000, 10_200, 10)))).containsExactly("slow-recovery");
    assertThat(faults(run(door, STEADY.with(1, 40_200, 40_500, 10))))
        .containsExactly("out-of-band");
    assertThat(faults(run(door, STEADY.with(1, 7200, 7200, 40)))).containsExactly("out-of-band");
  }

  @Test
  void declaredTestsExcuseOnlyASmallShareOfAStudy() {
    String hourly =
        IntStream.range(1, 29)
            .mapToObj(hour -> "{from_s: " + 3600 * hour + ", to_s: " + (3600 * hour + 60) + "}")
            .collect(Collectors.joining(", ", "[", "]}"));
    Trace warm = (s, t) -> t >= HOUR && t < 29 * HOUR && t % HOUR < 1200 ? 10 : 5;
    assertThat(faults(run(PLAN + "mapping: {door_openings: " + hourly, warm)))
        .containsExactly("too-disturbed");
    assertThat(faults(run(PLAN + "mapping: {power_cuts: " + hourly, warm)))
        .contains("too-disturbed");
  }

  @Test
  void aPowerCutBeforeTheStudyShowsNoHoldover() {
    String plan = PLAN + "mapping: {power_cuts: [{from_s: 0, to_s: 9000}], min_holdover_min: 60}";
    assertThat(faults(run(plan, through(0, 22, 2 * HOUR, 5)))).containsExactly("holdover-unknown");
  }

  @Test
  void aPeriodSetByHandNamesTheExcursionsThatItLeavesOut() {
    String plan = PLAN.replace("[5]", "[{value: 5, hold_from_s: 0, hold_to_s: 90000}]");
    Assessment result = run(plan, STEADY.with(1, 27 * HOUR, 28 * HOUR, 11));
    assertThat(codes(result)).contains("hold-set-by-hand", "excursion-outside-hold");
    assertThat(kinds(result)).containsExactly("hold", "declared");
  }

  @Test
  void theProbabilityOfConformityIsThatOfARefusedExcursion() {
    String plan =
        PLAN
            + "mapping: {door_openings: [{from_s: 7200, to_s: 7500}]}\nbudget: {change: {sensor_cal: {standard: 0.2}}}";
    // One standard uncertainty beyond the limit: Φ(−1).
    Recording cold = log(3, 30 * HOUR, 300, noisy(STEADY).with(1, 7500, 7500, 1.8));
    assertThat(point(assess(plan, cold)).conformity()).isCloseTo(0.1587, within(1e-4));
  }

  @Test
  void frozenAndCopiedChannelsDoNotCountButAQuietRoomPasses() {
    assertThat(faults(assess(PLAN, Stores.sample("mapping-stuck.csv"))))
        .containsExactly("dead-sensor");
    Trace cycling =
        (s, t) -> Math.rint(10 * (5 + 0.2 * s + 0.6 * Math.sin(t / 1500 + 0.2 * s))) / 10;
    assertThat(faults(assess(PLAN, log(5, 30 * HOUR, 300, cycling)))).isEmpty();
    assertThat(
            faults(
                assess(PLAN, log(5, 30 * HOUR, 300, (s, t) -> cycling.at(s, Math.min(t, 40_200))))))
        .containsExactly("frozen-logger");
    assertThat(faults(assess(PLAN, log(5, 30 * HOUR, 300, (s, t) -> noisy(cycling).at(s % 4, t)))))
        .containsExactly("dead-sensor");
    Trace quiet = (s, t) -> Math.rint(2 * (5 + 0.13 * s + 0.15 * Math.sin(t / 9000))) / 2;
    assertThat(faults(assess(PLAN, log(5, 30 * HOUR, 300, quiet)))).isEmpty();
  }

  @Test
  void aReadingBeyondTheLoggersRangeIsAnExcursion() {
    Assessment result = assess(PLAN, Stores.sample("beyond-range.csv"));
    assertThat(faults(result)).containsExactly("out-of-band", "beyond-range");
    assertThat(point(result).excursions())
        .singleElement()
        .extracting(MappingPoint.Excursion::extreme)
        .isEqualTo(70.0);
  }

  private static Assessment run(String plan, Trace trace) {
    return assess(plan, log(3, 30 * HOUR, 300, noisy(trace)));
  }
}
