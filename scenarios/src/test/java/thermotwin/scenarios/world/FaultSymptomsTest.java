package thermotwin.scenarios.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Analysis;
import thermotwin.scenarios.survey.Connection;
import thermotwin.scenarios.survey.Observer;
import thermotwin.scenarios.survey.Survey;
import thermotwin.twin.spec.Fault;
import thermotwin.twin.spec.TwinSpec;

/**
 * Each fault as a technician meets it: in the raw readings that come through the logger's socket.
 */
class FaultSymptomsTest {
  @TempDir static Path folder;

  private static final Map<String, Run> SOUND = new HashMap<>();
  private static final String OVEN = "oven-ams2750";
  private static final int MINUTES = 80;

  /** A survey's raw readings. In the oven and the freezer, a scan's number is its minute. */
  private record Run(Recording readings, Verdict verdict) {
    Series of(String channel) {
      return readings.channels().stream()
          .filter(c -> c.name().equals(channel))
          .findFirst()
          .orElseThrow()
          .values();
    }

    double at(String channel, int scan) {
      return of(channel).get(scan);
    }

    DoubleSummaryStatistics late(String channel) {
      return of(channel).slice(MINUTES - 20, MINUTES).valid().summaryStatistics();
    }

    double mean(String channel) {
      return late(channel).getAverage();
    }

    double range(String channel) {
      return late(channel).getMax() - late(channel).getMin();
    }
  }

  @Test
  void openThermocoupleGivesNoReading() {
    Run run = oven("kind: open-circuit, channel: 101, from_min: 30");
    assertThat(run.at("T1", 29)).isEqualTo(sound(OVEN).at("T1", 29));
    assertThat(run.late("T1").getCount()).isZero();
    assertThat(run.verdict()).isNotEqualTo(Verdict.PASS);
  }

  @Test
  void intermittentThermocoupleDropsOutAndComesBack() {
    Run run = oven("kind: intermittent, channel: 101, severity: 0.5");
    assertThat(run.of("T1").valid().count()).isBetween(25L, 55L);
    assertThat(run.mean("T1")).isCloseTo(sound(OVEN).mean("T1"), within(0.3));
  }

  @Test
  void reversedThermocoupleReadsDownwardsOnHeating() {
    Run run = oven("kind: reversed, channel: 101");
    assertThat(run.at("T1", 0)).isCloseTo(22, within(2.0));
    assertThat(run.at("T1", 1)).isLessThan(run.at("T1", 0) - 20);
    assertThat(run.at("T1", 2)).isLessThan(run.at("T1", 1) - 20);
  }

  @Test
  void shortedThermocoupleReadsTheRoom() {
    assertThat(oven("kind: shorted, channel: 101").mean("T1")).isCloseTo(22, within(2.0));
  }

  @Test
  void typeKOnAChannelSetToNReadsFarTooHighWhenHot() {
    // NIST: type K gives 20.52 − 0.88 mV from 22 to 497 °C; type N reaches that plus 0.58 mV at 590
    // °C.
    Run run = oven("kind: wrong-type, channel: 104, type: K");
    assertThat(run.at("T4", 0)).isCloseTo(sound(OVEN).at("T4", 0), within(0.2));
    assertThat(run.mean("T4")).isCloseTo(590, within(2.0));
  }

  @Test
  void copperExtensionLosesTheEmfOfTheWarmPlug() {
    // The plug is 24 K above the terminals: 24 K × 27 µV/K there, over 38 µV/K at 495 °C.
    assertThat(shiftK(oven("kind: wrong-extension, channel: 101"), "T1"))
        .isCloseTo(-17, within(1.0));
  }

  @Test
  void swappedChannelsShowEachOthersPlace() {
    Run run = oven("kind: swapped-channels, channel: 102, other_channel: 104");
    assertThat(sound(OVEN).mean("T4") - sound(OVEN).mean("T2")).isGreaterThan(2);
    assertThat(run.mean("T2")).isCloseTo(sound(OVEN).mean("T4"), within(0.05));
    assertThat(run.mean("T4")).isCloseTo(sound(OVEN).mean("T2"), within(0.05));
  }

  @Test
  void fallenSensorLagsWithTheFloor() {
    Run run = oven("kind: sensor-fallen, channel: 109, from_min: 5");
    assertThat(run.at("T9", 4)).isEqualTo(sound(OVEN).at("T9", 4));
    assertThat(run.at("T9", 7)).isLessThan(sound(OVEN).at("T9", 7) - 20);
  }

  @Test
  void sensorOnAWallLagsAndStaysLow() {
    Run run = oven("kind: touching-wall, channel: 110");
    assertThat(run.at("T10", 7)).isLessThan(sound(OVEN).at("T10", 7) - 20);
    assertThat(shiftK(run, "T10")).isLessThan(-1);
  }

