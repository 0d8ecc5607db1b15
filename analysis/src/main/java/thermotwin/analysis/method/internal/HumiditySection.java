package thermotwin.analysis.method.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.PlanParts;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Meaning;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.report.Tone;

/** How a report shows relative humidity. */
public final class HumiditySection {
  public static final String TITLE = "Humidity";

  private HumiditySection() {}

  /** For humidity that the method's own sections do not show; empty if there is none. */
  public static Optional<Section> notJudged(Assessment assessment, List<Section> own) {
    Recording data = assessment.corrected();
    List<Channel> columns = data.measuring(Meaning.Quantity.HUMIDITY);
    if (columns.isEmpty() || own.stream().anyMatch(section -> section.title().equals(TITLE))) {
      return Optional.empty();
    }
    LineChart.Builder chart = chart("Relative humidity, as logged", data);
    List<Block> blocks = new ArrayList<>();
    for (PointResult point : assessment.points()) {
      if (point.holdEndS() >= point.holdStartS()) {
        int first = ScanTimes.scanFrom(data.timesS(), point.holdStartS());
        int last = ScanTimes.scanAfter(data.timesS(), point.holdEndS()) - 1;
        String at = new Words(assessment.plan().unit()).nominal(point.setpoint());
        blocks.add(
            table(
                "Humidity during the hold at " + at,
                results(columns, first, last),
                Optional.empty()));
      }
    }
    if (blocks.isEmpty()) {
      blocks.add(
          table(
              "Humidity over the whole run",
              results(columns, 0, data.scans() - 1),
              Optional.empty()));
    }
    blocks.add(0, chart.build());
    blocks.add(
        new Block.Note(
            "The humidity is given for information. It was neither corrected nor judged."));
    return Optional.of(new Section(TITLE, blocks));
  }

  /** Every humidity channel over the whole run. */
  public static LineChart.Builder chart(String title, Recording data) {
    LineChart.Builder chart = LineChart.againstTime(title, "Relative humidity (%RH)");
    data.measuring(Meaning.Quantity.HUMIDITY)
        .forEach(column -> chart.line(column.name(), data.timesS(), column.values()));
    return chart;
  }

  /** Where there are limits, it marks what is outside them and gives the corrections. */
  public static Table table(String title, List<ChannelResult> results, Optional<Band> limits) {
    Table.Builder table =
        Table.titled(title)
            .text("Sensor")
            .numbers("Minimum (%RH)", "Maximum (%RH)", "Mean (%RH)", "Correction (%RH)");
    DoubleFunction<Table.Cell> limited =
        value ->
            new Table.Cell(
                Numbers.fixed(value, 1),
                limits.filter(band -> band.sideOf(value) != 0).isPresent() ? Tone.BAD : Tone.PLAIN);
    for (ChannelResult result : results) {
      table.row(
          Table.Cell.of(result.name()),
          limited.apply(result.min()),
          limited.apply(result.max()),
          limited.apply(result.mean()),
          Table.Cell.of(result.correction() == 0 ? "–" : Numbers.signed(result.correction(), 1)));
    }
    return table.build();
  }

  private static List<ChannelResult> results(List<Channel> columns, int first, int last) {
    return columns.stream()
        .map(
            column ->
                new MeasuredChannel(
                    PlanParts.unlisted(column.name(), Role.AUXILIARY), column.values()))
        .map(probe -> probe.result(first, last))
        .toList();
  }
}
