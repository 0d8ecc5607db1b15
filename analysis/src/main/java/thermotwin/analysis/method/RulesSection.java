package thermotwin.analysis.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.RuleFile;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.report.Tone;

/** The part of a report that says how conformity was decided, and by which limits. */
final class RulesSection {
  /** By the last word of a column's name. */
  private static final Map<String, String> UNITS =
      Map.of("c", "°C", "f", "°F", "k", "K", "s", "s", "cm", "cm", "mm", "mm", "ft3", "ft³");

  private RulesSection() {}

  static Section of(Assessment assessment) {
    Plan plan = assessment.plan();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(
            assessment.verdict() == Verdict.NOT_ASSESSED
                ? "No tolerance was given, so this report makes no statement of conformity."
                : "Decision rule: " + MethodProviders.of(plan).decisionRule(plan) + "."));
    RuleFile rules = assessment.rules();
    if (rules != null && !rules.rules().isEmpty()) {
      Table.Builder table =
          Table.titled(
                  "Rules applied: "
                      + rules.standard()
                      + ", rule set "
                      + rules.version()
                      + (rules.own().isEmpty() ? "" : ", as the laboratory changed it"))
              .text("Rule", "Source", "Status");
      rules
          .rules()
          .values()
          .forEach(
              rule ->
                  table.row(
                      Table.Cell.of(stated(rule)),
                      Table.Cell.of(rule.source()),
                      new Table.Cell(
                          rule.confirmed() ? "confirmed" : "unconfirmed",
                          rule.confirmed() ? Tone.PLAIN : Tone.CAUTION)));
      blocks.add(table.build());
    }
    return new Section("Decision rule and limits", blocks);
  }

  /** The title with the value; a table of several rows is left to the rule file. */
  private static String stated(RuleFile.Rule rule) {
    if (rule.rows().size() != 1) {
      return rule.title() + (rule.value() == null ? "" : ": " + Numbers.plain(rule.value()));
    }
    return rule.title()
        + ": "
        + IntStream.range(0, rule.columns().size())
            .mapToObj(i -> cell(rule.columns().get(i), Numbers.plain(rule.rows().get(0).get(i))))
            .collect(Collectors.joining(", "));
  }

  /** {@code at_most_k} and 0.3 give "at most 0.3 K". */
  private static String cell(String column, String number) {
    int last = column.lastIndexOf('_');
    String unit = last < 0 ? null : UNITS.get(column.substring(last + 1));
    if (unit != null) {
      return column.substring(0, last).replace('_', ' ') + " " + number + " " + unit;
    }
    return column.equals("percent")
        ? number + " %"
        : column.replaceAll("(?<=\\d)_(?=\\d)", "–").replace('_', ' ') + " = " + number;
  }
}
