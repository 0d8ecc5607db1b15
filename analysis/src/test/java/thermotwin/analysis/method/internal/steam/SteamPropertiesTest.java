package thermotwin.analysis.method.internal.steam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static thermotwin.analysis.method.MadeUp.assess;
import static thermotwin.analysis.method.MadeUp.faults;
import static thermotwin.analysis.method.MadeUp.log;
import static thermotwin.analysis.method.MadeUp.through;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.MadeUp.Trace;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.point.SteamPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** What must hold for any sound cycle, whatever its pulses, pace, noise and logger. */
class SteamPropertiesTest {
  private static final String PLAN = "method: steam\nsetpoints: [134]\nreference_channel: T0\n";
  private static final int SENSORS = 4;

  /** A sound cycle: what is logged up to {@code exhaustedS} is enough to judge it. */
  private record Made(Trace trace, double intervalS, double exhaustedS, double cooledS) {
    static Made from(Random random) {
      List<Double> corners = new ArrayList<>(List.of(0.0, 25.0, 30.0, 25.0));
      double timeS = 30;
      for (int pulse = random.nextInt(4); pulse > 0; pulse--) {
        corners.addAll(List.of(timeS + 30, 95 + 30 * random.nextDouble(), timeS + 90, 60.0));
        timeS += 90;
      }
      double top = 134.9 + random.nextDouble();
      double arrivesS = timeS + 100 + 100 * random.nextDouble();
      double leavesS = arrivesS + 200 + 60 * random.nextDouble();
      double exhaustS = 40 + 200 * random.nextDouble();
      corners.addAll(List.of(arrivesS - 30, 129.0, arrivesS, top, leavesS, top));
      corners.addAll(List.of(leavesS + exhaustS, 70.0, leavesS + 900, 30.0));
      Trace chamber = through(corners.stream().mapToDouble(corner -> corner).toArray());
      double[] lagsS = random.doubles(SENSORS, 0, 4).toArray();
      double[] offsets = random.doubles(SENSORS, -0.2, 0.2).toArray();
      double step = random.nextBoolean() ? 0.1 : 0.01;
      long seed = random.nextLong();
      Trace logged =
          (s, t) -> {
            double noise = new SplittableRandom(seed + 8 * (long) t + s).nextDouble(-0.08, 0.08);
            return step * Math.rint((chamber.at(s, t - lagsS[s]) + offsets[s] + noise) / step);
          };
      return new Made(logged, 1 + random.nextInt(3), leavesS + exhaustS / 3 + 9, leavesS + 1200);
    }

    Recording until(double endS) {
      return log(SENSORS, endS, intervalS, trace);
    }
  }

  @Property(seed = "1", tries = 30)
  void aCoolDownLeavesThePassAloneAndThePhasesRunEndToEnd(@ForAll long seed) {
    Made made = Made.from(new Random(seed));
    Assessment cut = assess(PLAN, made.until(made.exhaustedS()));
    Assessment cooled = assess(PLAN, made.until(made.cooledS()));
    for (Assessment result : List.of(cut, cooled)) {
      assertThat(result.verdict()).as(result.reason()).isEqualTo(Verdict.PASS);
      MadeUp.assertPhasesRunEndToEnd(result);
    }
    assertThat(point(cooled).holdingTimeS()).isEqualTo(point(cut).holdingTimeS());
  }

  /** Within the limit on equilibration of either end, a low reading is a late or early sensor. */
  @Property(seed = "2", tries = 40)
  void oneReadingOutOfTheBandNeverPasses(@ForAll long seed) {
    Random random = new Random(seed);
    Made made = Made.from(random);
    SteamPoint sound = point(assess(PLAN, made.until(made.exhaustedS())));
    boolean high = random.nextBoolean();
    double edgeS = high ? 0 : 15;
    int scans = (int) ((sound.holdingTimeS() - 2 * edgeS) / made.intervalS());
    double timeS = sound.holdStartS() + edgeS + random.nextInt(scans) * made.intervalS();
    double beyond = 0.01 + 3 * random.nextDouble() * random.nextInt(2);
    Trace pushed =
        made.trace()
            .with(
                random.nextInt(SENSORS),
                timeS,
                timeS + made.intervalS() - 0.5,
                high ? 137 + beyond : 134 - beyond);
    Assessment result = assess(PLAN, log(SENSORS, made.exhaustedS(), made.intervalS(), pushed));
    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    MadeUp.assertPhasesRunEndToEnd(result);
  }

  @Property(seed = "3", tries = 20)
  void celsiusAndFahrenheitAgree(@ForAll long seed) {
    Random random = new Random(seed);
    Made made = Made.from(random);
    double shift = random.nextInt(5) - 2.003;
    Recording log =
        log(
            SENSORS,
            made.cooledS() * (0.3 + random.nextDouble()),
            made.intervalS(),
            made.trace().plus((s, t) -> shift));
    Assessment celsius = assess(PLAN, log);
    Assessment fahrenheit =
        assess("unit: F\n" + PLAN.replace("134", "273.2"), log.in(TemperatureUnit.F));
    assertThat(faults(fahrenheit)).isEqualTo(faults(celsius));
    assertThat(point(fahrenheit).holdingTimeS())
        .isEqualByComparingTo(point(celsius).holdingTimeS());
    assertThat(point(fahrenheit).f0Min()).isCloseTo(point(celsius).f0Min(), within(1e-6));
  }

  @Property(seed = "4", tries = 8)
  void theMonitorAndTheAssessmentAgree(@ForAll long seed) {
    Made made = Made.from(new Random(seed));
    Recording log = made.until(made.cooledS());
    Monitor monitor = new Steam().monitor(MadeUp.plan(PLAN));
    double holdFromS = Double.NaN;
    int scans = 1;
    for (Progress now = monitor.after(log.slice(0, 1));
        now.phase() != Progress.Phase.DONE;
        now = monitor.after(log.slice(0, ++scans))) {
      holdFromS = now.holdFromS();
    }
    Assessment result = assess(PLAN, log.slice(0, scans));
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(holdFromS).isEqualTo(point(result).holdStartS());
  }

  private static SteamPoint point(Assessment result) {
    return (SteamPoint) result.points().get(0);
  }
}
