package thermotwin.analysis.method.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
