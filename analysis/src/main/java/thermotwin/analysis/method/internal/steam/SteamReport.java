package thermotwin.analysis.method.internal.steam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.internal.BudgetParts;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.ReportParts;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.point.SteamPoint;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.BarChart;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Block.Fact;
import thermotwin.analysis.report.Block.KeyFigure;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.report.Table.Cell;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.uncertainty.Uncertainty;

/** The steriliser test's own sections of the report. */
final class SteamReport {
  /** How much of the approach and the exhaust the plateau's chart shows (K). */
  private static final double SHOWN_BELOW_K = 2;

  private final Plan plan;
  private final Uncertainty reading;
  private final Words words;

  SteamReport(Plan plan, Uncertainty reading) {
    this.plan = plan;
    this.reading = reading;
    this.words = new Words(plan.unit());
  }

  List<Section> sections(List<CycleChecks.Judged> cycles, List<Stage> stages, Recording corrected) {
    LineChart.Builder run = ReportParts.runChart(stages, corrected);
    for (CycleChecks.Judged one : cycles) {
      ReportParts.mark(run, one.cycle().stage(), Optional.of(one.point().band()));
      one.cycle()
          .saturation()
          .ifPresent(
              series ->
                  run.line(
                      "From pressure", one.cycle().stage().timesS(), series, LineChart.Style.BOLD));
      one.plateau()
          .ifPresent(
              plateau -> run.window("Hold", one.point().holdStartS(), one.point().holdEndS()));
    }
    List<Section> sections = new ArrayList<>();
    sections.add(
        Section.of(
            "Results",
            cycles.size() == 1 && cycles.get(0).plateau().isPresent()
                ? keyFigures(cycles.get(0).point())
                : overview(cycles),
            run.build()));
    for (int i = 0; i < cycles.size(); i++) {
      sections.add(
          cycle(
              (cycles.size() > 1 ? "Cycle " + (i + 1) : "Cycle")
                  + " at "
                  + words.nominal(cycles.get(i).point().setpoint()),
              cycles.get(i)));
    }
    sections.add(BudgetParts.reading(plan, reading));
    return sections;
  }

  private Block keyFigures(SteamPoint point) {
    Double f0 = plan.steam().minF0Min();
    return Block.KeyFigures.of(
        new KeyFigure(
            "Holding time",
            Numbers.duration(point.holdingTimeS()),
            "at least " + Numbers.duration(point.requiredHoldS()),
            tone(point.holdingTimeS() < point.requiredHoldS() - ScanTimes.JITTER_S)),
        new KeyFigure(
            "Equilibration time",
            Numbers.duration(point.equilibrationTimeS()),
            "at most " + Numbers.duration(point.equilibrationLimitS()),
            tone(point.equilibrationTimeS() > point.equilibrationLimitS() + ScanTimes.JITTER_S)),
        new KeyFigure(
            "Hold (" + plan.unit().symbol() + ")",
            Numbers.fixed(point.min(), 1) + " to " + Numbers.fixed(point.max(), 1),
            "band " + words.band(point.band()),
            tone(point.band().sideOf(point.min()) != 0 || point.band().sideOf(point.max()) != 0)),
        new KeyFigure(
            "Least F0",
            Numbers.fixed(point.f0Min(), 1) + " min",
            (Double.isNaN(point.f0ExpandedMin()) ? "" : "U = " + expandedF0(point) + " min; ")
                + (f0 == null ? "no limit given" : "at least " + Numbers.plain(f0) + " min"),
            tone(f0 != null && point.f0Min() < f0)));
  }

  private static String expandedF0(SteamPoint point) {
    return Double.isNaN(point.f0ExpandedMin())
        ? "–"
        : Numbers.significant(point.f0ExpandedMin(), 2);
  }

  private static Tone tone(boolean bad) {
    return bad ? Tone.BAD : Tone.PLAIN;
  }

  private Table overview(List<CycleChecks.Judged> cycles) {
    Table.Builder table =
        Table.titled("")
            .text("Cycle", "Band", "Verdict")
            .numbers(
                "Start",
                "Equilibration",
                "Holding time",
                "Lowest",
                "Highest",
                "Least F0 (min)",
                "U (min)");
    for (int i = 0; i < cycles.size(); i++) {
      SteamPoint point = cycles.get(i).point();
      table.row(
          Cell.of(Integer.toString(i + 1)),
          Cell.of(words.band(point.band())),
          ReportParts.verdict(point.verdict()),
          Cell.of(Numbers.clock(point.cycleStartS())),
          Cell.of(Numbers.duration(point.equilibrationTimeS())),
          Double.isNaN(point.holdStartS())
              ? new Cell("no hold", Tone.BAD)
              : Cell.of(Numbers.duration(point.holdingTimeS())),
          Cell.of(Numbers.fixed(point.min(), 2)),
          Cell.of(Numbers.fixed(Double.isNaN(point.max()) ? point.peak() : point.max(), 2)),
          Cell.of(Numbers.fixed(point.f0Min(), 1)),
          Cell.of(expandedF0(point)));
    }
    return table.build();
  }

