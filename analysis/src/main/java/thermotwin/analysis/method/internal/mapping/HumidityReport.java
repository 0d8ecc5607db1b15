package thermotwin.analysis.method.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.internal.BudgetParts;
import thermotwin.analysis.method.internal.HumiditySection;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.point.MappingPoint;
import thermotwin.analysis.plan.HumidityOptions;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.report.Tone;

/** The section of a mapping's report on the humidity that it judged. */
record HumidityReport(Hygrometers hygrometers) {

  Section section(List<MappingPoint> points, Recording corrected) {
    Plan plan = hygrometers.plan();
    LineChart.Builder chart = HumiditySection.chart("Relative humidity, corrected", corrected);
    List<Block> blocks = new ArrayList<>();
    for (MappingPoint point : points) {
      MappingPoint.HumidityResult result = point.humidity();
      if (result != null) {
        String at = new Words(plan.unit()).nominal(point.setpoint());
        chart.band(
            "Limits", result.band().low(), result.band().high(), result.fromS(), result.toS());
        blocks.add(
            Block.Facts.of(
                new Block.Fact(
                    "Limits at " + at, MappedQuantity.HUMIDITY.range(result.band()).text()),
                new Block.Fact(
                    "Period judged",
                    Words.period(result.fromS(), result.toS(), point.holdSetByHand())),
                BudgetParts.probability(
                    result.conformity(), "at the humidity reading that decides")));
        blocks.add(
            HumiditySection.table(
                "Corrected humidity at " + at, result.channels(), Optional.of(result.band())));
        blocks.addAll(
            MappingReport.excursions("Excursions of humidity", " (%RH)", result.excursions()));
      }
    }
    blocks.add(0, chart.build());
    blocks.addAll(certificates());
    if (hygrometers.reading().standard() == 0) {
      blocks.add(Block.Facts.of(Block.Fact.missing("Uncertainty of a humidity reading")));
    } else {
      blocks.addAll(
          BudgetParts.budget("One corrected humidity reading", hygrometers.reading(), "%RH"));
    }
    return new Section(HumiditySection.TITLE, blocks);
  }

  /** For page 1; nothing where no humidity was judged. */
  static List<Block> overview(Words words, List<MappingPoint> points) {
    Table.Builder table =
        Table.titled("")
            .text("Set-point", "Limits of humidity")
            .numbers("Lowest (%RH)", "Highest (%RH)");
    for (MappingPoint point : points) {
      MappingPoint.HumidityResult result = point.humidity();
      if (result != null) {
        table.row(
            Table.Cell.of(words.nominal(point.setpoint())),
            Table.Cell.of(MappedQuantity.HUMIDITY.range(result.band()).text()),
            extreme(result, result.min()),
            extreme(result, result.max()));
      }
    }
    return points.stream().allMatch(point -> point.humidity() == null)
        ? List.of()
        : List.of(table.build());
  }

  private static Table.Cell extreme(MappingPoint.HumidityResult result, double reading) {
    int side = Double.isNaN(reading) ? 0 : result.band().sideOf(reading);
    if (side == 0) {
      return Table.Cell.of(Numbers.fixed(reading, 1));
    }
    boolean allowed =
        result.excursions().stream()
            .filter(one -> result.band().sideOf(one.extreme()) == side)
            .allMatch(MappingPoint.Excursion::allowed);
    return new Table.Cell(
        Numbers.beyond(reading, result.band().limit(side)), allowed ? Tone.CAUTION : Tone.BAD);
  }

  private List<Block> certificates() {
    HumidityCertificates certificates =
        new HumidityCertificates(hygrometers.plan(), hygrometers.options());
    Table.Builder table =
        Table.titled("Humidity certificates")
            .text("Certificate", "Number", "Issuer", "Dated", "Due", "Sensors");
    for (String name : certificates.used()) {
      HumidityOptions.Calibration one = certificates.named(name);
      table.row(
          name,
          Objects.toString(one.number(), "–"),
          Objects.toString(one.issuer(), "–"),
          Objects.toString(one.date(), "–"),
          Objects.toString(one.due(), "–"),
          Words.list(
              hygrometers.options().channels().stream()
                  .filter(sensor -> name.equals(sensor.certificate()))
                  .map(HumidityOptions.Sensor::name)
                  .toList()));
    }
    return certificates.used().isEmpty() ? List.of() : List.of(table.build());
  }
}
