package thermotwin.scenarios.internal.live;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.ChannelNames;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.method.internal.Corrections;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * Turns a survey's raw scans into snapshots. Acquisition's thread hands in scans, which costs it
 * next to nothing; one other thread at a time asks for snapshots, and corrects only the scans that
 * are new.
 */
public final class SurveyWatch {
  private static final double RATE_WINDOW_S = 300;

  /** The scans of one set-point. The hold's times are NaN until it starts. */
  private record Stretch(int point, int fromScan, double holdFromS, double holdToS) {}

  private record Seen(Recording raw, Progress progress, List<Stretch> stretches) {}

  private final Plan plan;
  private volatile @Nullable Seen seen;

  // Of the thread that asks for snapshots.
  private TemperatureUnit unit;
  private List<Series.Builder> corrected = List.of();
  private int done;

  /** The plan must list its channels. */
  public SurveyWatch(Plan plan) {
    this.plan = plan;
    this.unit = plan.unit();
  }

  /** Takes what {@link thermotwin.scenarios.survey.Observer#scanned} is given. */
  public void scanned(Recording soFar, Progress progress) {
    Seen before = seen;
    List<Stretch> stretches = new ArrayList<>(before == null ? List.of() : before.stretches());
    int point = Math.max(0, Math.min(progress.point(), plan.setpoints().size() - 1));
    if (stretches.isEmpty() || stretches.get(stretches.size() - 1).point() != point) {
      stretches.add(
          new Stretch(point, stretches.isEmpty() ? 0 : soFar.scans(), Double.NaN, Double.NaN));
    }
    Stretch last = stretches.remove(stretches.size() - 1);
    double nowS = soFar.timesS().get(soFar.scans() - 1);
    double fromS =
        switch (progress.phase()) {
          case APPROACHING -> Double.NaN;
          case SETTLING -> progress.holdFromS();
          case HOLDING ->
              DoubleStream.of(progress.holdFromS(), last.holdFromS(), nowS)
                  .filter(Double::isFinite)
                  .findFirst()
                  .orElseThrow();
          case DONE -> last.holdFromS();
        };
    stretches.add(new Stretch(point, last.fromScan(), fromS, nowS));
    seen = new Seen(soFar, progress, List.copyOf(stretches));
  }

  /** How many scans have been handed in. */
  public int scans() {
    Seen now = seen;
    return now == null ? 0 : now.raw().scans();
  }

  /** The newest scan in this unit; empty before the first. */
  public synchronized Optional<Snapshot> snapshot(TemperatureUnit wanted) {
    Seen now = seen;
    if (now == null) {
      return Optional.empty();
    }
    if (wanted != unit || corrected.isEmpty()) {
      unit = wanted;
      corrected = plan.channels().stream().map(channel -> new Series.Builder()).toList();
      done = 0;
    }
    for (int i = 0; i < now.stretches().size(); i++) {
      correctUpTo(now.raw(), endOf(now, i), now.stretches().get(i).point());
    }
    int point = now.stretches().get(now.stretches().size() - 1).point();
    double setpoint = unit.from(plan.unit(), setpointOf(point));
    Optional<Band> band = bandOf(point);
    List<Snapshot.Row> rows = rows(now.raw().timesS(), setpoint, band);
    DoubleSummaryStatistics tests =
        rows.stream()
            .filter(row -> row.temperature() && row.channel().role() == Role.TEST)
            .mapToDouble(Snapshot.Row::value)
            .filter(Double::isFinite)
            .summaryStatistics();
    return Optional.of(
        new Snapshot(
            unit,
            now.progress(),
            now.raw().scans(),
            now.raw().durationS(),
            setpoint,
            band.map(limits -> Math.max(limits.high() - setpoint, setpoint - limits.low()))
                .orElse(Double.NaN),
            tests.getCount() == 0 ? Double.NaN : tests.getMax() - tests.getMin(),
            trend(now),
            Zones.map(
                plan,
                "From the set-point (" + unit.differenceSymbol() + ")",
                i -> rows.get(i).deviation()),
            rows));
  }

  private static int endOf(Seen now, int stretch) {
    return stretch + 1 < now.stretches().size()
        ? now.stretches().get(stretch + 1).fromScan()
        : now.raw().scans();
  }

