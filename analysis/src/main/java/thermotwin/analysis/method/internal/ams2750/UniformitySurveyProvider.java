package thermotwin.analysis.method.internal.ams2750;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.MethodProvider;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.RuleSets;
import thermotwin.analysis.method.internal.SharedKeys;
import thermotwin.analysis.plan.Ams2750Options;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.plan.WorkZone;

/** Provides AMS2750's temperature uniformity survey. */
public final class UniformitySurveyProvider implements MethodProvider {
  @Override
  public String name() {
    return "ams2750";
  }

  @Override
  public Method method() {
    return new UniformitySurvey();
  }

  @Override
  public Map<String, Class<? extends Record>> sections() {
    return Map.of("ams2750", Ams2750Options.class);
  }

  @Override
  public Set<String> uses(Plan plan) {
    return SharedKeys.ofASurveyAnd(
        "setpoints[].left_at_s",
        "setpoints[].display",
        "channels[].uses",
        "channels[].first_used",
        "channels[].expendable");
  }

  @Override
  public OptionalDouble longestIntervalS(Plan plan) {
    return OptionalDouble.of(RuleBook.open(plan).value("interval_s"));
  }

  @Override
  public Optional<String> ruleFile() {
    return RuleSets.bundled("ams2750");
  }

  @Override
  public List<Position> layout(Plan plan, WorkZone zone) {
    return SensorLayout.propose(plan);
  }

  @Override
  public int decimals() {
    return 1;
  }
}
