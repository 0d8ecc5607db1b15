package thermotwin.scenarios.validation.internal.trial;

import thermotwin.analysis.plan.Plan;
import thermotwin.twin.spec.TwinSpec;

/** Stands beside a bundled method, for what only someone who knows the twin can say of it. */
public interface MethodSupport {
  /** As in a plan. */
  String method();

  /** For a plan and its undisturbed twin. */
  Measurands measurands(Plan plan, TwinSpec design);

  /**
   * Whether training can follow it by hand: set up its sensors, work out its verdict from the
   * readings, and mark each step.
   */
  default boolean isWorkedByHand() {
    return false;
  }
}
