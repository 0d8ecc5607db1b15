package thermotwin.scenarios.survey;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.internal.yaml.Key;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.plan.Plan;

/** Tells whoever signs a report that its plan is not the one that the run was made with. */
final class PlanChange {
  private static final String CODE = "plan-changed";

  private static final String STATEMENT =
      "Assessed afterwards by a plan that differs from the one kept in the run, in: {keys:all}.";
  private static final FindingType CHANGED = FindingType.warning(CODE, STATEMENT);
  private static final FindingType REWORDED = FindingType.note(CODE, STATEMENT);

  /** Parts of a plan that bear on no figure and no verdict. */
  private static final Set<String> WORDING = Set.of("title", "lab", "job");

  private PlanChange() {}

  /** The assessment, with a finding if its plan differs from {@code kept}. */
  static Assessment noted(Assessment assessment, Plan kept) {
    List<String> changed =
        Key.allOf(Plan.class).stream()
            .filter(key -> !Objects.equals(key.valueIn(kept), key.valueIn(assessment.plan())))
            .map(Key::name)
            .toList();
    if (changed.isEmpty()) {
      return assessment;
    }
    return assessment.with((WORDING.containsAll(changed) ? REWORDED : CHANGED).with(changed));
  }

  static boolean isNotedIn(Assessment assessment) {
    return assessment.findings().stream().anyMatch(finding -> finding.code().equals(CODE));
  }
}