  private Section cycle(String title, CycleChecks.Judged one) {
    SteamPoint point = one.point();
    List<Block> blocks = new ArrayList<>();
    one.plateau()
        .ifPresent(
            plateau -> {
              blocks.add(plateauChart(one, plateau));
              blocks.add(facts(point));
              double reference =
                  one.cycle().reference().result(plateau.first(), plateau.last()).mean();
              ReportParts.map(plan, point.channels(), reference, "reference sensor", 2)
                  .ifPresent(blocks::add);
              List<String> load = one.cycle().load().stream().map(MeasuredChannel::name).toList();
              blocks.add(
                  ReportParts.channels(
                      plan,
                      point.channels().stream()
                          .filter(channel -> load.contains(channel.name()))
                          .toList(),
                      point.setpoint(),
                      Optional.of(point.band()),
                      2));
            });
    if (one.plateau().isEmpty() && !one.attempt().isEmpty()) {
      Stage stage = one.cycle().stage();
      blocks.add(
          ReportParts.chart(
                  "Cycle without a hold, corrected",
                  stage,
                  stage.scanFrom(point.cycleStartS()),
                  stage.scanUpTo(point.cycleEndS()))
              .band("Band", point.band().low(), point.band().high())
              .build());
    }
    Double least = plan.steam().minF0Min();
    blocks.add(
        new BarChart(
            "F0 over the whole cycle",
            "minutes",
            point.lethalities().stream()
                .map(
                    sensor ->
                        new BarChart.Bar(
                            sensor.name(),
                            sensor.f0Min(),
                            Numbers.fixed(sensor.f0Min(), 1)
                                + " (hold "
                                + Numbers.fixed(sensor.f0HoldMin(), 1)
                                + ")",
                            tone(least != null && sensor.f0Min() < least)))
                .toList()));
    blocks.add(
        new Block.Note(
            "The plateau starts when the reference sensor reaches the sterilisation temperature, and the hold when every load sensor has. F0 is the equivalent time of exposure at the reference temperature (see Decision rule and limits); time without readings earns none. Its U follows from that of a reading, whose error is the same in every scan."));
    return new Section(title, blocks);
  }

  private Block facts(SteamPoint point) {
    boolean pressure = !Double.isNaN(point.saturationMin());
    return Block.Facts.of(
        new Fact("Hold", Words.period(point.holdStartS(), point.holdEndS(), point.holdSetByHand())),
        new Fact("Reference sensor", point.referenceChannel()),
        new Fact("Equilibration time", Numbers.duration(point.equilibrationTimeS())),
        new Fact(
            "Plateau period", Numbers.duration(point.equilibrationTimeS() + point.holdingTimeS())),
        new Fact("Spread of the sensors", words.difference(point.spread(), 2)),
        new Fact(
            "Spread with saturation",
            pressure ? words.difference(point.spreadWithSaturation(), 2) : "not checked"),
        new Fact(
            "From pressure",
            pressure
                ? Numbers.fixed(point.saturationMin(), 2)
                    + " to "
                    + words.temperature(point.saturationMax(), 2)
                : "not checked"),
        BudgetParts.probability(point.conformity(), "at the reading that decides the verdict"));
  }

  private LineChart plateauChart(CycleChecks.Judged one, Plateau plateau) {
    Stage stage = one.cycle().stage();
    Band band = one.point().band();
    double floor = band.low() - plan.unit().fromKelvinDifference(SHOWN_BELOW_K);
    int from = Math.min(plateau.start(), plateau.first());
    while (from > 0 && one.cycle().coldest(from - 1, true) >= floor) {
      from--;
    }
    int to = plateau.last();
    while (to + 1 < stage.scans() && one.cycle().coldest(to + 1, true) >= floor) {
      to++;
    }
    LineChart.Builder chart = ReportParts.chart("Plateau, corrected", stage, from, to);
    if (one.cycle().saturation().isPresent()) {
      chart.line(
          "From pressure",
          stage.timesS().slice(from, to + 1),
          one.cycle().saturation().get().slice(from, to + 1),
          LineChart.Style.BOLD);
    }
    return chart
        .band("Band", band.low(), band.high())
        .window("Hold", one.point().holdStartS(), one.point().holdEndS())
        .marker("Plateau starts", stage.timeS(plateau.start()))
        .build();
  }
}
