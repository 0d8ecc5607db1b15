package thermotwin.ui.desktop.results;

import java.util.List;
import thermotwin.analysis.method.Account;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Document;
import thermotwin.ui.desktop.form.FormWords;

/** A report's findings and its reason, worded anew from the assessment for someone at the forms. */
final class Reworded {
  private Reworded() {}

  static Document.Banner banner(Document.Banner banner, Assessment assessment) {
    return assessment
        .account()
        .obstacle()
        .filter(obstacle -> obstacle.text().equals(banner.reason()))
        .map(
            obstacle ->
                new Document.Banner(banner.tone(), banner.verdict(), obstacle.text(FormWords.PLAN)))
        .orElse(banner);
  }

  /** What the report adds of its own, such as its missing fields, stays as it is. */
  static Block block(Block block, Assessment assessment) {
    if (!(block instanceof Block.Findings printed)) {
      return block;
    }
    Account account = assessment.account();
    List<Block.Finding> worded = account.worded();
    return new Block.Findings(
        printed.findings().stream()
            .map(
                line ->
                    worded.contains(line)
                        ? new Block.Finding(
                            line.severity(),
                            line.code(),
                            FormWords.of(account.findings().get(worded.indexOf(line))))
                        : line)
            .toList());
  }
}
