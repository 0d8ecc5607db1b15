package thermotwin.analysis.method.internal.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.method.internal.BudgetParts;
import thermotwin.analysis.method.internal.ReportParts;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.point.MappingPoint;
import thermotwin.analysis.method.point.MappingPoint.Cause;
import thermotwin.analysis.method.point.MappingPoint.Event;
import thermotwin.analysis.method.point.MappingPoint.Excursion;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Block.Fact;
import thermotwin.analysis.report.Block.KeyFigure;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.report.Table.Cell;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.uncertainty.Uncertainty;

/** The mapping's own sections of the report. */
final class MappingReport {
  private static final int ROWS_LISTED = 40;

  private final Plan plan;
  private final Uncertainty reading;
  private final Words words;

  MappingReport(Plan plan, Uncertainty reading) {
    this.plan = plan;
    this.reading = reading;
    this.words = new Words(plan.unit());
  }

  List<Section> sections(List<StudyChecks.Judged> studies, Recording corrected) {
    LineChart.Builder run =
        ReportParts.runChart(studies.stream().map(one -> one.study().stage()).toList(), corrected);
    for (StudyChecks.Judged one : studies) {
      ReportParts.mark(run, one.study().stage(), Optional.ofNullable(one.point().band()));
      if (one.study().scans() > 0 && one.study().scans() < corrected.scans()) {
        run.window("Study", one.study().startS(), one.study().endS());
      }
    }
    MappingPoint first = studies.get(0).point();
    List<Section> sections = new ArrayList<>();
    List<Block> results = new ArrayList<>();
    results.add(
        studies.size() == 1 && first.hottest() != null ? keyFigures(first) : overview(studies));
    results.addAll(
        HumidityReport.overview(words, studies.stream().map(StudyChecks.Judged::point).toList()));
    results.add(run.build());
    sections.add(new Section("Results", results));
    studies.stream()
        .filter(one -> one.point().hottest() != null)
        .forEach(one -> sections.add(study(one.study(), one.point())));
    sections.add(BudgetParts.reading(plan, reading));
    return sections;
  }

  private Block keyFigures(MappingPoint point) {
    Band band = point.band();
    Double maxMkt = plan.mapping().maxMkt();
    List<Excursion> excursions = new ArrayList<>(point.excursions());
    MappingPoint.HumidityResult humidity = point.humidity();
    if (humidity != null) {
      excursions.addAll(humidity.excursions());
    }
    long refused = excursions.stream().filter(one -> !one.allowed()).count();
    return Block.KeyFigures.of(
        new KeyFigure(
            "Lowest reading",
            words.temperature(point.min(), 1),
            band == null ? "" : "limit " + words.nominal(band.low()),
            tone(point, null, -1)),
        new KeyFigure(
            "Highest reading",
            words.temperature(point.max(), 1),
            band == null ? "" : "limit " + words.nominal(band.high()),
            tone(point, null, 1)),
        new KeyFigure(
            "Highest MKT",
            words.temperature(point.mktWorstWindow(), 1),
            "in the worst window" + (maxMkt == null ? "" : "; limit " + words.nominal(maxMkt)),
            maxMkt != null && point.mktWorstWindow() > maxMkt ? Tone.BAD : Tone.PLAIN),
        new KeyFigure(
            "Excursions not allowed",
            band == null && humidity == null ? "–" : Long.toString(refused),
            band == null && humidity == null
                ? "no range given"
                : (excursions.size() - refused)
                    + " allowed in tests"
                    + (humidity == null ? "" : "; with humidity"),
            refused > 0 ? Tone.BAD : Tone.PLAIN));
  }

  /** How the excursions to one side, of one sensor or of all, are to be shown. */
  private static Tone tone(MappingPoint point, @Nullable String sensor, int side) {
    Band band = point.band();
    List<Excursion> those =
        point.excursions().stream()
            .filter(
                one ->
                    band != null
                        && band.sideOf(one.extreme()) == side
                        && (sensor == null || one.name().equals(sensor)))
            .toList();
    return those.isEmpty()
        ? Tone.PLAIN
        : those.stream().allMatch(Excursion::allowed) ? Tone.CAUTION : Tone.BAD;
  }

