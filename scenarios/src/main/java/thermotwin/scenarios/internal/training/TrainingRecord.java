package thermotwin.scenarios.internal.training;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Json;
import thermotwin.analysis.internal.Digests;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.Software;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Block.Fact;
import thermotwin.analysis.report.Block.Facts;
import thermotwin.analysis.report.Block.Severity;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Letterhead;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** A debrief as a document. */
final class TrainingRecord {
  /** Truth and measurement are compared over this much (s) of the run's end. */
  private static final double COMPARED_S = 1800;

  private TrainingRecord() {}

  static Document of(Debrief debrief, @Nullable String trainee, LocalDate date) {
    Table.Builder marks = Table.titled("").text("Check", "Result", "What happened", "The rule");
    debrief
        .checks()
        .forEach(
            check ->
                marks.row(
                    Table.Cell.of(check.title()),
                    new Table.Cell(
                        check.met() ? "met" : "missed", check.met() ? Tone.GOOD : Tone.BAD),
                    Table.Cell.of(check.detail()),
                    Table.Cell.of(check.rule())));
    Table.Builder actions = Table.titled("").text("Time", "Action");
    debrief.actions().forEach(action -> actions.row(Numbers.clock(action.timeS()), action.text()));

    List<Section> sections = new ArrayList<>();
    sections.add(Section.of("Marks", marks.build()));
    Assessment assessment = debrief.assessment();
    Recording truth = debrief.trueReadings();
    if (assessment != null && truth != null) {
      comparison(assessment, truth).ifPresent(sections::add);
      sections.add(
          Section.of(
              "What the method finds in your run",
              new Block.Paragraph(assessment.verdict().label() + ". " + assessment.reason()),
              new Block.Findings(
                  assessment.findings().stream()
                      .filter(finding -> finding.severity() != Severity.NOTE)
                      .toList())));
    }
    sections.add(Section.of("Actions", actions.build()));
    sections.add(
        Section.of(
            "Record",
            Facts.of(
                new Fact("Trainee", trainee),
                new Fact("Date", date.toString()),
                new Fact("Exercise", debrief.exercise()),
                new Fact("Seed", Long.toString(debrief.seed()))),
            Block.Signatures.of(
                new Block.Signatory("Trainee", trainee), new Block.Signatory("Instructor", null))));

    List<String> missed =
        debrief.checks().stream()
            .filter(check -> !check.met())
            .map(check -> check.title().toLowerCase(Locale.ROOT))
            .toList();
    String id =
        "TR-"
            + Digests.sha256((trainee + date + Json.line(debrief)).getBytes(StandardCharsets.UTF_8))
                .substring(0, 10)
                .toUpperCase(Locale.ROOT);
    return new Document(
        "Training record",
        debrief.title(),
        id,
        Letterhead.NONE,
        new Document.Banner(
            debrief.passed() ? Tone.GOOD : Tone.BAD,
            debrief.passed() ? "Passed" : "Not passed",
            debrief.scorePercent()
                + " % of the checks were met"
                + (missed.isEmpty() ? "." : ". Missed: " + String.join(", ", missed) + ".")),
        true,
        new Document.Footer("Thermotwin " + Software.version(), null),
        sections,
        Document.Layout.DEFAULT);
  }

  /** Empty where the test channels are no thermometers in the equipment. */
  private static Optional<Section> comparison(Assessment assessment, Recording truth) {
    TemperatureUnit unit = assessment.plan().unit();
    Recording measured = assessment.corrected();
    int scans = Math.min(measured.scans(), truth.scans());
    Series timesS = measured.timesS().slice(0, scans);
    int from =
        (int) timesS.valid().filter(timeS -> timeS < timesS.get(scans - 1) - COMPARED_S).count();
    LineChart.Builder chart =
        LineChart.againstTime(
            "Measured minus true, at the end of the run",
            "Error (" + unit.differenceSymbol() + ")");
    Table.Builder table =
        Table.titled("Means over the same time")
            .text("Sensor")
            .numbers(
                "Measured (" + unit.symbol() + ")",
                "True (" + unit.symbol() + ")",
                "Error (" + unit.differenceSymbol() + ")");
    boolean any = false;
    for (Channel real : truth.channels()) {
      Series actual = real.values().slice(from, scans).map(unit::fromCelsius);
      Optional<Series> read =
          measured.temperatures().stream()
              .filter(channel -> channel.name().equals(real.name()))
              .map(channel -> channel.values().slice(from, scans))
              .findFirst();
      if (read.isPresent() && actual.valid().findAny().isPresent()) {
        any = true;
        Series error =
            Series.of(
                IntStream.range(0, actual.size())
                    .mapToDouble(scan -> read.get().get(scan) - actual.get(scan))
                    .toArray());
        chart.line(real.name(), timesS.slice(from, scans), error);
        table.row(
            real.name(),
            Numbers.fixed(mean(read.get()), 2),
            Numbers.fixed(mean(actual), 2),
            Numbers.signed(mean(error), 2));
      }
    }
    return any
        ? Optional.of(
            Section.of(
                "Truth against measurement",
                new Block.Paragraph(
                    "The true temperature is that of the place where a sensor should be. While it changes, a sound sensor lags behind it too."),
                chart.build(),
                table.build()))
        : Optional.empty();
  }

  private static double mean(Series values) {
    return values.valid().average().orElse(Double.NaN);
  }
}
