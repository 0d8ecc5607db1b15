package thermotwin.analysis.method.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static thermotwin.analysis.method.MadeUp.assess;
import static thermotwin.analysis.method.MadeUp.codes;
import static thermotwin.analysis.method.MadeUp.faults;
import static thermotwin.analysis.method.MadeUp.log;
import static thermotwin.analysis.method.MadeUp.through;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.MadeUp.Trace;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.point.MappingPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.thermometry.TemperatureUnit;

class MappingTest {
  private static final double HOUR = 3600;
  private static final String PLAN = "method: mapping\nsetpoints: [5]\ntolerance: 3\n";
  private static final String DOOR =
      PLAN + "mapping: {door_openings: [{from_s: 7200, to_s: 7500}]}";
  private static final Trace ROOM =
      (sensor, timeS) -> 4.5 + 0.5 * sensor + 0.3 * Math.sin(timeS / 700 + sensor);

  /** So that no sensor is a copy of another. */
  private static final Trace APART = (sensor, timeS) -> -0.01 * sensor;

  @Test
  void equalTimesAt20And30GiveThePublishedMkt() {
    Assessment result =
        assess(
            "{method: mapping, setpoints: [25]}",
            log(1, 300 * 99, 300, (s, t) -> t % 600 == 0 ? 20 : 30));
    assertThat(point(result).mkt()).isCloseTo(26.26, within(0.005));
    assertThat(result.verdict()).isEqualTo(Verdict.NOT_ASSESSED);
  }

  @Test
  void mktWeighsByTimeAndFindsTheWorstWindow() {
    Series times = Series.of(0, 10, 20, 30, 40, 80);
    KineticMean mkt =
        KineticMean.of(
            times, Series.of(68, 68, 68, 68, 86, Double.NaN), TemperatureUnit.F, 10_000, 10, 900);
    assertThat(mkt.worstWindow()).isCloseTo(86, within(1e-9));
    KineticMean even =
        KineticMean.of(
            Series.of(0, 10, 20, 40),
            Series.of(20, 30, 20, 30),
            TemperatureUnit.C,
            10_000,
            1e9,
            900);
    assertThat(even.whole()).isCloseTo(26.26, within(0.005));
  }

  @Property(seed = "1", tries = 200)
  void mktLiesBetweenTheMeanAndTheMaximum(
      @ForAll @Size(min = 1, max = 50) List<@IntRange(min = -80, max = 60) Integer> readings) {
    Series values = Series.of(readings.stream().mapToDouble(reading -> reading).toArray());
    Series times = Series.of(IntStream.range(0, values.size()).asDoubleStream().toArray());
    KineticMean mkt = KineticMean.of(times, values, TemperatureUnit.C, 10_000, 5, 900);
    assertThat(mkt.whole())
        .isBetween(values.valid().average().orElseThrow() - 1e-9, mkt.worstWindow() + 1e-9);
    assertThat(mkt.worstWindow()).isLessThanOrEqualTo(values.valid().max().orElseThrow() + 1e-6);
  }

  @Test
  void aStartThatIsNoApproachFromTheRoomIsAnExcursion() {
    assertThat(faults(day(PLAN, ROOM.with(-1, 0, HOUR, -1)))).containsExactly("out-of-band");
    assertThat(faults(day(PLAN, ROOM.with(-1, 0, 4 * HOUR, 9)))).containsExactly("out-of-band");
    assertThat(faults(day(PLAN, ROOM.with(-1, 0, 4 * HOUR, 21)))).isEmpty();
  }

  @Test
  void aLoggerThatFreezesPartWayIsDead() {
    assertThat(faults(day(PLAN, ROOM.with(1, 5 * HOUR, 99 * HOUR, 5))))
        .containsExactly("dead-sensor");
  }

  @Test
  void aCleanDayPassesAndNamesItsSpots() {
    Assessment result = day(PLAN, ROOM);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(List.of(point(result).coldest(), point(result).hottest()))
        .containsExactly("T0", "T2");
  }