  @Test
  void draughtOnTheLoggerMovesAllChannelsTogether() {
    Run run = oven("kind: logger-draught, from_min: 40");
    assertThat(shiftK(run, "T1")).isGreaterThan(1).isCloseTo(shiftK(run, "T7"), within(0.02));
    assertThat(shiftK(run, "Zone 2")).isCloseTo(shiftK(run, "T1"), within(0.02));
  }

  @Test
  void failedElementLeavesItsZoneCold() {
    Run run = oven("kind: failed-element, zone: 2");
    assertThat(run.at("Zone 2", 15)).isLessThan(run.at("Zone 1", 15) - 10);
    assertThat(run.mean("T4")).isLessThan(sound(OVEN).mean("T4") - 1);
  }

  @Test
  void slowFanSteepensTheGradientAlongTheStream() {
    Run run = oven("kind: slow-fan");
    assertThat(run.mean("T1") - run.mean("T2"))
        .isGreaterThan(2 * (sound(OVEN).mean("T1") - sound(OVEN).mean("T2")));
    assertThat(run.verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void leakingSealCoolsTheBottomOfTheDoor() {
    Run run = oven("kind: leaking-seal");
    assertThat(shiftK(run, "T2")).isLessThan(-4);
    assertThat(shiftK(run, "T4")).isCloseTo(0, within(1.5));
    assertThat(run.verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void openDoorMakesADipFromWhichTheOvenRecovers() {
    Run run = oven("kind: door-open, from_min: 50, until_min: 51");
    assertThat(run.at("T2", 51)).isLessThan(450);
    assertThat(run.at("T2", 79)).isCloseTo(495, within(5.0));
    assertThat(run.verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void badTuningMakesTheOvenHunt() {
    assertThat(oven("kind: bad-tuning").range("T10")).isGreaterThan(5 * sound(OVEN).range("T10"));
  }

  @Test
  void driftingControlSensorTakesItsZoneUpwards() {
    Run run = oven("kind: control-drift, zone: 1, severity: 0.3, from_min: 20");
    // 3 K an hour, for an hour.
    assertThat(run.at("Zone 1", 80) - sound(OVEN).at("Zone 1", 80)).isCloseTo(3, within(0.5));
  }

  @Test
  void powerCutLetsTheOvenCoolWhileTheLoggerCarriesOn() {
    Run run = oven("kind: power-cut, from_min: 50, until_min: 60");
    assertThat(run.at("T9", 59)).isLessThan(run.at("T9", 52)).isLessThan(485);
    assertThat(run.at("T9", 80)).isCloseTo(495, within(5.0));
  }

  @Test
  void icedEvaporatorCannotHoldTheFreezer() {
    Run run = survey("freezer-ams2750", "{kind: iced-evaporator}");
    assertThat(run.mean("TC9")).isGreaterThan(sound("freezer-ams2750").mean("TC9") + 5);
  }

  @Test
  void airLeftInTheSteriliserKeepsThePackBehindTheDrain() {
    Run sound = sound("sterilizer-134");
    Run run = survey("sterilizer-134", "{kind: air-in-sterilizer}");
    assertThat(packLagK(sound)).isLessThan(0.5);
    assertThat(packLagK(run)).isGreaterThan(2);
    assertThat(run.verdict()).isEqualTo(Verdict.FAIL);
  }

  /** How far the pack is behind when the drain reaches 134 °C. */
  private static double packLagK(Run run) {
    int scan =
        IntStream.iterate(0, i -> i + 1)
            .filter(i -> run.at("Drain", i) >= 134)
            .findFirst()
            .orElseThrow();
    return run.at("Drain", scan) - run.at("Pack centre", scan);
  }

  private static double shiftK(Run run, String channel) {
    return run.mean(channel) - sound(OVEN).mean(channel);
  }

  private static Run oven(String fault) {
    return survey(OVEN, "{" + fault + "}");
  }

  private static Run sound(String name) {
    return SOUND.computeIfAbsent(name, key -> survey(key));
  }

  private static Run survey(String name, String... faults) {
    Scenario bundled = Scenario.load(name);
    Plan plan = bundled.plan();
    if (name.endsWith("ams2750")) {
      // A hold set by hand gives every run the same length.
      plan =
          Records.with(
              plan, "setpoints", List.of(plan.setpoints().get(0).withHold(45 * 60, MINUTES * 60)));
    }
    TwinSpec twin =
        bundled
            .twin()
            .withFaults(
                Stream.of(faults).map(text -> YamlFile.parse("fault", text, Fault.class)).toList());
    Path out = folder.resolve(name + Arrays.hashCode(faults));
    Analysis analysis =
        Survey.start(
                Scenario.of(name, plan, twin),
                Connection.ToTwin.seeded(1),
                false,
                out,
                Observer.NONE)
            .await();
    return new Run(analysis.readings(), analysis.assessment().verdict());
  }
}
