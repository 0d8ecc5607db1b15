package thermotwin.scenarios.internal.lab;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import thermotwin.analysis.internal.Digests;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;
import thermotwin.scenarios.survey.Analysis;

/** What a report says, in its own labels, so that an amendment can say what changed. */
final class Statements {
  private static final String SECTION = "Section: ";

  private Statements() {}

  static Map<String, String> of(Analysis analysis) {
    Map<String, String> said = new LinkedHashMap<>();
    Assessment assessment = analysis.assessment();
    said.put("Verdict", assessment.verdict().label());
    said.put("Data (SHA-256)", analysis.provenance().digest());
    for (int i = 0; i < assessment.points().size(); i++) {
      said.put("Result " + (i + 1), assessment.points().get(i).summary(assessment.plan().unit()));
    }
    for (Section section : analysis.report().sections()) {
      for (Block block : section.blocks()) {
        if (block instanceof Block.Facts facts) {
          facts.facts().stream()
              .filter(fact -> !fact.isMissing() && !fact.label().equals("Date of issue"))
              .forEach(fact -> said.putIfAbsent(fact.label(), String.valueOf(fact.value())));
        } else if (block instanceof Table
            || block instanceof Block.Paragraph
            || block instanceof Block.Signatures) {
          said.merge(
              SECTION + section.title(),
              brief(block.toString()),
              (before, more) -> brief(before + more));
        }
      }
    }
    return said;
  }

  /** One sentence for each difference. */
  static List<String> changes(Map<String, String> before, Map<String, String> after) {
    List<String> changes = new ArrayList<>();
    Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .filter(label -> !Objects.equals(before.get(label), after.get(label)))
        .forEach(
            label ->
                changes.add(
                    label.startsWith(SECTION)
                        ? "The section “" + label.substring(SECTION.length()) + "” differs."
                        : label
                            + ": “"
                            + after.getOrDefault(label, "–")
                            + "” replaces “"
                            + before.getOrDefault(label, "–")
                            + "”."));
    return changes;
  }

  private static String brief(String text) {
    return Digests.sha256(text.getBytes(StandardCharsets.UTF_8)).substring(0, 12);
  }
}