  @Test
  void anUnexplainedExcursionFailsWhereverItIs() {
    Assessment result = day(PLAN, ROOM.with(1, 7200, 7500, 8.1));
    assertThat(faults(result)).containsExactly("out-of-band");
    assertThat(point(result).sensors().get(1).aboveS()).isEqualTo(600);
    assertThat(day(PLAN, ROOM.with(-1, 29 * HOUR, 30 * HOUR, 12)).verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(day(PLAN, ROOM.with(2, 0, 3 * HOUR, 9)).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(day(PLAN, ROOM.with(2, 600, 600, 9)).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(day(PLAN, ROOM.with(-1, 0, 30 * HOUR, 9)).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aDoorExcusesOnlyAShortWarmExcursionThatFollowsIt() {
    assertThat(day(DOOR, ROOM.with(1, 7500, 9000, 10)).verdict()).isEqualTo(Verdict.PASS);
    assertThat(faults(day(DOOR, ROOM.with(1, 7500, 9300, 10)))).containsExactly("slow-recovery");
    assertThat(faults(day(DOOR, ROOM.with(1, 7500, 7500, 1)))).containsExactly("out-of-band");
    assertThat(faults(day(DOOR, ROOM.with(1, 6900, 7500, 10)))).containsExactly("out-of-band");
    assertThat(faults(day(DOOR, ROOM.with(1, 8400, 8400, 10)))).containsExactly("out-of-band");
    assertThat(
            faults(
                day(DOOR.replace("]}", "], door_allowance_min: 4}"), ROOM.with(1, 7500, 7500, 10))))
        .containsExactly("slow-recovery");
  }

  @Test
  void aDoorSwitchDeclaresItsOpenings() {
    Recording log =
        MadeUp.with(
            log(3, 25 * HOUR, 300, ROOM.with(1, 7500, 7800, 10)),
            "Door",
            Unit.OTHER,
            t -> t == 7500 ? 1 : 0);
    Assessment result = assess(PLAN + "mapping: {door_channel: Door}", log);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(point(result).events())
        .singleElement()
        .satisfies(event -> assertThat(event.extreme()).isEqualTo(10));
  }

  @Test
  void holdoverRunsFromTheCutToTheLastScanInRange() {
    // Warming by 2 K an hour from 5 °C reaches 8 °C after 90 minutes.
    Trace cut = through(25 * HOUR, 5, 27 * HOUR, 9, 28 * HOUR, 5).plus(APART);
    String plan = PLAN + "mapping: {power_cuts: [{from_s: 90000, to_s: 97200}], min_holdover_min: ";
    Assessment result = day(plan + "90}", cut);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(point(result).holdoverS()).isEqualTo(5400);
    assertThat(point(result).events().get(0).recoveryS()).isEqualTo(900);
    assertThat(faults(day(plan + "91}", cut))).containsExactly("holdover");
    assertThat(faults(day(plan + "180}", ROOM))).containsExactly("holdover-unknown");
    assertThat(faults(day(plan + "90}", cut.with(0, 27 * HOUR, 30 * HOUR, 9))))
        .containsExactly("not-recovered");
  }

  @Test
  void aDeclaredCutCannotExcuseTheWholeStudy() {
    assertThat(
            faults(
                day(
                    PLAN + "mapping: {power_cuts: [{from_s: 0, to_s: 200000}]}",
                    ROOM.with(-1, 600, 30 * HOUR, 15))))
        .contains("hold-too-short");
  }

  @Test
  void whatIsMissingNeverPasses() {
    Recording log = log(3, 30 * HOUR, 300, ROOM);
    assertThat(faults(assess(PLAN, log(3, 23.9 * HOUR, 300, ROOM))))
        .containsExactly("hold-too-short");
    assertThat(faults(assess(PLAN + "mapping: {area: warehouse}", log)))
        .containsExactly("hold-too-short");
    assertThat(faults(assess(PLAN, MadeUp.without(log, 3600, 4800)))).containsExactly("gap");
    assertThat(faults(assess(PLAN, log(3, 30 * HOUR, 1800, ROOM))))
        .containsExactly("interval-too-long");
    assertThat(faults(day(PLAN, ROOM.with(1, 29 * HOUR, 30 * HOUR, Double.NaN))))
        .containsExactly("dead-sensor");
    assertThat(faults(assess(PLAN + MadeUp.cube(25), log(9, 30 * HOUR, 300, (s, t) -> 5))))
        .containsExactly("placement");
  }

  @Test
  void thePullDownIsLeftOutButNotAnOvershootAfterIt() {
    Assessment result = day(PLAN, through(0, 20, 3 * HOUR, 5, 30 * HOUR, 5).plus(APART));
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(codes(result)).contains("approach-left-out");
    assertThat(point(result).holdStartS()).isEqualTo(8700);
    assertThat(
            day(PLAN, through(0, 20, 3 * HOUR, 5, 30 * HOUR, 5).with(0, 6000, 6300, 1)).verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void limitsOnMktAndGuardBandsApply() {
    assertThat(faults(day(PLAN + "mapping: {max_mkt: 5.4}", ROOM))).containsExactly("mkt");
    String guarded =
        DOOR + "\ndecision: {rule: guard-band}\nbudget: {change: {sensor_cal: {standard: 0.25}}}";
    assertThat(day(guarded, ROOM.with(1, 7500, 7500, 7.9)).verdict()).isEqualTo(Verdict.PASS);
    assertThat(faults(day(guarded, ROOM.with(1, 36_000, 36_000, 7.9))))
        .containsExactly("guard-band");
  }

  @Test
  void aLiveStudyRunsEachSetpointForItsDay() {
    String plan = PLAN.replace("[5]", "[5, -20]");
    Recording surveyed =
        MadeUp.surveyed(
            plan,
            log(
                3,
                60 * HOUR,
                600,
                through(0, 20, 2 * HOUR, 5, 26 * HOUR, 5, 30 * HOUR, -20).plus(APART)));
    assertThat(surveyed.durationS()).isBetween(53 * HOUR, 54 * HOUR);
    assertThat(assess(plan, surveyed).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void theExamplesPassAndFail() throws IOException {
    String plan = MadeUp.examplePlan("mapping/plan.yaml");
    assertThat(assess(plan, MadeUp.exampleLog("mapping/pass.csv")).verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(faults(assess(plan, MadeUp.exampleLog("mapping/too-cold.csv"))))
        .containsExactly("out-of-band");
  }

  private static Assessment day(String plan, Trace trace) {
    return assess(plan, log(3, 30 * HOUR, 300, trace));
  }

  private static MappingPoint point(Assessment assessment) {
    return (MappingPoint) assessment.points().get(0);
  }
}
