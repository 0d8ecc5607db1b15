package thermotwin.ui.desktop.live;

import java.util.Optional;
import javafx.animation.Timeline;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.scenarios.internal.live.Snapshot;
import thermotwin.scenarios.internal.live.SurveyWatch;
import thermotwin.scenarios.internal.live.Zones;
import thermotwin.ui.desktop.chart.Plot;
import thermotwin.ui.desktop.chart.ZoneView;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/**
 * The trend, the work zone and the channel table of one survey, kept in step with its scans and
 * with each other. A screen lays them out as it likes, and closes this when it is done.
 */
public final class LiveViews {
  private static final double REFRESH_MS = 200;

  private final Plot trend;
  private final ZoneView zone;
  private final ChannelTable table;
  private final ObjectProperty<@Nullable Snapshot> latest = new SimpleObjectProperty<>();
  private final Timeline timer;

  /** Whoever runs the survey hands its scans to {@code watch}. */
  public LiveViews(Shell shell, Plan plan, SurveyWatch watch) {
    trend = Parts.id("trend", new Plot(shell));
    zone = Parts.id("zone", new ZoneView(shell));
    table = new ChannelTable(shell);
    trend.hideLegend();
    trend.show(LineChart.againstTime("Waiting for the first scan", "").build());
    zone.show(Zones.layout(plan), Double.NaN);
    zone.onPick(table::select);
    table
        .selectedName()
        .subscribe(
            name -> {
              trend.emphasise(name);
              zone.emphasise(name);
            });
    table.addEventHandler(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            table.getSelectionModel().clearSelection();
          }
        });
    Runnable refresh =
        shell
            .tasks()
            .<Optional<Snapshot>>newest(
                () -> {
                  TemperatureUnit unit = shell.preferences().unit().get();
                  return () -> watch.snapshot(unit);
                },
                snapshot -> snapshot.ifPresent(this::show));
    timer =
        Parts.every(
            REFRESH_MS,
            () -> {
              Snapshot shown = latest.get();
              if (shown == null
                  || shown.scans() != watch.scans()
                  || shown.unit() != shell.preferences().unit().get()) {
                refresh.run();
              }
            });
    timer.play();
  }

  public Plot trend() {
    return trend;
  }

  public ZoneView zone() {
    return zone;
  }

  public ChannelTable table() {
    return table;
  }

  /** What is on screen; null before the first scan. */
  public ObservableValue<@Nullable Snapshot> latest() {
    return latest;
  }

  public void close() {
    timer.stop();
  }

  private void show(Snapshot snapshot) {
    trend.show(snapshot.trend());
    zone.show(snapshot.map(), snapshot.reach());
    table.show(snapshot);
    latest.set(snapshot);
  }
}
