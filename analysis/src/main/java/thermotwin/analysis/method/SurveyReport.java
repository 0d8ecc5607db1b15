package thermotwin.analysis.method;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.internal.Digests;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.PlanParts;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.internal.Software;
import thermotwin.analysis.internal.plugin.Plugin;
import thermotwin.analysis.method.internal.CertificateChecks;
import thermotwin.analysis.method.internal.HumiditySection;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.analysis.method.internal.PinnedPlan;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.plan.Equipment;
import thermotwin.analysis.plan.Job;
import thermotwin.analysis.plan.Lab;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.WorkZone;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Block.Fact;
import thermotwin.analysis.report.Block.Facts;
import thermotwin.analysis.report.Block.Finding;
import thermotwin.analysis.report.Block.Severity;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Readings;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;

/** Sets a method's sections among those that every report has (ISO/IEC 17025, 7.8). */
public final class SurveyReport {
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final int EVENTS_LISTED = 200;

  private final Assessment assessment;
  private final Provenance provenance;
  private final Plan plan;
  private final MethodProvider provider;

  private SurveyReport(Assessment assessment, Provenance provenance) {
    this.assessment = assessment;
    this.provenance = provenance;
    this.plan = assessment.plan();
    this.provider = MethodProviders.of(plan);
  }

  public static Document of(Assessment assessment, Provenance provenance) {
    return new SurveyReport(assessment, provenance).document();
  }

  private Document document() {
    List<Section> own = assessment.sections().get();
    List<Section> body = new ArrayList<>(own.subList(Math.min(1, own.size()), own.size()));
    body.add(0, item());
    HumiditySection.notJudged(assessment, own).ifPresent(body::add);
    body.add(new Section("Traceability", new Traceability(plan, provenance).blocks()));
    body.add(RulesSection.of(assessment));
    events().ifPresent(body::add);

    List<Section> sections = new ArrayList<>(own.subList(0, Math.min(1, own.size())));
    Amendment.of(provenance.issue()).ifPresent(sections::add);
    sections.add(Section.of("Findings", new Block.Findings(findings(body))));
    RequirementsSection.of(assessment.account()).ifPresent(sections::add);
    sections.addAll(body);
    sections.add(
        Section.of(
            "Approval",
            new Block.Paragraph(
                "The results apply only to the item named here, under the conditions stated."
                    + (provenance.simulated()
                        ? " They come from a simulation and qualify no real equipment."
                        : "")),
            Block.Signatures.of(
                new Block.Signatory("Performed by", plan.lab().technician()),
                new Block.Signatory("Approved by", plan.lab().approver()))));
    sections.add(provider.readsSignals() ? scansUsed() : appendix());

    Lab lab = plan.lab();
    String subject =
        Stream.of(plan.title(), plan.equipment().name(), provenance.source())
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    return new Document(
        assessment.title(),
        subject,
        provenance.issue() == null ? id(assessment, provenance) : provenance.issue().identifier(),
        PlanParts.letterhead(lab),
        new Document.Banner(
            assessment.verdict().tone(), assessment.verdict().label(), assessment.reason()),
        provenance.simulated(),
        new Document.Footer("Thermotwin " + Software.version(), "SHA-256 " + provenance.digest()),
        sections);
  }

  /**
   * The report's ID. It covers the data, the plan with its defaults, the rules applied, the
   * plug-ins and the verdict, so that no two judgements share one.
   */
  public static String id(Assessment assessment, Provenance provenance) {
    Plan plan = Records.with(assessment.plan(), "rules", assessment.rules());
    String covered =
        String.join(
            "\n",
            provenance.digest(),
            PinnedPlan.text(plan),
            plugins(assessment, provenance).toString(),
            provenance.events().toString(),
            assessment.verdict().name());
    return Objects.requireNonNullElse(plan.job().number(), "TT")
        + "-"
        + Digests.sha256(covered.getBytes(StandardCharsets.UTF_8))
            .substring(0, 10)
            .toUpperCase(Locale.ROOT);
  }

  /** The plug-in jars that took the readings or judged them. */
  public static List<String> plugins(Assessment assessment, Provenance provenance) {
    return Stream.concat(
            Stream.ofNullable(MethodProviders.ALL.get(assessment.plan().methodId()).plugin())
                .map(Plugin::identity),
            provenance.plugins().stream())
        .distinct()
        .toList();
  }

  private List<Finding> findings(List<Section> body) {
    List<String> missing =
        body.stream()
            .flatMap(section -> section.blocks().stream())
            .filter(Facts.class::isInstance)
            .flatMap(block -> ((Facts) block).facts().stream())
            .filter(Fact::isMissing)
            .map(Fact::label)
            .distinct()
            .toList();
    List<Finding> findings = new ArrayList<>(assessment.findings());
    if (!missing.isEmpty()) {
      findings.add(
          new Finding(
              Severity.NOTE,
              "missing-fields",
              "Missing from this report: " + String.join("; ", missing) + "."));
    }
    return findings;
  }

