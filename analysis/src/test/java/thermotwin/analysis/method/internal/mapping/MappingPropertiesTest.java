package thermotwin.analysis.method.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static thermotwin.analysis.method.MadeUp.assess;
import static thermotwin.analysis.method.MadeUp.faults;
import static thermotwin.analysis.method.MadeUp.log;
import static thermotwin.analysis.method.internal.mapping.Stores.HOUR;
import static thermotwin.analysis.method.internal.mapping.Stores.PLAN;
import static thermotwin.analysis.method.internal.mapping.Stores.kinds;
import static thermotwin.analysis.method.internal.mapping.Stores.noisy;
import static thermotwin.analysis.method.internal.mapping.Stores.point;
import static thermotwin.analysis.method.internal.mapping.Stores.towards;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.MadeUp.Trace;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.point.MappingPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** What must hold for any sound store, however its loggers come and go. */
class MappingPropertiesTest {
  private static final int SENSORS = 4;

  private record Made(Trace trace, double intervalS) {
    static Made from(Random random, boolean withdrawn) {
      double swing = random.nextDouble();
      double periodS = 1500 + 5000 * random.nextDouble();
      double[] means = random.doubles(SENSORS, 4, 6).toArray();
      double[] lagsS = random.doubles(SENSORS, 100, 600).toArray();
      double[] turnsS = random.doubles(SENSORS, 0, 1200).toArray();
      double room = 18 + 8 * random.nextDouble();
      double placedS = random.nextBoolean() ? -9 * HOUR : HOUR * random.nextDouble();
      Trace placed =
          (s, t) -> {
            double inside = means[s] + swing * Math.sin(2 * Math.PI * t / periodS + 0.3 * s);
            return inside
                + (room - inside) * Math.min(1, Math.exp((placedS + turnsS[s] - t) / lagsS[s]));
          };
      Trace carried = (s, t) -> towards(placed, 28 * HOUR + turnsS[s], room, lagsS[s]).at(s, t);
      return new Made(noisy(withdrawn ? carried : placed), 300 * (1 + random.nextInt(3)));
    }

    Recording logged(Trace readings) {
      return log(SENSORS, 30 * HOUR, intervalS, readings);
    }
  }

  @Property(seed = "1", tries = 40)
  void itPassesAndItsPhasesRunEndToEnd(@ForAll long seed, @ForAll boolean withdrawn) {
    Made made = Made.from(new Random(seed), withdrawn);
    Assessment result = assess(PLAN, made.logged(made.trace()));
    assertThat(result.verdict()).as(result.reason()).isEqualTo(Verdict.PASS);
    assertThat(kinds(result)).endsWith(withdrawn ? "withdrawal" : "hold");
  }

  /** A high reading in the first or last scan would belong to the approach or the withdrawal. */
  @Property(seed = "2", tries = 40)
  void oneReadingOutOfRangeNeverPasses(@ForAll long seed, @ForAll boolean withdrawn) {
    Random random = new Random(seed);
    Made made = Made.from(random, withdrawn);
    MappingPoint sound = point(assess(PLAN, made.logged(made.trace())));
    int steps = (int) ((sound.holdEndS() - sound.holdStartS()) / made.intervalS());
    int[] choices = {1, 2, steps - 2, 1 + random.nextInt(steps - 1)};
    double timeS = sound.holdStartS() + made.intervalS() * choices[random.nextInt(choices.length)];
    double beyond = 0.01 + 15 * random.nextDouble() * random.nextInt(2);
    Trace pushed =
        made.trace()
            .with(
                random.nextInt(SENSORS),
                timeS,
                timeS,
                random.nextBoolean() ? 8 + beyond : 2 - beyond);
    Assessment result = assess(PLAN, made.logged(pushed));
    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    MadeUp.assertPhasesRunEndToEnd(result);
  }

  @Property(seed = "3", tries = 20)
  void celsiusAndFahrenheitAgree(@ForAll long seed, @ForAll boolean withdrawn) {
    Random random = new Random(seed);
    Made made = Made.from(random, withdrawn);
    double shift = 3 * random.nextDouble();
    Recording log = made.logged(made.trace().plus((s, t) -> shift));
    Assessment celsius = assess(PLAN, log);
    Assessment fahrenheit =
        assess(
            "{method: mapping, unit: F, setpoints: [41], tolerance: 5.4}",
            log.in(TemperatureUnit.F));
    assertThat(faults(fahrenheit)).isEqualTo(faults(celsius));
    assertThat(kinds(fahrenheit)).isEqualTo(kinds(celsius));
    assertThat(point(fahrenheit).holdStartS()).isEqualTo(point(celsius).holdStartS());
    assertThat(point(fahrenheit).mkt()).isCloseTo(32 + 1.8 * point(celsius).mkt(), within(1e-6));
  }

  @Property(seed = "4", tries = 10)
  void theMonitorAndTheAssessmentAgree(@ForAll long seed) {
    Made made = Made.from(new Random(seed), false);
    Recording log = made.logged(made.trace());
    Monitor monitor = new Mapping().monitor(MadeUp.plan(PLAN));
    double fromS = Double.NaN;
    int scans = 1;
    for (Progress now = monitor.after(log.slice(0, 1));
        now.phase() != Progress.Phase.DONE;
        now = monitor.after(log.slice(0, ++scans))) {
      fromS = now.holdFromS();
    }
    Assessment result = assess(PLAN, log.slice(0, scans));
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(point(result).holdStartS()).isEqualTo(fromS);
    assertThat(point(result).holdEndS()).isEqualTo(fromS + 24 * HOUR);
  }
}