  private Table overview(List<StudyChecks.Judged> studies) {
    Table.Builder table =
        Table.titled("")
            .text("Set-point", "Verdict", "Range")
            .numbers(
                "Duration",
                "Lowest" + words.inDegrees(),
                "Highest" + words.inDegrees(),
                "Highest MKT" + words.inDegrees());
    for (StudyChecks.Judged one : studies) {
      MappingPoint point = one.point();
      table.row(
          Cell.of(words.nominal(point.setpoint())),
          ReportParts.verdict(point.verdict()),
          Cell.of(point.band() == null ? "none" : words.band(point.band())),
          Cell.of(Numbers.duration(point.holdEndS() - point.holdStartS())),
          new Cell(Numbers.fixed(point.min(), 1), tone(point, null, -1)),
          new Cell(Numbers.fixed(point.max(), 1), tone(point, null, 1)),
          Cell.of(Numbers.fixed(point.mktWorstWindow(), 1)));
    }
    return table.build();
  }

  private Section study(Study study, MappingPoint point) {
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact(
                    "Study period",
                    Words.period(point.holdStartS(), point.holdEndS(), point.holdSetByHand())),
                new Fact("Mean of all sensors", words.temperature(point.mean(), 2)),
                new Fact("Hot spot", point.hottest()),
                new Fact("Cold spot", point.coldest())));
    if (point.band() != null) {
      facts.add(
          BudgetParts.probability(point.conformity(), "at the reading that decides the verdict"));
    }
    List<Block> blocks = new ArrayList<>(List.of(spots(study, point), new Block.Facts(facts)));
    ReportParts.map(plan, point.channels(), point.setpoint(), "set-point", 1)
        .ifPresent(blocks::add);
    blocks.add(sensors(point));
    blocks.add(
        new Block.Note(
            "MKT is the mean kinetic temperature, over the whole study and over its worst window. It never excuses an excursion. The hot and cold spots have the highest and lowest mean, and are where permanent monitoring belongs."));
    if (!point.events().isEmpty()) {
      blocks.add(events(point));
      noteCut(point.events().size(), "first", blocks);
    }
    blocks.addAll(excursions("Excursions", words.inDegrees(), point.excursions()));
    return new Section("Study at " + words.nominal(point.setpoint()), blocks);
  }

  private static void noteCut(int rows, String which, List<Block> blocks) {
    if (rows > ROWS_LISTED) {
      blocks.add(
          new Block.Note(
              "These are the "
                  + which
                  + " "
                  + ROWS_LISTED
                  + " of "
                  + rows
                  + "; result.json lists them all."));
    }
  }

  private LineChart spots(Study study, MappingPoint point) {
    LineChart.Builder chart =
        LineChart.againstTime("Cold and hot spot, corrected", "Temperature" + words.inDegrees());
    Stream.of(point.coldest(), point.hottest())
        .distinct()
        .flatMap(name -> study.stage().tests().stream().filter(probe -> probe.name().equals(name)))
        .forEach(
            probe ->
                chart.line(
                    probe.name(),
                    study.slice(study.stage().timesS()),
                    study.slice(probe.values())));
    if (point.band() != null) {
      chart.band("Range", point.band().low(), point.band().high());
    }
    for (Event event : point.events().subList(0, Math.min(ROWS_LISTED, point.events().size()))) {
      if (event.kind() == Cause.POWER_CUT) {
        chart.window("Power off", event.fromS(), event.toS());
      } else {
        chart.marker(
            point.events().size() > 12 ? "" : "Door", Math.max(event.fromS(), study.startS()));
      }
    }
    return chart.build();
  }

  private Table sensors(MappingPoint point) {
    Table.Builder table =
        Table.titled("Corrected readings during the study")
            .text("Sensor")
            .numbers(
                "Minimum" + words.inDegrees(),
                "Maximum" + words.inDegrees(),
                "Mean" + words.inDegrees(),
                "MKT" + words.inDegrees(),
                "Worst MKT" + words.inDegrees(),
                "Below range",
                "Above range");
    for (ChannelResult channel : point.channels()) {
      String name = channel.name();
      MappingPoint.Sensor sensor =
          point.sensors().stream()
              .filter(one -> one.name().equals(name))
              .findFirst()
              .orElse(
                  new MappingPoint.Sensor(name, Double.NaN, Double.NaN, Double.NaN, Double.NaN));
      table.row(
          Cell.of(name),
          new Cell(Numbers.fixed(channel.min(), 2), tone(point, name, -1)),
          new Cell(Numbers.fixed(channel.max(), 2), tone(point, name, 1)),
          new Cell(
              Numbers.fixed(channel.mean(), 2),
              name.equals(point.hottest())
                  ? Tone.HOT
                  : name.equals(point.coldest()) ? Tone.COLD : Tone.PLAIN),
          Cell.of(Numbers.fixed(sensor.mkt(), 2)),
          Cell.of(Numbers.fixed(sensor.mktWorstWindow(), 2)),
          time(sensor.belowS()),
          time(sensor.aboveS()));
    }
    return table.build();
  }

  private static Cell time(double seconds) {
    return Cell.of(seconds > 0 ? Numbers.duration(seconds) : "–");
  }

  private Table events(MappingPoint point) {
    Table.Builder table =
        Table.titled("Door openings and power cuts")
            .text("Event")
            .numbers(
                "Start",
                "Lasted",
                "Furthest" + words.inDegrees(),
                "In range for (holdover)",
                "Back in range after");
    for (Event event : point.events().subList(0, Math.min(ROWS_LISTED, point.events().size()))) {
      boolean left = !Double.isNaN(event.inRangeS());
      table.row(
          cause(event.kind()),
          Numbers.clock(event.fromS()),
          Numbers.duration(event.toS() - event.fromS()),
          Numbers.fixed(event.extreme(), 1),
          point.band() == null ? "–" : left ? Numbers.duration(event.inRangeS()) : "throughout",
          !left
              ? "–"
              : Double.isNaN(event.recoveryS())
                  ? "not by the end"
                  : Numbers.duration(event.recoveryS()));
    }
    return table.build();
  }

  /** The gravest of them, in order of time; nothing if there are none. */
  static List<Block> excursions(String title, String inUnit, List<Excursion> all) {
    if (all.isEmpty()) {
      return List.of();
    }
    Table.Builder table =
        Table.titled(title)
            .text("Sensor", "Cause")
            .numbers("Start", "Lasted", "Furthest" + inUnit)
            .text("Allowed");
    all.stream()
        .sorted(
            Comparator.comparing(Excursion::allowed).thenComparingDouble(one -> -one.durationS()))
        .limit(ROWS_LISTED)
        .sorted(Comparator.comparingDouble(Excursion::fromS))
        .forEach(
            one ->
                table.row(
                    Cell.of(one.name()),
                    Cell.of(cause(one.cause())),
                    Cell.of(Numbers.clock(one.fromS())),
                    Cell.of(one.recovered() ? Numbers.duration(one.durationS()) : "to the end"),
                    Cell.of(Numbers.fixed(one.extreme(), 2)),
                    one.allowed() ? Cell.of("yes") : new Cell("no", Tone.BAD)));
    List<Block> blocks = new ArrayList<>(List.of(table.build()));
    noteCut(all.size(), "gravest", blocks);
    return blocks;
  }

  private static String cause(Cause cause) {
    return switch (cause) {
      case DOOR -> "Door opening";
      case POWER_CUT -> "Power cut";
      case UNEXPLAINED -> "Unexplained";
    };
  }
}
