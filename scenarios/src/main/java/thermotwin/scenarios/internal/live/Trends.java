package thermotwin.scenarios.internal.live;

import java.util.List;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.method.internal.ReportParts;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** Whole recordings as charts, in the unit that the viewer wants. */
public final class Trends {
  private Trends() {}

  /** A log's temperatures as they were read, or its other channels if it has none. */
  public static LineChart of(Recording log, TemperatureUnit unit) {
    return lines("Readings", log, unit).build();
  }

  /** The corrected readings with each set-point's band and hold. */
  public static LineChart of(Assessment assessment, TemperatureUnit unit) {
    Plan plan = assessment.plan();
    LineChart.Builder chart = lines("Corrected readings", assessment.corrected(), unit);
    List<PointResult> points = assessment.points();
    for (int i = 0; i < Math.min(points.size(), plan.setpoints().size()); i++) {
      PointResult point = points.get(i);
      double fromS = i == 0 ? Double.NEGATIVE_INFINITY : points.get(i - 1).holdEndS();
      double toS = i == points.size() - 1 ? Double.POSITIVE_INFINITY : point.holdEndS();
      if (!Double.isNaN(fromS) && !Double.isNaN(toS)) {
        Methods.of(plan)
            .band(plan, plan.setpoints().get(i))
            .ifPresent(
                band ->
                    chart.band(
                        "Tolerance",
                        unit.from(plan.unit(), band.low()),
                        unit.from(plan.unit(), band.high()),
                        fromS,
                        toS));
      }
      if (Double.isFinite(point.holdStartS() + point.holdEndS())) {
        chart.window(
            plan.setpoints().get(i).holdFrom() == null ? "Hold" : "Hold, set by hand",
            point.holdStartS(),
            point.holdEndS());
      }
    }
    return chart.build().naming(ReportParts.stretches(assessment.account().phases()));
  }

  private static LineChart.Builder lines(String title, Recording recording, TemperatureUnit unit) {
    boolean any = !recording.temperatures().isEmpty();
    LineChart.Builder chart =
        LineChart.againstTime(title, any ? "Temperature (" + unit.symbol() + ")" : "Reading");
    for (Channel channel : any ? recording.temperatures() : recording.channels()) {
      chart.line(channel.name(), recording.timesS(), channel.in(unit).values());
    }
    return chart;
  }
}
