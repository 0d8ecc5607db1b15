package thermotwin.analysis.method.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.method.Account;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.uncertainty.Uncertainty;

/** One assessment under way: what every method with a rule file starts from and ends with. */
public record Evaluation(Plan plan, Recording recording, RuleBook rules, Findings findings) {
  private static final FindingType NOT_JUDGED =
      FindingType.warning(
              "setpoint-not-judged",
              "No tolerance is given at {setpoints:temperature}, so the verdict covers only the other set-points.")
          .at("setpoints");
  private static final FindingType NOT_IN_PLAN =
      FindingType.warning(
              "columns-not-in-plan",
              "Temperature columns that the plan does not list were not judged: {columns}.")
          .at("channels");

  public Evaluation(Plan plan, Recording recording) {
    this(plan, recording, RuleBook.open(plan), new Findings(plan.unit()));
  }

  /** Whether any set-point has a limit. A pass says nothing of the others, so they are named. */
  public boolean judged(Predicate<SetPoint> hasLimit) {
    List<Double> without =
        plan.setpoints().stream().filter(hasLimit.negate()).map(SetPoint::value).toList();
    boolean judged = without.size() < plan.setpoints().size();
    if (judged && !without.isEmpty()) {
      findings.add(NOT_JUDGED, without);
    }
    return judged;
  }

  /** Passes on the recording's notes, and names temperature columns that the plan leaves out. */
  public void checkSource() {
    DataChecks.checkSource(plan, recording, findings);
    List<String> leftOut = plan.listsChannels() ? Probes.leftOut(plan, recording) : List.of();
    if (!leftOut.isEmpty()) {
      findings.add(NOT_IN_PLAN, leftOut);
    }
  }

  /** Checks where the readings came from, their certificates and their uncertainty. */
  public void checkEvidence(Uncertainty reading, boolean judged) {
    checkSource();
    CertificateChecks.checkTraceability(plan, recording, findings);
    ReadingTerms.check(plan, reading, judged, findings);
    if (recording.scans() == 0) {
      for (SetPoint setpoint : plan.setpoints()) {
        Methods.of(plan)
            .band(plan, setpoint)
            .ifPresent(band -> Prospects.checkGuardBand(plan, band, reading, findings));
      }
    }
  }

  /**
   * The result of all that was found. Its verdict follows from the requirements alone.
   *
   * @param reason the one to give if no finding rules out a pass
   */
  public Assessment conclude(
      String title,
      String reason,
      List<? extends PointResult> points,
      Recording corrected,
      Supplier<List<Section>> sections) {
    Recording carried = Humidity.carry(recording, corrected, findings);
    rules.noteUnconfirmed(findings);
    Account account = Account.of(findings);
    return new Assessment(
        plan,
        title,
        findings.verdict(),
        account.obstacle().map(Finding::text).orElse(Humidity.qualify(reason, account)),
        account.worded(),
        List.copyOf(points),
        carried,
        rules.applied(),
        () -> ReportParts.withPhases(sections.get(), account.phases(), corrected.scans()),
        account);
  }
}