  private void correctUpTo(Recording raw, int to, int point) {
    int from = done;
    if (to <= from) {
      return;
    }
    Recording fresh = raw.slice(from, to);
    List<Series> values =
        logsSignals()
            ? plan.channels().stream()
                .map(channel -> ChannelNames.find(fresh, channel.name()).values())
                .toList()
            : Corrections.apply(plan, fresh, setpointOf(point));
    for (int i = 0; i < values.size(); i++) {
      boolean temperature = isTemperature(plan.channels().get(i));
      for (int scan = 0; scan < to - from; scan++) {
        double value = values.get(i).get(scan);
        corrected.get(i).add(temperature ? unit.from(plan.unit(), value) : value);
      }
    }
    done = to;
  }

  /** Radiation thermometers have no scale until the run has been assessed. */
  private boolean logsSignals() {
    return MethodProviders.of(plan).readsSignals();
  }

  private boolean isTemperature(PlannedChannel channel) {
    return channel.role() != Role.AUXILIARY && !logsSignals();
  }

  private double setpointOf(int point) {
    return plan.setpoints().isEmpty() ? Double.NaN : plan.setpoints().get(point).value();
  }

  private Optional<Band> bandOf(int point) {
    return plan.setpoints().isEmpty() || logsSignals()
        ? Optional.empty()
        : Methods.of(plan)
            .band(plan, plan.setpoints().get(point))
            .map(
                band ->
                    new Band(
                        unit.from(plan.unit(), band.low()), unit.from(plan.unit(), band.high())));
  }

  private List<Snapshot.Row> rows(Series timesS, double setpoint, Optional<Band> band) {
    int last = timesS.size() - 1;
    int earlier = last;
    while (earlier > 0 && timesS.get(last) - timesS.get(earlier) < RATE_WINDOW_S) {
      earlier--;
    }
    List<Snapshot.Row> rows = new ArrayList<>();
    for (int i = 0; i < corrected.size(); i++) {
      PlannedChannel channel = plan.channels().get(i);
      Series values = corrected.get(i).build();
      double value = values.get(last);
      boolean auxiliary = !isTemperature(channel);
      Snapshot.State state =
          !Double.isFinite(value)
              ? Snapshot.State.NO_READING
              : auxiliary || band.isEmpty()
                  ? Snapshot.State.NOT_JUDGED
                  : switch (band.get().sideOf(value)) {
                    case 1 -> Snapshot.State.HIGH;
                    case -1 -> Snapshot.State.LOW;
                    default -> Snapshot.State.IN_BAND;
                  };
      rows.add(
          new Snapshot.Row(
              channel,
              !auxiliary,
              value,
              auxiliary ? Double.NaN : value - setpoint,
              60 * (value - values.get(earlier)) / (timesS.get(last) - timesS.get(earlier)),
              state));
    }
    return rows;
  }

  private LineChart trend(Seen now) {
    Series timesS = now.raw().timesS();
    LineChart.Builder chart =
        logsSignals()
            ? LineChart.againstTime("Signals", "Signal (V)")
            : LineChart.againstTime("Corrected readings", "Temperature (" + unit.symbol() + ")");
    boolean allAuxiliary =
        plan.channels().stream().allMatch(channel -> channel.role() == Role.AUXILIARY);
    for (int i = 0; i < corrected.size(); i++) {
      PlannedChannel channel = plan.channels().get(i);
      if (channel.role() != Role.AUXILIARY || allAuxiliary) {
        chart.line(
            channel.name(),
            timesS,
            corrected.get(i).build(),
            channel.role() == Role.PROCESS ? LineChart.Style.DASHED : LineChart.Style.SOLID);
      }
    }
    for (int i = 0; i < now.stretches().size(); i++) {
      Stretch stretch = now.stretches().get(i);
      double fromS = i == 0 ? Double.NEGATIVE_INFINITY : timesS.get(stretch.fromScan() - 1);
      double toS =
          i == now.stretches().size() - 1
              ? Double.POSITIVE_INFINITY
              : timesS.get(endOf(now, i) - 1);
      bandOf(stretch.point())
          .ifPresent(band -> chart.band("Tolerance", band.low(), band.high(), fromS, toS));
      if (!Double.isNaN(stretch.holdFromS())) {
        boolean provisional =
            i == now.stretches().size() - 1 && now.progress().phase() == Progress.Phase.SETTLING;
        chart.window(
            provisional ? "Provisional hold" : "Hold", stretch.holdFromS(), stretch.holdToS());
      }
    }
    return chart.build();
  }
}
