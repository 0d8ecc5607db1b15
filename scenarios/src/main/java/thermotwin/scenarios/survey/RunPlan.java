package thermotwin.scenarios.survey;

import java.nio.file.Path;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.method.internal.PinnedPlan;
import thermotwin.analysis.method.internal.RuleSets;
import thermotwin.analysis.plan.Plan;
import thermotwin.instruments.store.RunFile;

/** The plan by which a survey runs, with its rules pinned, and the text that its run keeps. */
record RunPlan(Plan plan, String text) {
  static RunPlan of(Plan written) {
    Plan pinned = RuleSets.pinned(written);
    return new RunPlan(pinned, PinnedPlan.text(pinned));
  }

  /** A run goes on by the rules that it began with, if the plan is otherwise the same. */
  static RunPlan resuming(Plan written, Path folder) {
    try {
      String text = RunFile.read(folder).plan();
      Plan kept = PinnedPlan.read("the plan in " + folder, text);
      return PlanChange.withRulesOf(kept, written).equals(kept)
          ? new RunPlan(kept, text)
          : of(written);
    } catch (InputException e) {
      return of(written); // Acquisition says what is wrong with the folder.
    }
  }
}
