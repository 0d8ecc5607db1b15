package thermotwin.analysis.method;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.RuleFile;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Section;

/**
 * What a method made of a recording.
 *
 * @param title the report's title
 * @param reason why the verdict is what it is, in one line
 * @param findings the account's findings, in words
 * @param corrected the readings in the plan's unit, with the corrections added
 * @param rules the rules that were applied; null for a method without a rule file
 * @param sections the method's part of the report, built only when a report is wanted
 */
public record Assessment(
    Plan plan,
    String title,
    Verdict verdict,
    String reason,
    List<Block.Finding> findings,
    List<PointResult> points,
    Recording corrected,
    @Nullable RuleFile rules,
    Supplier<List<Section>> sections,
    Account account) {
  private static final Criterion STATED = Criterion.of("stated", "What the caller stated");

  public Assessment {
    findings = List.copyOf(findings);
    points = List.copyOf(points);
  }

  /** From findings that are words already; its account lists no requirements. */
  public Assessment(
      Plan plan,
      String title,
      Verdict verdict,
      String reason,
      List<Block.Finding> findings,
      List<PointResult> points,
      Recording corrected,
      @Nullable RuleFile rules,
      Supplier<List<Section>> sections) {
    this(
        plan,
        title,
        verdict,
        reason,
        findings,
        points,
        corrected,
        rules,
        sections,
        new Account(findings.stream().map(Assessment::asData).toList(), List.of(), List.of()));
  }

  /** With one more reason why this is no pass, such as an interrupted run. */
  public Assessment incomplete(String code, String message) {
    return with(asData(new Block.Finding(Block.Severity.INCOMPLETE, code, message)));
  }

  /** With one more finding, and the verdict that then follows. */
  public Assessment with(Finding finding) {
    Account grown = account.with(finding.in(plan.unit()));
    return new Assessment(
        plan,
        title,
        finding.severity().rulesOutPass() && verdict != Verdict.FAIL
            ? Verdict.of(grown.requirements())
            : verdict,
        grown.obstacle().map(Finding::text).orElse(reason),
        grown.worded(),
        points,
        corrected,
        rules,
        sections,
        grown);
  }

  private static Finding asData(Block.Finding worded) {
    FindingType type =
        switch (worded.severity()) {
          case FAIL -> FindingType.fail(worded.code(), STATED, "{text}");
          case INCOMPLETE -> FindingType.notShown(worded.code(), STATED, "{text}");
          case WARNING -> FindingType.warning(worded.code(), "{text}");
          case NOTE -> FindingType.note(worded.code(), "{text}");
        };
    return type.with(worded.message());
  }
}
