package thermotwin.scenarios.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import thermotwin.analysis.finding.Audience;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.finding.Requirement;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Provenance;
import thermotwin.analysis.method.SurveyReport;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Reports;

/** Holds a report to the words of its reader. */
public final class CustomerText {
  /** The files that come with a report may be named. */
  private static final Pattern DELIVERED = Pattern.compile("[\\w-]+\\.csv|run\\.db");

  private static final Pattern FOREIGN =
      Pattern.compile(
          String.join(
              "|",
              "\\b[a-z][a-z0-9]*_[a-z0-9_]+",
              "\\b[a-z][a-z0-9]+(\\[\\d*])?\\.[a-z]{2,}",
              "(?<![\\w-])--[a-z]+",
              "`|[{}]|(?<!\\w)'[a-z]+(: \\w+)?'",
              "https?:|www\\.|doi:",
              "\\b(null|NaN|Infinity|true(?! temperature| value)|false|ams2750|YAML|JSON)\\b",
              "\\b(recalled|forum|weak source|second-hand|bundle[sd]|this release|rule file|rule set|own choice)\\b"));

  private CustomerText() {}

  /** What a reader sees, the charts' labels included. */
  public static String of(Document document) {
    return Reports.html(document)
        .replaceAll("(?s)<head>.*?</head>", "")
        .replaceAll("<[^>]*>", " ")
        .replace("&#39;", "'")
        .replace("&quot;", "\"")
        .replaceAll("\\s+", " ");
  }

  /** No keys, options, codes or addresses; and nothing that bears on the result is left out. */
  public static void assertFit(Assessment assessment) {
    Document report =
        SurveyReport.of(
            assessment,
            new Provenance("log.csv", "0", false, Map.of(), List.of(), LocalDate.of(2026, 1, 1)));
    String text = DELIVERED.matcher(of(report)).replaceAll("");
    assertThat(FOREIGN.matcher(text).results().map(hit -> around(text, hit))).isEmpty();
    List<Finding> findings = assessment.account().findings();
    findings.stream()
        .map(Finding::code)
        .filter(code -> code.matches(".*-.*-.*|unconfirmed-rules|budget-.*|next-due"))
        .forEach(code -> assertThat(text).doesNotContain(code));
    assertThat(Reports.html(report)).doesNotContain("class=\"code\"");
    assertThat(report.blocks(Block.Findings.class).get(0).findings())
        .extracting(Block.Finding::code)
        .containsAll(
            findings.stream()
                .filter(one -> one.audience() == Audience.CUSTOMER || one.severity().rulesOutPass())
                .map(Finding::code)
                .toList());
    assessment.account().requirements().stream()
        .filter(one -> one.state() == Requirement.State.NOT_CHECKED)
        .forEach(
            one ->
                assertThat(report.banner().reason()).containsIgnoringCase(one.criterion().title()));
  }

  private static String around(String text, MatchResult hit) {
    return text.substring(Math.max(0, hit.start() - 50), Math.min(text.length(), hit.end() + 20));
  }
}
