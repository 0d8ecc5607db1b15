package thermotwin.analysis.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.finding.Requirement;
import thermotwin.analysis.finding.Severity;
import thermotwin.analysis.report.Block;

/** The evidence behind a verdict, as data. */
public final class Account {
  private final List<Finding> findings;
  private final List<Requirement> requirements;
  private final List<Phase> phases;

  Account(List<Finding> findings, List<Requirement> requirements, List<Phase> phases) {
    this.findings = findings.stream().sorted(Comparator.comparing(Account::rank)).toList();
    this.requirements = List.copyOf(requirements);
    this.phases = List.copyOf(phases);
  }

  /** All that was gathered. A requirement that no check answered gets a finding of its own. */
  public static Account of(Findings gathered) {
    List<Finding> findings = new ArrayList<>(gathered.list());
    List<Requirement> requirements = gathered.requirements();
    if (findings.stream().noneMatch(finding -> finding.severity().rulesOutPass())) {
      requirements.stream()
          .filter(requirement -> requirement.state() == Requirement.State.NOT_SHOWN)
          .map(Requirement::criterion)
          .forEach(
              criterion ->
                  findings.add(
                      FindingType.notShown("not-shown", criterion, "Not shown: {requirement}.")
                          .with(criterion.title())));
    }
    return new Account(findings, requirements, gathered.phases());
  }

  /** Gravest first. */
  public List<Finding> findings() {
    return findings;
  }

  public List<Requirement> requirements() {
    return requirements;
  }

  /** End to end, from the first scan to the last. */
  public List<Phase> phases() {
    return phases;
  }

  /** The gravest finding, if it rules out a pass. */
  public Optional<Finding> obstacle() {
    return findings.stream().filter(finding -> finding.severity().rulesOutPass()).findFirst();
  }

  /** With a finding that comes first among its equals. */
  Account with(Finding finding) {
    return new Account(
        Stream.concat(Stream.of(finding), findings.stream()).toList(),
        Requirements.merged(
            Stream.concat(requirements.stream(), Requirements.of(finding).stream()).toList()),
        phases);
  }

  /** The findings in words. */
  public List<Block.Finding> worded() {
    return findings.stream()
        .map(finding -> new Block.Finding(rank(finding), finding.code(), finding.text()))
        .toList();
  }

  /** The severity that reports and JSON show, which does not tell "not met" from "not shown". */
  static Block.Severity rank(Finding finding) {
    Severity severity = finding.severity();
    return switch (severity) {
      case FAIL -> Block.Severity.FAIL;
      case NOT_MET, NOT_SHOWN -> Block.Severity.INCOMPLETE;
      case WARNING -> Block.Severity.WARNING;
      case NOTE -> Block.Severity.NOTE;
    };
  }
}
