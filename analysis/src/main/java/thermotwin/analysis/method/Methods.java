package thermotwin.analysis.method;

import java.util.Optional;
import thermotwin.analysis.method.internal.EveryMethod;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.analysis.method.internal.RuleSets;
import thermotwin.analysis.plan.MethodName;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.RuleFile;

/** Finds a method, bundled or plugged in. */
public final class Methods {
  private Methods() {}

  /** The plan's method. */
  public static Method of(Plan plan) {
    return new EveryMethod(MethodProviders.of(plan));
  }

  public static Method of(MethodName name) {
    return new EveryMethod(MethodProviders.ALL.get(name.toString()).provider());
  }

  /** The text of the method's bundled rule file, for a lab to check and change. */
  public static Optional<String> ruleFile(MethodName name) {
    return RuleSets.text(MethodProviders.ALL.get(name.toString()).provider());
  }

  /** Every rule by which a plan is judged: its method's, with the lab's changes. */
  public static RuleFile rules(Plan plan) {
    return RuleSets.of(plan);
  }
}
