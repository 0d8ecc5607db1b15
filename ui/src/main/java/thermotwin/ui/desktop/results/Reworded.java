package thermotwin.ui.desktop.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import thermotwin.analysis.method.Account;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Document;
import thermotwin.ui.desktop.form.FormWords;

/** A report's findings and its reason, worded anew from the assessment for someone at the forms. */
final class Reworded {
  private Reworded() {}

  /** The banner's first line is the reason; the others stay. */
  static Document.Banner banner(Document.Banner banner, Assessment assessment) {
    String rest =
        banner.reason().lines().skip(1).map(line -> " " + line).collect(Collectors.joining());
    String reason =
        assessment
            .account()
            .obstacle()
            .map(obstacle -> obstacle.text(FormWords.PLAN))
            .orElse(assessment.reason());
    return new Document.Banner(banner.tone(), banner.verdict(), reason + rest);
  }

  /** Every finding, with its advice. What the report adds, such as its missing fields, stays. */
  static Block block(Block block, Assessment assessment) {
    if (!(block instanceof Block.Findings printed)) {
      return block;
    }
    Account account = assessment.account();
    List<Block.Finding> worded = account.worded();
    List<Block.Finding> all = new ArrayList<>();
    for (int i = 0; i < worded.size(); i++) {
      all.add(
          new Block.Finding(
              worded.get(i).severity(),
              worded.get(i).code(),
              FormWords.of(account.findings().get(i))));
    }
    printed.findings().stream()
        .filter(line -> worded.stream().noneMatch(one -> one.code().equals(line.code())))
        .forEach(all::add);
    return new Block.Findings(all);
  }
}
