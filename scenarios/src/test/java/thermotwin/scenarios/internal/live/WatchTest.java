package thermotwin.scenarios.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.thermometry.TemperatureUnit;

class WatchTest {
  private static final Plan PLAN =
      YamlFile.parse(
          "plan",
          """
      setpoints: [100, 200]
      tolerance: 2
      channels:
        - {name: A, channel: 101, sensor: K, certificate: a}
        - {name: B, channel: 102, sensor: K}
      certificates: {a: {corrections: [[100, 1], [200, 3]]}}
      """,
          Plan.class);

  private static Recording upTo(int scans) {
    return new Recording(
        Series.of(0, 60, 120).slice(0, scans),
        List.of(
            new Channel("A", Unit.CELSIUS, Series.of(98, 99, 200).slice(0, scans)),
            new Channel("B", Unit.CELSIUS, Series.of(97, 97.5, Double.NaN).slice(0, scans))));
  }

  @Test
  void eachScanIsCorrectedAtItsOwnSetpoint() {
    SurveyWatch watch = new SurveyWatch(PLAN);
    assertThat(watch.snapshot(TemperatureUnit.C)).isEmpty();
    watch.scanned(upTo(1), new Progress(Progress.Phase.SETTLING, 0, Double.NaN));
    watch.snapshot(TemperatureUnit.C);
    watch.scanned(upTo(2), new Progress(Progress.Phase.APPROACHING, 1, Double.NaN));
    watch.scanned(upTo(3), new Progress(Progress.Phase.APPROACHING, 1, Double.NaN));
    Snapshot now = watch.snapshot(TemperatureUnit.C).orElseThrow();
    assertThat(now.trend().lines().get(0).y()).isEqualTo(Series.of(99, 100, 203));
    assertThat(now.rows())
        .extracting(Snapshot.Row::state)
        .containsExactly(Snapshot.State.HIGH, Snapshot.State.NO_READING);
    assertThat(now.trend().bands()).extracting(LineChart.Band::low).containsExactly(98.0, 198.0);
  }

  @Test
  void fahrenheitScalesDifferencesAndShiftsTemperatures() {
    SurveyWatch watch = new SurveyWatch(PLAN);
    watch.scanned(upTo(2), new Progress(Progress.Phase.HOLDING, 0, 1740, 0));
    watch.snapshot(TemperatureUnit.C);
    Snapshot now = watch.snapshot(TemperatureUnit.F).orElseThrow();
    assertThat(now.rows().get(0).value()).isCloseTo(212, within(1e-9));
    assertThat(now.rows().get(0).perMinute()).isCloseTo(1.8, within(1e-9));
    assertThat(now.rows().get(1).deviation()).isCloseTo(-4.5, within(1e-9));
    assertThat(now.reach()).isCloseTo(3.6, within(1e-9));
    assertThat(now.trend().windows()).containsExactly(new LineChart.Window("Hold", 0, 60));
  }
}
