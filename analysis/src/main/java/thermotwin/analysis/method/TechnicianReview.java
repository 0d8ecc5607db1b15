package thermotwin.analysis.method;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Place;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.yaml.Key;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.analysis.method.internal.RuleSets;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.RuleFile;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.report.Tone;

/** All that the customer's report leaves out because it is said in the plan's keys. */
record TechnicianReview(Assessment assessment) {
  /** The parts of a plan whose keys a report prints. */
  private static final List<String> DESCRIPTIVE = List.of("lab", "job", "equipment");

  /** The shared keys whose defaults bear on a result. */
  private static final List<String> DECIDING = List.of("unit", "lookup", "decision", "budget");

  /** {@code missing} has the labels that the report prints as missing. */
  List<Section> sections(List<String> missing) {
    return List.of(findings(), toAdd(missing), defaults(), rules());
  }

  private Section findings() {
    List<Block.Finding> all =
        assessment.account().findings().stream()
            .map(
                finding ->
                    new Block.Finding(
                        Account.rank(finding),
                        finding.code(),
                        finding.text()
                            + where(finding.place())
                            + (CustomerWords.concerns(finding)
                                ? ""
                                : " Not among the report's findings.")))
            .toList();
    return Section.of(
        "Findings, and what to do",
        new Block.Note("This page is for the laboratory, and is no part of the report."),
        new Block.Findings(all));
  }

  private static String where(Place place) {
    String text =
        Stream.of(place.file(), place.line() == null ? null : "line " + place.line(), place.key())
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", "));
    return text.isEmpty() ? "" : " (See " + text + ".)";
  }

  private Section toAdd(List<String> missing) {
    Table.Builder table = Table.titled("Keys that the plan leaves out").text("Key", "What it is");
    keysUnder(DESCRIPTIVE)
        .filter(entry -> entry.value() == null && !entry.path().endsWith("_base64"))
        .filter(
            entry ->
                !entry.path().equals("lab.logo") || assessment.plan().lab().logoBase64() == null)
        .forEach(entry -> table.row(entry.path(), entry.description()));
    return Section.of(
        "What to add to the plan",
        new Block.Paragraph(
            missing.isEmpty()
                ? "The report has all its required fields."
                : "The report prints these as missing: " + String.join("; ", missing) + "."),
        table.build());
  }

  private Section defaults() {
    Table.Builder table = Table.titled("").text("Key", "Value", "What it is");
    keysUnder(DECIDING)
        .filter(entry -> entry.isDefault() && !(entry.value() instanceof Record))
        .forEach(
            entry ->
                spelt(entry.value())
                    .ifPresent(text -> table.row(entry.path(), text, entry.description())));
    return Section.of(
        "Defaults used",
        table.build(),
        new Block.Note(
            "Default terms of the uncertainty are among the findings. The whole plan, as it was applied, is in resolved-plan.yaml."));
  }

  private static Optional<String> spelt(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return Optional.of(Key.spelling(constant));
    } else if (value instanceof Number number) {
      return Optional.of(Numbers.plain(number.doubleValue()));
    }
    return value instanceof Boolean || value instanceof String
        ? Optional.of(value.toString())
        : Optional.empty();
  }

  private record PlanEntry(
      String path, @Nullable Object value, boolean isDefault, String description) {}

  /** These keys of the plan and the method's own sections, each with the keys in it. */
  private Stream<PlanEntry> keysUnder(List<String> names) {
    Plan plan = assessment.plan();
    Set<String> own = MethodProviders.of(plan).sections().keySet();
    Plan blank = Records.defaults(Plan.class);
    return Key.allOf(Plan.class).stream()
        .filter(key -> names.contains(key.name()) || own.contains(key.name()))
        .flatMap(key -> entries("", key, plan, blank));
  }

  private static Stream<PlanEntry> entries(String above, Key key, Record given, Record blank) {
    String path = above + key.name();
    Object value = key.valueIn(given);
    Object usual = key.valueIn(blank);
    if (value instanceof Record inner
        && usual instanceof Record other
        && inner.getClass() == other.getClass()) {
      return Key.allOf(inner.getClass()).stream()
          .flatMap(each -> entries(path + ".", each, inner, other));
    }
    return Stream.of(new PlanEntry(path, value, Objects.equals(value, usual), key.description()));
  }

  private Section rules() {
    RuleFile file = assessment.rules();
    String title = "Where each rule came from";
    if (file == null) {
      return Section.of(title, new Block.Paragraph("This method has no rule file."));
    }
    Table.Builder table =
        Table.titled(
                "Rules applied: "
                    + file.standard()
                    + ", rule set "
                    + file.version()
                    + (file.own().isEmpty() ? "" : ", as the laboratory changed it"))
            .text("Key", "Rule", "Source", "Status");
    file.rules()
        .forEach(
            (key, rule) ->
                table.row(
                    Table.Cell.of(key),
                    Table.Cell.of(AppliedRules.stated(rule) + rows(rule)),
                    Table.Cell.of(rule.source()),
                    status(key, rule)));
    return Section.of(
        title,
        new Block.Paragraph(
            "Check each limit against your licensed copy once. Then list it in your rule file with its figures and 'verified: {revision: H, clause: \"3.5.2\", name: Your name, date: 2027-01-31}', and name that file under 'rules' in your plans. Reports then cite your check."),
        table.build());
  }

  private static String rows(RuleFile.Rule rule) {
    return rule.rows().size() < 2
        ? ""
        : rule.rows().stream()
            .map(row -> row.stream().map(Numbers::plain).collect(Collectors.joining(", ")))
            .collect(Collectors.joining("; ", " " + rule.columns() + ": ", ""));
  }

  private Table.Cell status(String key, RuleFile.Rule rule) {
    RuleFile.Verified check = rule.verified();
    if (check != null) {
      return new Table.Cell(
          "verified by "
              + check.name()
              + " on "
              + check.date()
              + ": revision "
              + check.revision()
              + ", "
              + check.clause(),
          Tone.GOOD);
    } else if (RuleSets.isOwnThreshold(assessment.plan(), key)) {
      return Table.Cell.of("no limit of a standard");
    }
    return new Table.Cell(
        rule.confirmed() ? "confirmed by its source, not verified" : "unconfirmed", Tone.CAUTION);
  }
}
