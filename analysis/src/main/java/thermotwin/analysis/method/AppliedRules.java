package thermotwin.analysis.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.analysis.method.internal.RuleSets;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.RuleFile;
import thermotwin.analysis.plan.RuleFile.Rule;

/**
 * The rules that judged a result, sorted by what stands behind them.
 *
 * @param verified those that the lab checked against its copy of the standard
 * @param unverified the standard's other limits
 * @param thresholds the product's own, which no standard gives
 * @param changed those of the last two kinds whose figures are the lab's
 * @param corrected those verified whose figures are not the product's
 */
record AppliedRules(
    String standard,
    @Nullable String revision,
    List<Rule> verified,
    List<Rule> unverified,
    List<Rule> thresholds,
    List<Rule> changed,
    List<Rule> corrected) {
  /** By the last word of a column's name. */
  private static final Map<String, String> UNITS =
      Map.of("c", "°C", "f", "°F", "k", "K", "s", "s", "cm", "cm", "mm", "mm", "ft3", "ft³");

  static AppliedRules of(Assessment assessment) {
    Plan plan = assessment.plan();
    RuleFile file =
        Objects.requireNonNullElseGet(assessment.rules(), () -> Records.defaults(RuleFile.class));
    List<Rule> verified = new ArrayList<>();
    List<Rule> unverified = new ArrayList<>();
    List<Rule> thresholds = new ArrayList<>();
    List<Rule> changed = new ArrayList<>();
    List<Rule> corrected = new ArrayList<>();
    file.rules()
        .forEach(
            (key, rule) -> {
              if (rule.verified() != null) {
                verified.add(rule);
              } else {
                (RuleSets.isOwnThreshold(plan, key) ? thresholds : unverified).add(rule);
              }
              if (file.own().contains(key) && !RuleSets.isAsBundled(plan, key, rule)) {
                (rule.verified() == null ? changed : corrected).add(rule);
              }
            });
    String standard =
        file.standard() == null || MethodProviders.of(plan).ruleFile().isEmpty()
            ? assessment.title()
            : file.standard();
    return new AppliedRules(
        standard, file.revision(), verified, unverified, thresholds, changed, corrected);
  }

  /** The standard, with no more of a revision than has been verified. */
  String cited() {
    List<String> revisions =
        verified.stream()
            .map(rule -> Objects.requireNonNull(rule.verified()).revision())
            .distinct()
            .toList();
    if (!revisions.isEmpty()) {
      return standard
          + ", revision "
          + String.join(" and ", revisions)
          + (unverified.isEmpty() ? "" : " (partly verified)");
    } else if (revision != null) {
      return standard + ", revision " + revision + " (not verified)";
    }
    return standard + (unverified.isEmpty() ? "" : ", revision not verified");
  }

  /** The title with the value; a table of several rows is left to the rule file. */
  static String stated(Rule rule) {
    return rule.rows().size() > 1 ? rule.title() : inFull(rule);
  }

  /** The title with every figure, for a rule that a reader could look up nowhere else. */
  static String inFull(Rule rule) {
    if (rule.rows().isEmpty()) {
      return rule.title() + (rule.value() == null ? "" : ": " + Numbers.plain(rule.value()));
    }
    List<String> rows = rule.rows().stream().map(row -> cells(rule.columns(), row)).toList();
    return rule.title()
        + ": "
        + (rows.size() == 1 ? rows.get(0) : "(" + String.join("), (", rows) + ")");
  }

  private static String cells(List<String> columns, List<Double> row) {
    return IntStream.range(0, columns.size())
        .mapToObj(i -> cell(columns.get(i), Numbers.plain(row.get(i))))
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
