package thermotwin.analysis.method.internal;

import java.util.Set;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.yaml.YamlWriter;
import thermotwin.analysis.plan.Plan;

/**
 * A plan as a result keeps it: with its defaults and rules, so that it judges alike in any release.
 */
public final class PinnedPlan {
  private PinnedPlan() {}

  /** With the rules that it has. Another method's section is left out unless it says something. */
  public static String text(Plan plan) {
    Set<String> own = MethodProviders.of(plan).sections().keySet();
    return YamlWriter.text(plan, key -> !key.isSection() || own.contains(key.name()));
  }

  /** Reads a stored plan of any format; {@code name} stands for it in messages. */
  public static Plan read(String name, String text) {
    return RuleSets.stored(YamlFile.parse(name, text, Plan.class));
  }
}