  private Section item() {
    Equipment equipment = plan.equipment();
    Job job = plan.job();
    WorkZone zone = equipment.workZone();
    Recording data = assessment.corrected();
    LocalDateTime start = data.start();
    String date = CertificateChecks.surveyDate(plan, data).map(LocalDate::toString).orElse(null);
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact("Equipment", equipment.name()),
                new Fact("Equipment ID", equipment.id()),
                new Fact("Maker and model", equipment.model()),
                new Fact("Condition", equipment.condition()),
                new Fact(
                    "Customer",
                    job.customer() == null || job.customerAddress() == null
                        ? job.customer()
                        : job.customer() + ", " + job.customerAddress()),
                new Fact("Place of work", job.place()),
                new Fact(
                    "Laboratory",
                    plan.lab().name() == null || plan.lab().accreditation() == null
                        ? plan.lab().name()
                        : plan.lab().name() + ", " + plan.lab().accreditation()),
                new Fact("Laboratory address", plan.lab().address()),
                new Fact("Method", plan.methodId()),
                new Fact("Ambient conditions", job.ambient()),
                new Fact("Date of the work", date),
                new Fact("Date of issue", provenance.issued().toString()),
                new Fact("First scan", start == null ? null : CLOCK.format(start)),
                new Fact(
                    "Last scan",
                    start == null
                        ? null
                        : CLOCK.format(start.plusSeconds(Math.round(data.durationS())))),
                new Fact(
                    "Data",
                    provenance.source()
                        + ", "
                        + data.scans()
                        + " scans over "
                        + Numbers.duration(data.durationS())),
                new Fact("Technician", plan.lab().technician())));
    if (!provider.readsSignals()) {
      facts.add(new Fact("Work zone", zone == null ? null : Words.of(zone)));
      facts.add(new Fact("Load", equipment.load()));
      facts.add(new Fact("Controller settings", equipment.tuning()));
    }
    if (provenance.issue() != null) {
      facts.add(new Fact("Document ID", id(assessment, provenance)));
    }
    List<String> plugins = plugins(assessment, provenance);
    if (!plugins.isEmpty()) {
      facts.add(new Fact("Plug-ins used", String.join("; ", plugins)));
    }
    List<Block> blocks = new ArrayList<>(List.of(new Facts(facts)));
    Optional.ofNullable(job.limitations())
        .ifPresent(text -> blocks.add(new Block.Paragraph("Deviations and limitations: " + text)));
    Optional.ofNullable(job.remarks())
        .ifPresent(text -> blocks.add(new Block.Paragraph("Remarks: " + text)));
    return new Section("Item and conditions", blocks);
  }

  private Optional<Section> events() {
    List<Provenance.Event> events = new ArrayList<>(provenance.events());
    assessment
        .corrected()
        .gaps()
        .forEach(
            gap ->
                events.add(
                    new Provenance.Event(
                        gap.fromS(),
                        "Scans lost until " + Numbers.clock(gap.toS()) + ": " + gap.cause())));
    events.sort(Comparator.comparingDouble(Provenance.Event::timeS));
    Table.Builder table = Table.titled("").text("Time", "Event");
    events.stream()
        .limit(EVENTS_LISTED)
        .forEach(event -> table.row(Numbers.clock(event.timeS()), event.text()));
    if (events.size() > EVENTS_LISTED) {
      table.row("", (events.size() - EVENTS_LISTED) + " more are in run.db.");
    }
    return events.isEmpty() ? Optional.empty() : Optional.of(Section.of("Events", table.build()));
  }

  /**
   * A calibration's scans are mostly ramps, and its plateaus are drawn, so it lists what it used.
   */
  private Section scansUsed() {
    Recording data = assessment.corrected();
    Table.Builder table =
        Table.titled("Scans on which the results rest")
            .numbers("Point (" + plan.unit().symbol() + ")", "From (s)", "To (s)", "Scans");
    for (PointResult point : assessment.points()) {
      int scans =
          ScanTimes.scanAfter(data.timesS(), point.holdEndS())
              - ScanTimes.scanFrom(data.timesS(), point.holdStartS());
      table.row(
          Numbers.plain(point.setpoint()),
          Numbers.plain(point.holdStartS()),
          Numbers.plain(point.holdEndS()),
          Integer.toString(scans));
    }
    return Section.of(
        "Appendix: scans used",
        table.build(),
        new Block.Note(
            "All "
                + data.scans()
                + " scans are in readings.csv as logged, and in corrected.csv as temperatures, by these times. A cell's scans run from its first plateau to its last."));
  }

  private Section appendix() {
    Recording data = assessment.corrected();
    List<Channel> shown = data.temperatures().isEmpty() ? data.channels() : data.temperatures();
    int decimals = data.temperatures().isEmpty() ? 6 : provider.decimals();
    return Section.of(
        "Appendix: readings",
        new Readings(
            "Corrected readings"
                + (data.temperatures().isEmpty() ? "" : " (" + plan.unit().symbol() + ")"),
            data.timesS(),
            shown.stream()
                .map(channel -> new Readings.Column(channel.name(), channel.values()))
                .toList(),
            decimals,
            "corrected.csv, and uncorrected in readings.csv"));
  }
}
