package thermotwin.analysis.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import thermotwin.analysis.input.Json;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.report.Reports;

/** No readings, however broken, may crash a method or its report, or pass with a silent sensor. */
class AnyRecordingTest {
  private static final List<String> METHODS =
      List.of("dkd-r-5-7", "iec-60068-3-5", "steam", "mapping");
  private static final List<String> SETPOINTS =
      List.of(
          "[134]",
          "[134, 121]",
          "[121, 134, 126]",
          "[{value: 134, hold_from_s: 600, hold_to_s: 3000}]",
          "[{value: 134, hold_from_s: 60, hold_to_s: 90}, 121]");
  private static final List<String> EXTRAS =
      List.of(
          "",
          "tolerance: 2\nsteam: {agreed_hold_min: 1}",
          "tolerance: {below: 0, above: 3}\ndecision: {rule: four-way}\nbudget: {change: {sensor_cal: {standard: 0.1}}}",
          "tolerance: {below: 0, above: 3}\ndkd: {fan: false}\nsteam: {above_pack: T1, pressure: {channel: P, unit: bar}}\nmapping: {door_channel: P, power_cuts: [{from_s: 600, to_s: 900}], min_holdover_min: 5}");
  private static final double[] LEVELS = {
    20, 121.5, 126.5, 133, 134.5, 135, 140, Double.NaN, -300, 1e30
  };

  @Property(seed = "1", tries = 200)
  void everyRecordingGivesAResultAndAReport(@ForAll long seed) {
    Random random = new Random(seed);
    double intervalS = List.of(1, 60, 600).get(random.nextInt(3));
    int scans = random.nextInt(3) == 0 ? random.nextInt(4) : random.nextInt(200);
    int stretch = 1 + random.nextInt(60);
    double[] levels = random.ints(200, 0, LEVELS.length).mapToDouble(i -> LEVELS[i]).toArray();
    int silent = random.nextInt(9);
    double spikes = random.nextBoolean() ? 0 : 0.02;
    Recording log =
        MadeUp.log(
            3,
            (scans - 1) * intervalS,
            intervalS,
            (sensor, timeS) ->
                sensor == silent
                    ? Double.NaN
                    : random.nextDouble() < spikes
                        ? LEVELS[random.nextInt(LEVELS.length)]
                        : levels[(int) (timeS / intervalS) / stretch]
                            + 0.05 * random.nextGaussian());
    String plan =
        "method: "
            + pick(METHODS, random)
            + "\nreference_channel: T0\nsetpoints: "
            + pick(SETPOINTS, random)
            + "\n"
            + pick(EXTRAS, random);
    Assessment result =
        MadeUp.assess(
            plan,
            MadeUp.with(log, "P", Unit.OTHER, timeS -> random.nextInt(50) == 0 ? Double.NaN : 3.1));
    assertThat(Json.line(result.points())).doesNotContain("NaN");
    assertThat(result.corrected().scans()).isEqualTo(scans);
    if (silent < 3 || scans < 2) {
      assertThat(result.verdict()).isNotEqualTo(Verdict.PASS);
    }
    if (random.nextInt(6) == 0) {
      assertThat(Reports.html(MadeUp.report(result))).doesNotContain("NaN");
    }
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
